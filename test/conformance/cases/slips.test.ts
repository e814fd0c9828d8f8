import { createHash } from 'node:crypto';
import { expect } from 'vitest';
import {
  allows,
  blocks,
  CLINIC,
  expectBlocked,
  hashOf,
  jcs,
  jwksOf,
  keys,
  mint,
  PROCESSOR,
  RECORD,
  rule,
} from '../harness/index.ts';

const HASH = hashOf(jcs(RECORD));
const under = (hash_algorithm, padding) => ({
  claims: { hash_algorithm, data_hash: hashOf(jcs(RECORD), hash_algorithm) + padding },
});

rule('takes a data_hash with its padding', allows(under('sha-256', '='), under('sha-512', '==')));

rule(
  'takes no other padding, and no other data under a padded data_hash',
  blocks(
    'data_integrity_failure',
    under('sha-256', '=='),
    under('sha-256', '=A'),
    under('sha-384', '='),
    under('sha-512', '='),
    { ...under('sha-256', '='), json: {} },
  ),
);

const hashIn = (encoding, data) => createHash('sha256').update(data).digest(encoding);

rule(
  'names the encoding of a data_hash that is not base64url, and still blocks it',
  blocks(
    'data_integrity_failure',
    { claims: { data_hash: hashIn('hex', jcs(RECORD)) }, says: 'is in hex' },
    { claims: { data_hash: hashIn('hex', jcs(RECORD)).toUpperCase() }, says: 'is in hex' },
    { claims: { data_hash: hashIn('base64', '{}') }, json: {}, says: 'is in base64.' },
    { claims: { data_hash: HASH }, json: {}, says: 'The data is not what' },
  ),
);

rule(
  'answers an untrusted issuer alike, whether or not it is a slash away from a trusted one',
  async ({ mountPct }) => {
    const trusting = (id) => mountPct({ verifier: { issuers: { [id]: { jwks: jwksOf(keys.clinic) } } } });
    for (const [issuer, near] of [
      [`${CLINIC}/`, CLINIC],
      [CLINIC, `${CLINIC}/`],
    ]) {
      const problems = [];
      for (const trusted of [near, PROCESSOR]) {
        const reply = await (await trusting(trusted)).send({ token: mint({ issuer }), json: RECORD });
        await expectBlocked(reply, 'issuer_untrusted');
        problems.push([reply.problem.decision_reasons, reply.headers['www-authenticate'], reply.text.length]);
      }
      expect(problems[0]).toEqual(problems[1]);
    }
  },
);
