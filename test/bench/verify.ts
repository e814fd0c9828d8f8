import assert from 'node:assert/strict';
import { createPublicKey, hash, verify } from 'node:crypto';
import type { Jwk } from '@pctkit/core';
import canonicalize from 'canonicalize';
import { createVerifier as fastVerifier } from 'fast-jwt';
import { byHand } from './by-hand.ts';
import { cpuTime, printTable, race, ratioOf, type Side, showSpread, spreadOf } from './measure.ts';
import { type Build, importFrom } from './release.ts';
import { assertAudited, benchIssuer, ISSUER, recordsOfSize, tokensFor, USE } from './workload.ts';

/** These rounds are short, so a shared machine's changes of pace need more of them to even out. */
const ROUNDS = 15;

const CASES = [
  { name: 'new token, 1 KB as typed', size: 1000, tokens: 3000, calls: 3000 },
  { name: 'new token, 1 KB canonical', size: 1000, tokens: 3000, calls: 3000, isCanonical: true },
  { name: 'token seen before, 1 KB as typed', size: 1000, tokens: 1, calls: 3000 },
  { name: '1 MB as typed', size: 1e6, tokens: 1, calls: 10 },
  { name: '1 MB canonical', size: 1e6, tokens: 1, calls: 10, isCanonical: true },
];

type Check = (token: string, body: Buffer) => unknown;

const issuer = await benchIssuer();
const jwks = await issuer.jwks();
const jwk = jwks.keys[0] as Jwk;
const key = createPublicKey({ key: { ...jwk }, format: 'jwk' });

/** The limit: one signature check and one hash. */
const bare: Check = (token, body) => {
  const dot = token.lastIndexOf('.');
  assert(
    verify('sha256', Buffer.from(token.slice(0, dot)), key, Buffer.from(token.slice(dot + 1), 'base64url')),
  );
  return hash('sha256', body, 'base64url');
};

const fastJwt: Check = fastVerifier({
  key: key.export({ type: 'spki', format: 'pem' }),
  algorithms: ['RS256'],
  cache: false,
});

const rows = [
  ['Case', 'pctkit', 'Release', 'fast-jwt', 'By hand', 'Bare', 'Of fast-jwt', 'Release of fast-jwt'],
];
for (const { name, size, calls, ...rest } of CASES.slice(0, Number(process.argv[2] ?? CASES.length))) {
  const json = recordsOfSize(size);
  const body = Buffer.from(rest.isCanonical ? (canonicalize(json) as string) : JSON.stringify(json));
  const tokens = await tokensFor(issuer, json, rest.tokens);

  async function costOf(check: Check): Promise<number> {
    // A token comes off the wire as a new string each time, which a cache must hash anew.
    const received = Array.from({ length: calls }, (_, at) =>
      Buffer.from(tokens[at % tokens.length] as string).toString(),
    );
    const time = await cpuTime(async () => {
      for (const token of received) await check(token, body);
    });
    return time / calls;
  }

  /** Each round has a verifier of its own, to which every token is new. */
  const pctkit =
    (build: Build): Side =>
    async () => {
      const { createVerifier, memoryStore } = await importFrom(build, 'core');
      const store = memoryStore();
      const verifier = createVerifier({ issuers: { [ISSUER]: { jwks } }, region: 'GB', store });
      const cost = await costOf((token, data) =>
        verifier.verify({ token, data, action: USE.action, purpose: USE.purpose }),
      );
      await assertAudited(store, calls);
      return cost;
    };

  const costs = await race(
    {
      current: pctkit('current'),
      release: pctkit('release'),
      fastJwt: () => costOf(fastJwt),
      byHand: async () => costOf(await byHand(jwk)),
      bare: () => costOf(bare),
    },
    ROUNDS,
  );
  const ofFastJwt = (build: Build): string =>
    size > 1000 ? '' : showSpread(ratioOf(costs[build], costs.fastJwt));
  rows.push([
    name,
    ...Object.values(costs).map((side) => spreadOf(side).median.toFixed(0)),
    ofFastJwt('current'),
    ofFastJwt('release'),
  ]);
}
printTable('verify: CPU µs for each call (fast-jwt reads no body and writes no record)', rows);
