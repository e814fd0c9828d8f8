import { memoryStore } from '@pctkit/core';
import { createIdentity, didDocument } from '@pctkit/did';
import { expect, test } from 'vitest';
import { exportSigchain, importSigchain, revoke } from '../src/index.ts';
import { grantIn, guardOn, presentationOf } from './cast.ts';

const party = await createIdentity({ did: 'did:web:agents.example' });

/** Resolves `party` to a document that lists its key under this relationship alone. */
function listedUnder(relationship) {
  const { id, verificationMethod } = didDocument(party);
  return { methods: { web: () => ({ id, verificationMethod, [relationship]: [party.kid] }) } };
}

async function imported(write, dids) {
  const store = memoryStore();
  await write(store);
  return importSigchain(memoryStore(), await exportSigchain(store, party.did), { dids }).then(
    () => 'ALLOW',
    ({ code }) => code,
  );
}

const REFUSED = 'did_unresolvable';

test.each([
  ['assertionMethod', 'ALLOW', 'ALLOW', 'ALLOW'],
  ['capabilityDelegation', 'ALLOW', 'ALLOW', REFUSED],
  ['capabilityInvocation', REFUSED, REFUSED, 'ALLOW'],
])('a key under %s: granting gives %s, revoking %s, and presenting %s', async (relationship, ...expected) => {
  const [dids, store] = [listedUnder(relationship), memoryStore()];
  const held = await grantIn(store, { subject: party.did });
  expect([
    await imported((store) => grantIn(store, { issuer: party }), dids),
    await imported((store) => revoke({ store, issuer: party, grant: held.ref, unseen: true }), dids),
    await guardOn(store, { dids })(await presentationOf(held, { holder: party })),
  ]).toEqual(expected);
});
