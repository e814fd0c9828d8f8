import { createHash, randomBytes } from 'node:crypto';
import { describe, expect, it } from 'vitest';
import { all, inChunks, setUp, USE } from '../../../test/fixtures.ts';
import { canonicalData, chunkTree, hashData } from '../../entries/index.ts';

const SIZE = 4;
const { issuer, verifier, outcome, store } = await setUp();

const hash = (algorithm, ...parts) =>
  createHash(algorithm.replace('-', '')).update(Buffer.concat(parts)).digest();
const splitPoint = (count) => 2 ** Math.ceil(Math.log2(count) - 1);

/** RFC 6962 §2.1, word for word. */
function treeHash(leaves, algorithm = 'sha-256') {
  if (leaves.length === 0) return hash(algorithm);
  if (leaves.length === 1) return hash(algorithm, Buffer.of(0), leaves[0]);
  const k = splitPoint(leaves.length);
  return hash(
    algorithm,
    Buffer.of(1),
    treeHash(leaves.slice(0, k), algorithm),
    treeHash(leaves.slice(k), algorithm),
  );
}

/** RFC 6962 §2.1.1. */
function auditPath(index, leaves) {
  if (leaves.length === 1) return [];
  const k = splitPoint(leaves.length);
  return index < k
    ? [...auditPath(index, leaves.slice(0, k)), treeHash(leaves.slice(k))]
    : [...auditPath(index - k, leaves.slice(k)), treeHash(leaves.slice(0, k))];
}

async function dataset(length, claims) {
  const data = Buffer.from(Array.from({ length }, (_, at) => at));
  const issued = await issuer.issue({ data: inChunks(data, 7), merkle: { chunkSize: SIZE }, claims });
  return {
    ...issued,
    data,
    chunks: await all(inChunks(data, SIZE)),
    tree: await chunkTree({ claims: issued.claims, data }),
  };
}

const chunkOutcome = async (token, chunk, proof, use) => {
  const result = await verifier.verifyChunk({ token, chunk, proof, ...USE, ...use });
  return result.code ?? result.decision;
};

describe('merkle_root', () => {
  it.each(Array.from({ length: 34 }, (_, count) => count))(
    "is RFC 6962's tree at %i chunks",
    async (count) => {
      for (const length of new Set([count * SIZE, Math.max(0, count * SIZE - 1)])) {
        const { token, claims, data, chunks, tree } = await dataset(length);
        expect(claims).toMatchObject({
          data_hash: treeHash(chunks).toString('base64url'),
          hash_scope: 'merkle_root',
          data_format: `application/octet-stream; chunk-size=${SIZE}; length=${length}`,
        });
        expect(await outcome(token, { data: inChunks(data, 3) })).toBe('ALLOW');
        expect(tree.chunkCount).toBe(count);
        for (const [index, chunk] of chunks.entries()) {
          const proof = tree.prove(index);
          expect(proof.path).toEqual(auditPath(index, chunks).map((node) => node.toString('base64url')));
          expect(await chunkOutcome(token, chunk, JSON.parse(JSON.stringify(proof)))).toBe('ALLOW');
        }
      }
    },
  );

  it.each(['sha-384', 'sha-512'])('hashes leaves and nodes with %s', async (hash_algorithm) => {
    const { token, claims, chunks, tree } = await dataset(19, { hash_algorithm });
    expect(claims.data_hash).toBe(treeHash(chunks, hash_algorithm).toString('base64url'));
    expect(await chunkOutcome(token, chunks[4], tree.prove(4))).toBe('ALLOW');
  });

  it.each([2, 3, 5, 7, 8, 11])('blocks a chunk moved to any other index among %i', async (count) => {
    const { token, chunks, tree } = await dataset(count * SIZE);
    for (const [from, chunk] of chunks.entries()) {
      for (let to = 0; to < count * 2; to++) {
        if (to === from) continue;
        expect(await chunkOutcome(token, chunk, { ...tree.prove(from), index: to })).toBe(
          'data_integrity_failure',
        );
        if (to < count)
          expect(await chunkOutcome(token, chunk, tree.prove(to))).toBe('data_integrity_failure');
      }
    }
  });

  it('blocks a changed chunk, and a path that is cut, padded or malformed', async () => {
    const { token, chunks, tree } = await dataset(20);
    const proof = tree.prove(1);
    expect(await chunkOutcome(token, Buffer.of(9, 9, 9, 9), proof)).toBe('data_integrity_failure');
    for (const path of [proof.path.slice(1), [...proof.path, proof.path[0]]]) {
      expect(await chunkOutcome(token, chunks[1], { ...proof, path })).toBe('data_integrity_failure');
    }
    for (const bad of [
      undefined,
      'proof',
      { ...proof, index: -1 },
      { ...proof, index: 1.5 },
      { ...proof, path: ['!'] },
      { ...proof, version: 2 },
    ]) {
      expect(await chunkOutcome(token, chunks[1], bad)).toBe('body_invalid');
    }
  });

  it('applies the claims to a chunk, and records its index', async () => {
    const { token, claims, chunks, tree } = await dataset(20);
    const { subject_id, issued_at, expires_at } = claims;
    expect(await chunkOutcome(token, chunks[2], tree.prove(2), { purpose: 'marketing_general' })).toBe(
      'purpose_not_allowed',
    );
    expect((await all(store.records())).at(-1).details).toEqual({
      chunk_index: 2,
      subject_id,
      issued_at,
      expires_at,
    });
  });

  it('proves no chunk under a token whose tree is not signed', async () => {
    const { token, claims } = await issuer.issue({ data: 'abcd' });
    expect(await chunkOutcome(token, Buffer.from('abcd'), { version: 1, index: 0, path: [] })).toBe(
      'data_integrity_failure',
    );
    await expect(chunkTree({ claims, data: 'abcd' })).rejects.toThrow('merkle_root token');
  });

  it('blocks a stream that is changed, cut or extended', async () => {
    const { token, claims, data } = await dataset(20);
    for (const other of [data.toReversed(), data.subarray(0, 16), Buffer.concat([data, Buffer.of(0)])]) {
      expect(await outcome(token, { data: inChunks(other, 5) })).toBe('data_integrity_failure');
      await expect(chunkTree({ claims, data: other })).rejects.toMatchObject({
        code: 'data_integrity_failure',
      });
    }
  });

  it('cuts its chunks from the canonical form', async () => {
    const file = { data: '"a",b\n1,2', format: 'text/csv; canon=rfc4180' };
    const { token, claims } = await issuer.issue({ ...file, merkle: { chunkSize: SIZE } });
    const canonical = Buffer.concat(await all(canonicalData(file)));
    const tree = await chunkTree({ claims, data: file.data });
    expect(canonical.toString()).toBe('a,b\r\n1,2\r\n');
    expect(await chunkOutcome(token, canonical.subarray(4, 8), tree.prove(1))).toBe('ALLOW');
  });

  it('uses chunks of 1 MiB by default', async () => {
    const data = randomBytes(2 ** 20 + 1);
    const { data_hash } = await hashData({ data, merkle: {} });
    expect(data_hash).toBe(treeHash([data.subarray(0, -1), data.subarray(-1)]).toString('base64url'));
  });
});
