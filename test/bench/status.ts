import assert from 'node:assert/strict';
import {
  createIssuer,
  createVerifier,
  decodeUnverified,
  generateKey,
  type Issuer,
  memoryStore,
  type Store,
  statusHandler,
  withdraw,
} from '@pctkit/core';
import { compare, cpuTime, printTable, showSpread } from './measure.ts';
import { CLAIMS, ISSUER, recordsOfSize, tokensFor, USE } from './workload.ts';

const ROUNDS = 25;
const statusUrl = `${ISSUER}/status/`;
const options = { id: ISSUER, key: await generateKey(), defaults: CLAIMS, ttl: 86_400 };
const listing = createIssuer({ ...options, store: memoryStore(), statusUrl });
const serve = statusHandler(listing);
const jwks = await listing.jwks();
const json = recordsOfSize(1000);
const data = Buffer.from(JSON.stringify(json));

async function verifying(issuer: Issuer, count: number, calls: number): Promise<() => Promise<number>> {
  const tokens = await tokensFor(issuer, json, count);
  const fetch = (url: string): Promise<Response> => serve(new Request(url));
  const trust = issuer === listing ? { jwks, statusUrl, fetch } : { jwks };
  const verifier = createVerifier({ issuers: { [ISSUER]: trust }, region: 'GB', store: memoryStore() });
  let sent = 0;
  return async () => {
    const received = Array.from({ length: calls }, () =>
      Buffer.from(tokens[sent++ % count] as string).toString(),
    );
    const time = await cpuTime(async () => {
      for (const token of received)
        assert.equal(
          (await verifier.verify({ token, data, action: USE.action, purpose: USE.purpose })).decision,
          'ALLOW',
        );
    });
    return time / calls;
  };
}

const rows = [['Case', 'With an entry µs', 'No status µs', 'Ratio']];
for (const [name, count, calls] of [
  ['a new token each time', 300 * (ROUNDS + 1), 300],
  ['a token seen before', 1, 3000],
] as const) {
  const plain = await verifying(createIssuer(options), count, calls);
  const { ratio, ours, peer } = await compare(plain, await verifying(listing, count, calls), ROUNDS);
  rows.push([name, peer.toFixed(1), ours.toFixed(1), showSpread(ratio)]);
}
printTable('verify with a fresh copy of the list, against a token with no status', rows);

// Only withdrawn entries show in a list, and each is drawn at random, so the other 990,000 need not be signed.
const WITHDRAWN = 10_000;
const REQUESTS = 1000;
const kept = memoryStore();
let builds = 0;
const store: Store = {
  ...kept,
  readLog(log, from) {
    builds++;
    return kept.readLog(log, from);
  },
};
const clinic = createIssuer({ ...options, store, statusUrl });
const [first] = await tokensFor(clinic, {}, WITHDRAWN);
await withdraw({ store, issuer: ISSUER, subjectId: CLAIMS.subject_id as string, timeoutMs: 600_000 });
const { uri } = Object(decodeUnverified(first as string).payload.status).status_list;

const serveList = statusHandler(clinic);
const read = async (): Promise<number> => (await (await serveList(new Request(uri))).text()).length;
builds = 0;
let size = 0;
const building = await cpuTime(async () => {
  size = await read();
});
const serving = await cpuTime(async () => {
  for (let request = 0; request < REQUESTS; request++) await read();
});
printTable('The list of 1,000,000 tokens, one in a hundred withdrawn', [
  ['Signed bytes', `Builds in ${REQUESTS + 1} requests`, 'First request: CPU ms', 'Later: CPU ms'],
  [`${size}`, `${builds}`, (building / 1000).toFixed(0), (serving / REQUESTS / 1000).toFixed(2)],
]);
