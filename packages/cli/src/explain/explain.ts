import { createHash } from 'node:crypto';
import type { Claims } from '@pctkit/core';
import { type Form, jsonForms } from './json-forms.ts';

/** Why a token's `data_hash` does not match its data, as far as that can be guessed. */
export interface Explanation {
  /** The form of the data that was hashed, if one was found. */
  hashed: string | null;
  /** How the hash was written, if one was found. */
  encoding: string | null;
  message: string;
}

const MIB = 1024 * 1024;
const LARGEST_DATA = MIB;
/** All the forms together. */
const MOST_HASHED = 64 * MIB;

const ENCODINGS: Record<string, (digest: Buffer) => string> = {
  base64url: (digest) => digest.toString('base64url'),
  base64: (digest) => digest.toString('base64'),
  hex: (digest) => digest.toString('hex'),
  'upper-case hex': (digest) => digest.toString('hex').toUpperCase(),
  'hex, and that in base64url': (digest) => Buffer.from(digest.toString('hex')).toString('base64url'),
};

const ENDINGS = [
  ['', ''],
  ['\n', '; a last newline (as jq and echo add)'],
] as const;

const unpadded = (text: string): string => text.replace(/==?$/, '');
const notFound = (message: string): Explanation => ({ hashed: null, encoding: null, message });

/** Passes data on, and keeps a copy if it is small, since standard input can be read only once. */
export function keeping(source: AsyncIterable<Uint8Array>): {
  data: AsyncIterable<Uint8Array>;
  /** Nothing, unless all of it has passed. */
  kept(): Uint8Array | undefined;
} {
  let whole: Uint8Array | undefined;
  async function* pass(): AsyncIterable<Uint8Array> {
    const chunks: Uint8Array[] = [];
    let size = 0;
    for await (const chunk of source) {
      size += chunk.length;
      if (size <= LARGEST_DATA) chunks.push(Buffer.from(chunk));
      yield chunk;
    }
    if (size <= LARGEST_DATA) whole = Buffer.concat(chunks);
  }
  return { data: pass(), kept: () => whole };
}

function* formsOf(bytes: Uint8Array): Generator<Form> {
  yield { description: "the file's bytes", content: bytes };
  yield* jsonForms(bytes);
  if (bytes.at(-1) === 0x0a)
    yield { description: "the file's bytes without the last newline", content: bytes.subarray(0, -1) };
}

function found(hashed: string, encoding: string): Explanation {
  const written = encoding === 'base64url' ? '' : ` It is written in ${encoding}, where base64url is needed.`;
  const fix = 'The issuer should hash the very bytes that it sends, or their RFC 8785 form.';
  return { hashed, encoding, message: `data_hash is the hash of ${hashed}.${written} ${fix}` };
}

/** Tries the forms that issuers hash by mistake. It is a guess for a person, and no part of any decision. */
export function explainHash(claims: Claims, bytes: Uint8Array | undefined): Explanation {
  if (claims.hash_scope !== 'full_payload') return notFound('Other forms are not tried for a Merkle root.');
  if (!bytes) return notFound('Other forms are tried only for data of up to 1 MiB that was read to its end.');
  const signed = unpadded(claims.data_hash);
  let hashed = 0;
  for (const { description, content } of formsOf(bytes)) {
    hashed += content.length;
    if (hashed > MOST_HASHED) return notFound('None of the first forms matches. Try a smaller sample.');
    const hash = createHash(claims.hash_algorithm.replace('-', '')).update(content);
    for (const [ending, trait] of ENDINGS) {
      const digest = hash.copy().update(ending).digest();
      const match = Object.entries(ENCODINGS).find(([, encode]) => unpadded(encode(digest)) === signed);
      if (match) return found(description + trait, match[0]);
    }
  }
  return notFound(
    'data_hash matches none of the usual forms of this data, so it is probably for other data.',
  );
}
