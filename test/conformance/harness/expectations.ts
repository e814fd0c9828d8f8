import { createHash, createPublicKey, verify } from 'node:crypto';
import { expect } from 'vitest';
import { decodeToken, hashOf, jcs, keys, publicJwk } from './tokens.ts';

/** Recomputes every record's hash and link, with nothing of pctkit's. */
export function expectChained(records) {
  const heads = new Map();
  for (const { record_hash, ...record } of records) {
    const head = heads.get(record.chain_id) ?? { sequence: 0, record_hash: null };
    expect(record_hash).toBe(createHash('sha256').update(jcs(record)).digest('hex'));
    expect([record.sequence, record.previous_hash]).toEqual([head.sequence + 1, head.record_hash]);
    heads.set(record.chain_id, { sequence: record.sequence, record_hash });
  }
}

/** The reply's record, and the handler runs that it led to. */
async function traceOf({ app, auditId }) {
  const { records, own, unguarded } = await app.trace(auditId);
  expectChained(records);
  const record = records.find(({ audit_id }) => audit_id === auditId);
  return { record, own, unguarded };
}

function expectProblem(reply, status, code) {
  expect({ status: reply.status, code: reply.problem?.code }, reply.text).toEqual({ status, code });
  expect(reply.problem).toMatchObject({ status, decision: 'BLOCK', audit_record_id: reply.auditId ?? null });
  expect(reply.problem.decision_reasons.length).toBeGreaterThan(0);
  for (const reason of reply.problem.decision_reasons) expect(reason).toMatch(/\w+ \w+/);
  if (status === 401) expect(reply.headers['www-authenticate']).toMatch(/^\w+/);
}

/** The refusal has its format, status and code, it is on record, and no handler ran. Gives the record. */
export async function expectRefusal(reply, status, code) {
  expectProblem(reply, status, code);
  const { record, own, unguarded } = await traceOf(reply);
  expect(record, 'the record that PCT-Audit-Id names').toMatchObject({ decision: 'BLOCK', code });
  expect(own, 'runs of the handler').toEqual([]);
  // A handler that ran with no state would have no record's id to be found by.
  expect(unguarded, 'unguarded runs').toEqual([]);
  return record;
}

/** The store could not take a record, so the answer is 503 and names none. `runs` counts earlier requests. */
export async function expectUnrecorded(reply, runs = 0) {
  expectProblem(reply, 503, 'store_unavailable');
  expect(reply.auditId).toBeUndefined();
  expect(await reply.app.calls(), 'runs of the handler').toHaveLength(runs);
}

/** The handler ran once, after the decision was stored. Gives the record, and what the handler was given. */
export async function expectAllowed(reply, decision = 'ALLOW') {
  expect(reply.status, reply.text).toBe(200);
  const { record, own } = await traceOf(reply);
  expect(record, 'the record that PCT-Audit-Id names').toMatchObject({ decision });
  expect(own, 'runs of the handler').toHaveLength(1);
  expect(own[0].recordsBefore).toBeGreaterThanOrEqual(record.sequence);
  return { record, ...own[0] };
}

/** `key` signed the token, and it binds `data`, which must be in canonical form. Gives its claims. */
export function expectToken(token, data, key = keys.processor) {
  expect(token, 'the token').toMatch(/^[\w-]+\.[\w-]+\.[\w-]+$/);
  const dot = token.lastIndexOf('.');
  const publicKey = createPublicKey({ key: publicJwk(key), format: 'jwk' });
  const signature = Buffer.from(token.slice(dot + 1), 'base64url');
  expect(verify('sha256', Buffer.from(token.slice(0, dot)), publicKey, signature), 'its signature').toBe(
    true,
  );
  const { header, claims } = decodeToken(token);
  expect(header).toEqual({ alg: 'RS256', kid: key.kid, typ: 'PCT', pct_version: '0.1' });
  expect(claims.data_hash).toBe(hashOf(data, claims.hash_algorithm));
  return claims;
}

/** The names of a record's failed checks, in order. */
export const failedChecks = ({ checks_performed }) =>
  checks_performed.filter(({ result }) => result === 'fail').map(({ check_name }) => check_name);
