import { createIdentity, didDocument } from '@pctkit/did';
import { expect, test } from 'vitest';
import { ARGS, callOf, outcome, rootOf, subOf } from './parties.ts';

const party = await createIdentity({ did: 'did:web:agents.example' });

/** Resolves `party` to a document that lists its key under this relationship alone. */
function listedUnder(relationship) {
  const { id, verificationMethod } = didDocument(party);
  return { methods: { web: () => ({ id, verificationMethod, [relationship]: [party.kid] }) } };
}

test.each([
  ['assertionMethod', 'ALLOW', 'ALLOW'],
  ['capabilityDelegation', 'ALLOW', 'did_unresolvable'],
  ['capabilityInvocation', 'did_unresolvable', 'ALLOW'],
])('a key under %s: delegating gives %s, and invoking %s', async (relationship, ...expected) => {
  const root = await rootOf({ audience: party.did });
  const bundles = [
    await callOf(await subOf(root, { issuer: party })),
    await callOf(root, ARGS, { issuer: party }),
  ];
  const outcomes = (dids) => Promise.all(bundles.map((bundle) => outcome(bundle, { dids })));
  // A chain that has passed once is remembered, and must be judged anew all the same.
  expect(await outcomes(listedUnder('assertionMethod'))).toEqual(['ALLOW', 'ALLOW']);
  expect(await outcomes(listedUnder(relationship))).toEqual(expected);
});
