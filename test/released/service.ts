import { createIssuer, createVerifier } from '@pctkit/core';
import { signCheckpoint } from '@pctkit/core/audit';
import * as drs from '@pctkit/drs';
import { guard, requirePct } from '@pctkit/hono';
import * as pcap from '@pctkit/pcap';
import { Hono } from 'hono';
import { grantIn, guardOn, owner, presentationOf, runner } from '../pcap/parties.ts';

// A service as a user of the first release wrote it. It must go on working as it stands.

export const clock = () => Date.UTC(2026, 5, 1, 12);
export const ISSUER = 'https://clinic.example';
export const USE = { action: 'process', purpose: 'service_delivery' };
export const CLAIMS = {
  subject_id: 'patient:17',
  subject_type: 'dataset',
  data_origin: 'GB',
  data_categories: ['personal'],
  lawful_basis: { bases: ['contract'] },
  allowed_purposes: ['service_delivery'],
  jurisdiction_rules: { permitted_regions: ['GB'] },
};
const ARGS = { tool: 'search' };
const toolServer = 'did:web:tools.example';
const timeoutMs = 60_000;

export const verifierOn = (store, jwks) =>
  createVerifier({ issuers: { [ISSUER]: { jwks } }, region: 'GB', store, clock, timeoutMs });

/** Gives a function that makes one call, and resolves to `ALLOW` or the refusal's code. */
function serviceOn(store, jwks) {
  const ok = (c) => c.json({ code: 'ALLOW' });
  const statusLists = () => 'store';
  const app = new Hono()
    .post('/PCT-Token', requirePct({ verifier: verifierOn(store, jwks), ...USE, singleUse: true }), ok)
    .post(
      '/X-DRS-Bundle',
      guard(drs.drsGuard({ roots: [owner.did], toolServer, statusLists, store, clock, timeoutMs })),
      ok,
    )
    .post('/PCAP-Presentation', guard(guardOn(store, { clock })), ok);
  return async ([header, value]) => {
    const headers = { 'Content-Type': 'application/json', [header]: value };
    const response = await app.request(`/${header}`, { method: 'POST', headers, body: JSON.stringify(ARGS) });
    return (await response.json()).code;
  };
}

async function useTokens(issuer) {
  const issue = () => issuer.issue({ json: ARGS });
  const [used, replaced] = [await issue(), await issue()];
  const child = await issuer.derive(replaced.claims, { json: ARGS, transformation: 'redaction' });
  await issuer.deprecate(replaced.claims, { reason: 'Corrected' });
  return [used, replaced, child].map(({ token }) => ['PCT-Token', token]);
}

async function useDelegations(store) {
  const terms = { issuer: owner, audience: runner.did, rootType: 'organisation', ttl: 3600, clock };
  const counted = await drs.delegate({ ...terms, policy: { max_calls: 2 } });
  const byId = await drs.delegate({ ...terms, policy: {} });
  const byIndex = await drs.delegate({ ...terms, policy: {}, statusIndex: 7 });
  const { jti } = drs.decodeReceipts(byId).receipts[0].claims;
  await drs.revoke({ store, issuer: owner.did, jti, clock, timeoutMs });
  await drs.revoke({ store, issuer: owner.did, statusIndex: 7, clock, timeoutMs });
  const call = async (chain) => [
    'X-DRS-Bundle',
    drs.encodeBundle(await drs.invoke({ issuer: runner, chain, toolServer, args: ARGS, clock })),
  ];
  return Promise.all([counted, counted, counted, byId, byIndex].map(call));
}

async function useGrants(store) {
  const counted = await grantIn(store, { bind: { maxUses: 2 }, clock });
  const revoked = await grantIn(store, { clock });
  await pcap.revoke({ store, issuer: owner, grant: revoked.ref, clock });
  const call = async (grant) => ['PCAP-Presentation', await presentationOf(grant, { clock })];
  return Promise.all([counted, counted, counted, revoked].map(call));
}

/** Issues, revokes and serves in all three schemes. It gives what the service's callers and auditor keep. */
export async function firstDay(store, key) {
  const issuer = createIssuer({ id: ISSUER, key, defaults: CLAIMS, store, clock, timeoutMs });
  const jwks = await issuer.jwks();
  const calls = {
    pct: await useTokens(issuer),
    drs: await useDelegations(store),
    pcap: await useGrants(store),
  };
  const send = serviceOn(store, jwks);
  for (const [first] of Object.values(calls)) {
    const outcome = await send(first);
    if (outcome !== 'ALLOW') throw new Error(`The first ${first[0]} got ${outcome}.`);
  }
  const records = (await Array.fromAsync(store.records())).map((record) => JSON.stringify(record));
  return { jwks, calls, records, checkpoint: await signCheckpoint(issuer, await store.heads(), { clock }) };
}

/** What the kept calls come to, in their order, on a store that has seen the first day. */
export const SECOND_DAY = {
  pct: ['token_replayed', 'token_deprecated', 'ALLOW'],
  drs: ['invocation_replayed', 'ALLOW', 'policy_violation', 'receipt_revoked', 'receipt_revoked'],
  pcap: ['presentation_replayed', 'ALLOW', 'uses_exhausted', 'revoked'],
};

export async function secondDay(store, { jwks, calls }) {
  const send = serviceOn(store, jwks);
  const outcomes = { pct: [], drs: [], pcap: [] };
  for (const [scheme, list] of Object.entries(calls)) {
    for (const call of list) outcomes[scheme].push(await send(call));
  }
  return outcomes;
}
