import { importJWK, jwtVerify } from 'jose';
import { expect, it } from 'vitest';
import { signCheckpoint, verifyChains, verifyCheckpoint } from '../../entries/audit.ts';
import { createIssuer, createKeyRegistry, decodeUnverified, generateKey } from '../../entries/index.ts';
import { SIGNER } from '../../pct/issuer/issuer.ts';
import { createTestKit } from '../../pct/testing/kit.ts';

const kit = await createTestKit();
const { issuer, store } = kit;
const token = await kit.token({});
const jwks = await issuer.jwks();
const issuers = { [issuer.id]: { jwks } };
const heads = await store.heads();
const signed = await signCheckpoint(issuer, heads, { clock: () => 5000 });
const payload = { format_version: 1, issuer: issuer.id, issued_at: 5, heads };

const signAs = async (content, header = {}) =>
  (await issuer[SIGNER].sign({ typ: 'pctkit-checkpoint', ...header }, JSON.stringify(content))).token;
const withPayload = (content) =>
  signed
    .split('.')
    .with(1, Buffer.from(JSON.stringify(content)).toString('base64url'))
    .join('.');

it('names every head, and vouches for the log', async () => {
  const checkpoint = await verifyCheckpoint(`${signed}\r\n`, { issuers });
  expect(checkpoint).toEqual(payload);
  expect((await verifyChains(store.records(), { checkpoint })).ok).toBe(true);
  expect((await verifyChains([], { checkpoint })).ok).toBe(false);
});

it('is a JWS that another library verifies', async () => {
  const key = await importJWK(jwks.keys[0], 'RS256');
  expect((await jwtVerify(signed, key, { typ: 'pctkit-checkpoint' })).payload).toEqual(payload);
});

it('never passes as a PCT', async () => {
  const disguised = await signAs({ ...decodeUnverified(token).payload, ...payload }, { pct_version: '0.1' });
  for (const each of [signed, disguised]) {
    const result = await kit.verifier.verify({
      token: each,
      data: '{}',
      action: 'process',
      purpose: 'service_delivery',
    });
    expect(result.code).toBe('token_malformed');
  }
});

it('verifies with a shared secret, a key server, and a retired key', async () => {
  const shared = { secret: 's'.repeat(40), singleOrganisation: true };
  const bySecret = await signCheckpoint(createIssuer({ id: 'urn:a', ...shared }), heads);
  expect((await verifyCheckpoint(bySecret, { issuers: { 'urn:a': shared } })).heads).toEqual(heads);

  const remote = { jwksUrl: 'http://127.0.0.1/keys', fetch: async () => Response.json(jwks) };
  expect(await verifyCheckpoint(signed, { issuers: { [issuer.id]: remote } })).toEqual(payload);

  const registry = createKeyRegistry();
  await registry.rotate();
  const byOldKey = await signCheckpoint(createIssuer({ id: 'urn:b', registry }), heads);
  await registry.rotate();
  expect((await verifyCheckpoint(byOldKey, { issuers: { 'urn:b': { registry } } })).heads).toEqual(heads);
});

const { kid } = jwks.keys[0];
const stranger = createIssuer({ id: issuer.id, key: await generateKey(), kid });

it.each([
  ['text that is no JWS', 'checkpoint_invalid', 'nonsense'],
  ['a PCT that lists heads', 'checkpoint_invalid', await signAs(payload, { typ: 'PCT' })],
  ['a crit header', 'checkpoint_invalid', await signAs(payload, { crit: 'x' })],
  ['no heads', 'checkpoint_invalid', await signAs({ ...payload, heads: undefined })],
  ['a chain named twice', 'checkpoint_invalid', await signAs({ ...payload, heads: [...heads, ...heads] })],
  ['a head taken out', 'signature_invalid', withPayload({ ...payload, heads: [] })],
  ['no signature', 'signature_invalid', signed.replace(/[^.]+$/, '')],
  ['another algorithm', 'signature_invalid', await signAs(payload, { alg: 'none' })],
  ["a stranger's key", 'signature_invalid', await signCheckpoint(stranger, heads)],
  ['an unknown key', 'key_unknown', await signAs(payload, { kid: 'other' })],
  ['an untrusted issuer', 'issuer_untrusted', await signAs({ ...payload, issuer: 'constructor' })],
  ['a newer format', 'version_unsupported', await signAs({ ...payload, format_version: 2 })],
])('refuses %s', async (_, code, given) => {
  await expect(verifyCheckpoint(given, { issuers })).rejects.toMatchObject({ code });
});

it('refuses a revoked key', async () => {
  const revoked = { [issuer.id]: { jwks, revokedKids: [kid] } };
  await expect(verifyCheckpoint(signed, { issuers: revoked })).rejects.toMatchObject({ code: 'key_revoked' });
});

it('names a wrong argument', async () => {
  await expect(signCheckpoint(store, heads)).rejects.toThrow(/createIssuer/);
  await expect(signCheckpoint(issuer, store.heads())).rejects.toThrow(/"heads"/);
  await expect(verifyCheckpoint(signed, { issuers: { [issuer.id]: {} } })).rejects.toThrow(
    /^verifyCheckpoint: issuers/,
  );
});
