import * as z from 'zod/mini';
import { encodeUtf8 } from '../../base/bytes/view.ts';
import { canonicalJson } from '../../base/json/canonical-value.ts';
import { aCount, aText, checkOptions } from '../../base/options/check.ts';
import type { HashAlgorithm } from '../../base/platform/contract.ts';
import type { Claims } from '../claims/types.ts';
import { type Chunks, type Content, chunksOf, contentOf, type Data, steady } from './data.ts';
import { digestOf } from './digest.ts';
import { BYTES_FORMAT, isJson, JSON_FORMAT, parseFormat } from './format.ts';
import { DEFAULT_CHUNK_SIZE } from './merkle.ts';
import { type MethodOptions, methodFor, methodOptionsShape } from './methods.ts';

/** The data: a value as `json`, or bytes as `data` with their `format`. */
export type Payload =
  | { json: unknown; data?: undefined; format?: string | undefined }
  | { data: Data; json?: undefined; format?: string | undefined };

export interface MerkleOption {
  /** Binds a Merkle root, so that one chunk can be verified alone. Chunks are 1 MiB by default. */
  merkle?: { chunkSize?: number } | undefined;
}

export type Binding = Pick<Claims, 'data_hash' | 'hash_algorithm' | 'hash_scope'> & { data_format: string };

export const payloadShape = {
  json: z.optional(z.unknown()),
  data: z.optional(z.unknown()),
  format: z.optional(aText),
};
export const merkleShape = { merkle: z.optional(z.strictObject({ chunkSize: z.optional(aCount) })) };

const MERKLE_PARAMETERS = /\s*;\s*(?:chunk-size|length)=[^;]*/gi;

/** `isGiven` says that the content is still the caller's own. */
export async function canonicalContent(
  payload: Payload,
  options: MethodOptions,
): Promise<{ content: Content; format: string; isGiven?: true }> {
  const isValue = payload.json !== undefined;
  if (isValue === (payload.data !== undefined))
    throw new TypeError('Pass either "json", a value, or "data", its bytes.');
  const format = payload.format ?? (isValue ? JSON_FORMAT : BYTES_FORMAT);
  const parsed = parseFormat(format);
  if (isValue) {
    if (!isJson(parsed) || parsed.parameters.canon !== undefined) {
      throw new TypeError('"json" needs a JSON format. Pass other formats as "data".');
    }
    return { content: encodeUtf8(canonicalJson(payload.json, options.maxJsonDepth, true)), format };
  }
  const method = methodFor(parsed, options);
  const content = contentOf(payload.data as Data);
  return method
    ? { content: await method(await steady(content)), format }
    : { content, format, isGiven: true };
}

/** PCT §5.8.4 steps 1 to 5. */
export async function bind(
  input: Payload & MerkleOption,
  algorithm: HashAlgorithm,
  options: MethodOptions,
): Promise<Binding> {
  const { content, format, isGiven } = await canonicalContent(input, options);
  const chunkSize = input.merkle && (input.merkle.chunkSize ?? DEFAULT_CHUNK_SIZE);
  const { hash, length } = await digestOf(content, { algorithm, chunkSize }, isGiven);
  return {
    data_hash: hash,
    hash_algorithm: algorithm,
    hash_scope: chunkSize ? 'merkle_root' : 'full_payload',
    data_format: chunkSize
      ? `${format.replace(MERKLE_PARAMETERS, '')}; chunk-size=${chunkSize}; length=${length}`
      : format,
  };
}

const hashSchema = z.strictObject({
  ...payloadShape,
  ...merkleShape,
  ...methodOptionsShape,
  algorithm: z.optional(z.enum(['sha-256', 'sha-384', 'sha-512'])),
});

/**
 * The binding claims that a token for this data would have.
 *
 * @example
 * const { data_hash } = await hashData({ json: record });
 */
export async function hashData(
  input: Payload & MerkleOption & MethodOptions & { algorithm?: HashAlgorithm },
): Promise<Binding> {
  checkOptions('hashData', hashSchema, input);
  return bind(input, input.algorithm ?? 'sha-256', input);
}

/**
 * The canonical form, which is what is hashed, and what a Merkle tree's chunks are cut from.
 *
 * @example
 * await pipeline(canonicalData({ data: file, format: 'text/csv; canon=rfc4180' }), createWriteStream(path));
 */
export async function* canonicalData(input: Payload & MethodOptions): Chunks {
  yield* chunksOf((await canonicalContent(input, input)).content);
}

/**
 * Whether two forms have the same canonical bytes, so that a change between them needs no new token (PCT §5.8.6).
 *
 * @example
 * await canonicallyEqual({ json: record }, { data: indentedText, format: 'application/json' });
 */
export async function canonicallyEqual(
  a: Payload,
  b: Payload,
  options: MethodOptions = {},
): Promise<boolean> {
  const [first, second] = await Promise.all([bind(a, 'sha-256', options), bind(b, 'sha-256', options)]);
  return first.data_hash === second.data_hash;
}
