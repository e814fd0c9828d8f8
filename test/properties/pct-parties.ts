import { createIssuer, createVerifier, memoryStore } from '@pctkit/core';
import { expect } from 'vitest';
import { NOW } from './claim-generators.ts';

const id = 'https://clinic.example';
// A shared secret signs a hundred times faster than RSA.
const signing = { secret: 'a secret of thirty-two bytes, or more', singleOrganisation: true };

export const issuerWith = (options) => createIssuer({ id, ...signing, clock: () => NOW * 1000, ...options });

export const verifierWith = (options) =>
  createVerifier({
    issuers: { [id]: signing },
    region: 'GB',
    store: memoryStore(),
    clock: () => NOW * 1000,
    ...options,
  });

/** What `issuing` gives, or nothing if it refuses the claims. */
export async function unlessRefused(issuing) {
  try {
    return await issuing();
  } catch (error) {
    if (error.code !== 'claims_invalid') throw error;
  }
}

function expectOwes(owed, { retentionDeadline = Infinity, automatedDecisions, ...duties }) {
  expect(owed).toMatchObject(duties);
  expect(owed.retentionDeadline ?? Infinity).toBeLessThanOrEqual(retentionDeadline);
  if (automatedDecisions === false) expect(owed.automatedDecisions).toBe(false);
}

/** Each use that `token` allows is allowed by `bound`, or each of a list, with no duty lost. It gives the number of those uses. */
export async function expectNoWider(token, bound, uses) {
  let now = NOW;
  const verifier = verifierWith({ clock: () => now * 1000 });
  let allowed = 0;
  for (const { at, ...use } of uses) {
    now = at;
    const inner = await verifier.verify({ token, json: 1, ...use });
    if (inner.decision !== 'ALLOW') continue;
    for (const wider of [bound].flat()) {
      const outer = await verifier.verify({ token: wider, json: 1, ...use });
      expect(outer.reasons, JSON.stringify(use)).toEqual([]);
      expectOwes(inner.obligations, outer.obligations);
    }
    allowed++;
  }
  return allowed;
}
