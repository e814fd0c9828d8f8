import * as base64url from 'jose/base64url';
import * as z from 'zod/mini';
import { platform } from '#platform';
import { leafHash } from '../../base/merkle/hash.ts';
import { levelAbove, rootOfPath } from '../../base/merkle/path.ts';
import { PctError } from '../../base/refusal/error.ts';
import type { Claims } from '../claims/types.ts';
import { canonicalContent, type Payload } from './bind.ts';
import { Digester, isSigned, isSignedHash, type Scheme, schemeOf } from './digest.ts';
import { parseFormat } from './format.ts';
import type { MethodOptions } from './methods.ts';
import { integrityFailure } from './verify.ts';

/** Shows that a chunk stands at `index` in a token's data. It is plain JSON. */
export interface ChunkProof {
  version: 1;
  index: number;
  /** RFC 6962's audit path, from the leaf up, in base64url. */
  path: string[];
}

export interface ChunkTree {
  readonly chunkSize: number;
  readonly chunkCount: number;
  /** Chunk `index` is the canonical bytes from `index * chunkSize`. */
  prove(index: number): ChunkProof;
}

const proofSchema = z.object({
  version: z.literal(1),
  index: z.int().check(z.minimum(0)),
  path: z.array(z.string().check(z.regex(/^(?:[\w-]{43}|[\w-]{64}|[\w-]{86})$/))).check(z.maxLength(64)),
});

/** The tree's shape must be signed: under another size, the same path proves a chunk at another index. */
function signedTree(claims: Claims): Scheme & { chunkSize: number; length: number } {
  const { algorithm, chunkSize, length } = schemeOf(claims, parseFormat(claims.data_format ?? ''), 0);
  if (chunkSize && length !== undefined) return { algorithm, chunkSize, length };
  throw new PctError(
    'data_integrity_failure',
    'One chunk can be proved only for a merkle_root token with a signed chunk-size and length. Verify the whole data.',
  );
}

/**
 * Reads a token's data once, and can then prove any of its chunks. It keeps two hashes for each chunk.
 *
 * @example
 * const tree = await chunkTree({ claims, data: createReadStream(path) });
 * await verifier.verifyChunk({ token, chunk, proof: tree.prove(7), action, purpose });
 */
export async function chunkTree(input: { claims: Claims } & Payload & MethodOptions): Promise<ChunkTree> {
  const { claims } = input;
  const tree = signedTree(claims);
  const leaves: Uint8Array[] = [];
  const { content } = await canonicalContent({ ...input, format: claims.data_format }, input);
  const digest = await new Digester(tree, (hash) => leaves.push(hash)).digestAll(content);
  if (!isSigned(digest, claims, tree)) throw integrityFailure(claims);

  const levels: Uint8Array[][] = [];
  for (let level = leaves; level.length > 1; level = levelAbove(tree.algorithm, level)) levels.push(level);
  return {
    chunkSize: tree.chunkSize,
    chunkCount: leaves.length,
    prove(index) {
      if (!Number.isInteger(index) || index < 0 || index >= leaves.length) {
        throw new RangeError(`prove: the data has ${leaves.length} chunks, counted from 0.`);
      }
      const siblings = levels.flatMap((level, height) => level[(index >> height) ^ 1] ?? []);
      return { version: 1, index, path: siblings.map((hash) => base64url.encode(hash)) };
    },
  };
}

/** @throws PctError, unless the chunk stands at the proof's index in the token's data */
export function verifyChunkProof(claims: Claims, chunk: Uint8Array, proof: unknown): void {
  const { algorithm, chunkSize, length } = signedTree(claims);
  const parsed = z.safeParse(proofSchema, proof);
  if (!parsed.success)
    throw new PctError('body_invalid', 'The proof is malformed. Pass what chunkTree gave.');
  const { index } = parsed.data;
  if (chunk.length !== Math.min(chunkSize, length - index * chunkSize)) throw integrityFailure(claims);

  const root = rootOfPath(algorithm, {
    leaf: leafHash(algorithm, chunk),
    index,
    size: Math.ceil(length / chunkSize),
    path: parsed.data.path.map((hash) => platform.decodeBase64url(hash)),
  });
  if (!root || !isSignedHash(base64url.encode(root), claims)) throw integrityFailure(claims);
}
