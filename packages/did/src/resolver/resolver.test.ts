import { base58 } from '@scure/base';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { createIdentity, createResolver, didDocument } from '../index.ts';
import { encodeBase64url } from '../internal.ts';

const did = 'did:pk:alice';
const alice = await createIdentity({ seed: '07'.repeat(32), did });
const multibase = alice.kid.split('#')[1];
const other = (await createIdentity()).kid.split('#')[1];
const resolveWith = (document, url = did) => createResolver({ methods: { pk: () => document } }).resolve(url);
const method = (fields, id = '#1') => ({ id, type: 'Multikey', ...fields });
const own = method({ publicKeyMultibase: multibase });
const jwk = { kty: 'OKP', crv: 'Ed25519', x: encodeBase64url(alice.publicKey) };
const unresolvable = { code: 'did_unresolvable', status: 403 };

test.each([
  ['a multibase key', { verificationMethod: [own] }],
  ['a JWK', { verificationMethod: [method({ publicKeyJwk: jwk })], assertionMethod: [`${did}#1`] }],
  ['a key that has yet to expire', { verificationMethod: [{ ...own, expires: '9999-01-01T00:00:00Z' }] }],
  ['a key that has yet to be revoked', { verificationMethod: [{ ...own, revoked: '9999-01-01T00:00:00Z' }] }],
  ['an expiry with a space', { verificationMethod: [{ ...own, expires: '2100-01-01 00:00:00Z' }] }],
  ['an HTTP date', { verificationMethod: [{ ...own, expires: 'Fri, 01 Jan 2100 00:00:00 GMT' }] }],
  ['an embedded key', { capabilityDelegation: [own] }],
  [
    'an unusable key beside it',
    { verificationMethod: [null, method({ publicKeyJwk: { kty: 'RSA' } }), own] },
  ],
  [
    'a base58 key',
    {
      assertionMethod: [
        method({ type: 'Ed25519VerificationKey2018', publicKeyBase58: base58.encode(alice.publicKey) }),
      ],
    },
  ],
])('reads a document with %s', async (_name, members) => {
  expect(await resolveWith({ id: did, ...members })).toMatchObject([{ id: `${did}#1`, multibase }]);
});

test.each([
  ['another id', { id: 'did:pk:bob', verificationMethod: [own] }],
  ['a key for logging in alone', { verificationMethod: [own], authentication: ['#1'] }],
  ['a revoked key', { verificationMethod: [{ ...own, revoked: '2020-01-01T00:00:00Z' }] }],
  ['a revocation that is no date', { verificationMethod: [{ ...own, revoked: 'ticket 9999' }] }],
  ['a revoked key under a second id', { verificationMethod: [own, { ...own, id: '#2', revoked: true }] }],
  ['a deactivated DID', { verificationMethod: [own], deactivated: true }],
  ['an expired key', { verificationMethod: [{ ...own, expires: '2020-01-01T00:00:00Z' }] }],
  ['an expiry that is no date', { verificationMethod: [{ ...own, expires: 'soon' }] }],
  ['a published private key', { verificationMethod: [method({ publicKeyJwk: { ...jwk, d: 'x' } })] }],
  ['two keys under one id', { verificationMethod: [own, method({ publicKeyMultibase: other })] }],
  ['17 keys', { verificationMethod: Array.from({ length: 17 }, (_, n) => ({ ...own, id: `#${n}` })) }],
])('refuses a document with %s', async (_name, members) => {
  await expect(resolveWith({ id: did, ...members })).rejects.toMatchObject(unresolvable);
});

test.each([
  [{}, ['delegation', 'invocation', 'statement']],
  [{ assertionMethod: ['#1'] }, ['delegation', 'invocation', 'statement']],
  [{ capabilityInvocation: ['#1'] }, ['invocation']],
  [{ capabilityDelegation: ['#1'] }, ['delegation', 'statement']],
  [{ assertionMethod: ['#1'], capabilityDelegation: [] }, ['invocation', 'statement']],
  [{ authentication: ['#1'], keyAgreement: ['#1'] }, []],
])('a key listed as %j serves for %j', async (members, expected) => {
  const resolver = createResolver({
    methods: { pk: () => ({ id: did, verificationMethod: [own], ...members }) },
  });
  const served = ['delegation', 'invocation', 'statement'].map((use) =>
    resolver.resolve(did, use).then(
      () => [use],
      () => [],
    ),
  );
  expect((await Promise.all(served)).flat()).toEqual(expected);
});

test('a DID URL gives the key that it names, and no other', async () => {
  const document = { id: did, verificationMethod: [own, method({ publicKeyMultibase: other }, '#2')] };
  expect(await resolveWith(document, `${did}#2`)).toMatchObject([{ multibase: other }]);
  await expect(resolveWith(document, `${did}#3`)).rejects.toMatchObject(unresolvable);
});

test.each(['alice', 'did:key:', 'did:key:z6Mk', 'did:constructor:x', `did:key:z${'2'.repeat(900)}`, did])(
  'cannot resolve %.30s',
  async (text) => {
    await expect(resolveWith(undefined, text)).rejects.toMatchObject(unresolvable);
  },
);

test.each([
  ['throws', () => Promise.reject(new Error('down'))],
  ['hangs', () => new Promise(() => {})],
])('a method that %s makes its DIDs unreachable', async (_name, pk) => {
  const resolving = createResolver({ methods: { pk }, timeoutMs: 20 }).resolve(did);
  await expect(resolving).rejects.toMatchObject({ code: 'did_unreachable', status: 503 });
});

test('a mutated document gives its own key or a named refusal', async () => {
  const document = didDocument(alice);
  const [first] = document.verificationMethod;
  const changes = (names) =>
    fc.dictionary(fc.constantFrom(...names), fc.jsonValue({ maxDepth: 2 }), { maxKeys: 2 });
  const methodChanges = changes([...Object.keys(first), 'publicKeyJwk', 'publicKeyBase58']);
  const property = fc.asyncProperty(changes(Object.keys(document)), methodChanges, async (outer, inner) => {
    const mutated = { ...document, verificationMethod: [{ ...first, ...inner }], ...outer };
    const result = await resolveWith(mutated).catch((error) => error);
    expect(result).toMatchObject(result instanceof Error ? unresolvable : [{ multibase }]);
  });
  await fc.assert(property, { seed: 1, numRuns: 400 });
}, 60_000);
