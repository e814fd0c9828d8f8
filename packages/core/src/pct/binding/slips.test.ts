import { createHash, createHmac } from 'node:crypto';
import { expect, onTestFinished, test, vi } from 'vitest';
import { platform } from '#platform';
import { memoryStore } from '../../audit/store/memory.ts';
import { pctFetch } from '../client/fetch.ts';
import { mayBeFor } from '../route/carried-token.ts';
import { createTestKit } from '../testing/kit.ts';
import { createVerifier } from '../verifier/verifier.ts';
import { chunkTree } from './chunk-proof.ts';

const USE = { action: 'process', purpose: 'service_delivery' };
const PARTNER = 'https://partner.example';
const secret = 'a secret of thirty-two bytes or more';
const kit = await createTestKit();
const verifier = createVerifier({
  issuers: { [PARTNER]: { secret, kid: 'one', singleOrganisation: true } },
  region: 'GB',
  store: memoryStore(),
});
const bytesOf = (text) => new TextEncoder().encode(text);

/** A token for `input` as another issuer would write it, by default with a padded hash. */
async function reissued(input, respell = (hash) => `${hash}=`) {
  const issued = (await kit.issuer.issue(input)).claims;
  const claims = { ...issued, issuer: PARTNER, data_hash: respell(issued.data_hash) };
  const signed = [{ alg: 'HS256', kid: 'one', typ: 'PCT', pct_version: '0.1' }, claims]
    .map((part) => Buffer.from(JSON.stringify(part)).toString('base64url'))
    .join('.');
  return { claims, token: `${signed}.${createHmac('sha256', secret).update(signed).digest('base64url')}` };
}

test('a padded hash binds a stream, a Merkle tree and its chunks', async () => {
  const data = bytesOf('abcdefgh');
  const { token, claims } = await reissued({ data, merkle: { chunkSize: 4 } });
  const proof = (await chunkTree({ claims, data })).prove(1);
  const results = [
    await verifier.verify({ token, data: new Blob([data]).stream(), ...USE }),
    await verifier.verifyChunk({ token, chunk: bytesOf('efgh'), proof, ...USE }),
    await verifier.verifyChunk({ token, chunk: bytesOf('abcd'), proof, ...USE }),
  ];
  expect(results.map(({ code }) => code)).toEqual([undefined, undefined, 'data_integrity_failure']);
});

test('a padded hash binds events, and the client keeps a token that has one', async () => {
  const [data, format] = ['data: one\n\n', 'text/event-stream'];
  const { token } = await reissued({ data, format });
  const receive = (events) =>
    pctFetch({
      verify: { verifier, ...USE },
      fetch: async () => new Response(`${events}: pct ${token}\n`, { headers: { 'content-type': format } }),
    })('http://localhost/').then((response) => response.text());
  expect(await receive(data)).toBe(data);
  await expect(receive('data: two\n\n')).rejects.toMatchObject({ code: 'data_integrity_failure' });
  expect(await mayBeFor(token, bytesOf(data), format)).toBe(true);
});

test('a hint costs no hash: refused JSON is hashed as it came and canonically, whatever the slip', async () => {
  const data = '{ "b": 1, "a": 2 }';
  const hashOf = (text, encoding) => () => createHash('sha256').update(text).digest(encoding);
  const spies = [vi.spyOn(platform, 'digest'), vi.spyOn(platform, 'createHasher')];
  onTestFinished(() => vi.restoreAllMocks());
  const counts = [];
  for (const slip of [
    hashOf('{}', 'base64url'),
    hashOf(data, 'hex'),
    hashOf('{"a": 2, "b": 1}', 'base64url'),
  ]) {
    const { token } = await reissued({ json: {} }, slip);
    vi.clearAllMocks();
    const { code } = await verifier.verify({ token, data, ...USE });
    const [digests, hashers] = spies.map(({ mock }) => mock.calls);
    counts.push([code, digests.filter(([, bytes]) => bytes.length < 50).length + hashers.length]);
  }
  expect(counts).toEqual(Array(3).fill(['data_integrity_failure', 2]));
});
