import assert from 'node:assert/strict';
import { type Claims, createIssuer, generateKey, memoryStore } from '@pctkit/core';
import { compare, cpuTime, printTable, showSpread } from './measure.ts';
import { benchIssuer, ISSUER } from './workload.ts';

const { claims } = await (await benchIssuer()).issue({ json: {} });
const key = await generateKey();

/** One clinic's records, each with a subject, a consent record and deadlines of its own. */
const recordsOf = (length: number): Claims[] =>
  Array.from({ length }, (_, at) => ({
    ...structuredClone(claims),
    pct_id: crypto.randomUUID(),
    subject_id: `patient:${at}`,
    consent_record_ref: `${ISSUER}/consent/${at}`,
    expires_at: claims.expires_at + at,
    retention_limit: `P${365 + at}D`,
  }));

const sizes = new Map<number, number>();

function deriving(count: number): () => Promise<number> {
  const parents = recordsOf(count);
  return () => {
    const issuer = createIssuer({ id: ISSUER, key, store: memoryStore() });
    return cpuTime(async () => {
      const { token } = await issuer.derive(parents, { json: {}, transformation: 'aggregation' });
      sizes.set(count, token.length);
    });
  };
}

const { ratio, ours: few, peer: many } = await compare(deriving(1000), deriving(10_000), 5);
assert.equal(sizes.get(10_000), sizes.get(1000));

const milliseconds = (microseconds: number): string => (microseconds / 1000).toFixed(0);
printTable('derive from 10,000 parents against 1,000, with their records', [
  ['10,000: CPU ms', '1,000: CPU ms', 'Ratio', '10,000: token bytes', '1,000: token bytes'],
  [milliseconds(many), milliseconds(few), showSpread(ratio), `${sizes.get(10_000)}`, `${sizes.get(1000)}`],
]);
