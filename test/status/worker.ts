import { createIssuer, createVerifier, statusHandler, syncWithdrawals, withdraw } from '@pctkit/core';
import { d1Store } from '@pctkit/sql';

// A clinic and a lab in one Worker, with everything made anew for each request.
export default {
  async fetch(request, { CLINIC_DB, LAB_DB, SETTINGS }) {
    const { options, trust, use, json } = JSON.parse(SETTINGS);
    const timeoutMs = 100_000;
    const store = d1Store(CLINIC_DB);
    const issuer = createIssuer({ ...options, store, timeoutMs });
    const issuers = { [issuer.id]: trust };
    const verifier = createVerifier({
      issuers,
      region: 'GB',
      store: d1Store(LAB_DB),
      timeoutMs,
    });
    const routes = {
      '/issue': () => issuer.issue({ json }),
      '/verify': async () => verifier.verify({ token: await request.text(), json, ...use }),
      '/withdraw': () => withdraw({ store, issuer: issuer.id, subjectId: 'ann', timeoutMs }),
      '/sync': () => syncWithdrawals({ verifier }),
    };
    const route = routes[new URL(request.url).pathname];
    return route ? Response.json(await route()) : statusHandler(issuer)(request);
  },
};
