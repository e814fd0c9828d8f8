import { createVerifier, memoryStore } from '@pctkit/core';
import { requirePct } from '@pctkit/fetch';

const jwksUrl = process.env.JWKS_URL ?? '';
const issuers = { 'https://clinic.example': { jwksUrl, maxAgeMs: 60_000 } };

// Each request finds the verifier's own copy of the key set too old.
let ahead = 0;
const verifier = createVerifier({
  issuers,
  region: 'GB',
  store: memoryStore(),
  clock: () => Date.now() + ahead,
});
const guarded = requirePct({ verifier, action: 'process', purpose: 'clinical_analytics' })(() =>
  Response.json({}),
);

export function POST(request: Request): Promise<Response> {
  ahead += 61_000;
  return guarded(request);
}

/** What an ordinary fetch of the key set gets. */
export const GET = async (): Promise<Response> => Response.json(await (await fetch(jwksUrl)).json());
