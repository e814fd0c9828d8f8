import type { Store } from '../../audit/store/contract.ts';
import { PctError } from '../../base/refusal/error.ts';
import { checkStatus, type ListsByIssuer } from '../status/check.ts';
import { splitToken } from '../token/decode.ts';
import { noteIfFresh } from '../withdrawal/cut-off.ts';
import type { Issued, Issuer } from './issuer.ts';
import { listParents, refuseFallen } from './parents.ts';
import { type AuditLog, type Provenance, recordToken } from './record-token.ts';

/** Where an issuer shows its own store. Registered, since a verifier may come from another copy of this package. */
export const OWN_STORE = Symbol.for('pctkit.store');

/** A verifier's log, and the lists that tell it what has become of others' tokens. */
export interface VerifierLog extends AuditLog {
  statusLists: ListsByIssuer;
}

async function mentions(store: Store, pctId: string): Promise<boolean> {
  for await (const _record of store.records({ pctId })) return true;
  return false;
}

/** The issuer, with each token that it makes named once in `log`, whatever store it has itself (PCT §5.8.6). */
export function recordingIn(log: VerifierLog, issuer: Issuer): Issuer {
  const { store, auditor, statusLists } = log;
  const own: unknown = Reflect.get(issuer, OWN_STORE);
  if (own === store && statusLists.size === 0) return issuer;
  // Two store objects can be one database, as when each is made from a Worker's `env`.
  const mayShare = own !== undefined || !(OWN_STORE in issuer);

  async function record(
    issued: Issued,
    provenance: Provenance | undefined,
    requestId?: string,
  ): Promise<Issued> {
    if (own === store) return issued;
    if (mayShare && (await auditor.ask((kept) => mentions(kept, issued.claims.pct_id)))) return issued;
    const { kid } = splitToken(issued.token).header;
    await auditor.ask((kept) => noteIfFresh(kept, issued.claims, issued.claims.issued_at));
    await recordToken(log, issued.claims, provenance, {
      kid: typeof kid === 'string' ? kid : undefined,
      requestId,
    });
    return issued;
  }

  return {
    id: issuer.id,
    jwks: () => issuer.jwks(),
    deprecate: (token, options) => issuer.deprecate(token, options),
    issue: async (input) => record(await issuer.issue(input), undefined, input.requestId),

    async derive(given, input) {
      const parents = listParents(given);
      if (own !== store) await refuseFallen(auditor, parents);
      // Side by side, so that parents of one list share its fetch.
      for (const listed of await Promise.all(parents.map((parent) => checkStatus(statusLists, parent))))
        if (listed?.code)
          throw new PctError(listed.code, `Nothing can be made from a parent. ${listed.reason}`);
      const issued = await issuer.derive(given, input);
      return record(issued, { parents, transformation: input.transformation }, input.requestId);
    },
  };
}
