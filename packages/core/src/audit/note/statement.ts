import { platform } from '#platform';
import { fromBase64, toBase64 } from '../../base/bytes/base64.ts';
import { canonicalJson } from '../../base/json/canonical-value.ts';
import type { NoteSigner, NoteVerifier } from './key.ts';

/** What the log key signs inside a record, since anyone who can write to the store can add one. */
export interface Statement {
  kind: 'gap' | 'archive';
  facts: object;
}

/** It has two lines, so its signature can never pass as a checkpoint's. */
const textOf = ({ kind, facts }: Statement): string =>
  `pctkit-${kind}@v1\n${platform.sha256Hex(canonicalJson(facts))}\n`;

export const signStatement = async (statement: Statement, key: NoteSigner): Promise<string> =>
  toBase64(await key.sign(textOf(statement)));

export async function isSignedBy(
  key: NoteVerifier,
  statement: Statement,
  signature: string,
): Promise<boolean> {
  const [text, bytes] = [textOf(statement), fromBase64(signature)];
  for (const { verify } of [key, ...key.earlier]) if (bytes && (await verify(text, bytes))) return true;
  return false;
}
