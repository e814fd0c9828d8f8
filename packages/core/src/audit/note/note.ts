import { bytesToHex, concatBytes, hexToBytes } from '@noble/hashes/utils.js';
import { fromBase64, toBase64 } from '../../base/bytes/base64.ts';
import { PctError } from '../../base/refusal/error.ts';
import { isKeyName, type NoteSigner, type NoteVerifier } from './key.ts';
import { asWritten } from './text.ts';

/** c2sp.org/signed-note. Its text means nothing until `checkSignature` has passed. */
export interface Note {
  text: string;
  signatures: { name: string; id: string; signature: Uint8Array }[];
}

/** Room for the 16 signatures that a verifier must accept, at the size of post-quantum ones. */
const LONGEST_NOTE = 128 * 1024;
const MOST_SIGNATURES = 100;
const ID_SIZE = 4;
const DASH = '\u2014';

export const notACheckpoint = (why: string): PctError =>
  new PctError('checkpoint_invalid', `The checkpoint ${why}. Pass it exactly as the sealer gave it.`);

function signatureIn(line: string): Note['signatures'][number] {
  const [dash, name = '', encoded = '', ...rest] = line.split(' ');
  if (dash !== DASH) {
    throw notACheckpoint(
      'has a signature line that does not begin with an em dash, as after a change of encoding from UTF-8',
    );
  }
  const bytes = fromBase64(encoded);
  if (!isKeyName(name) || !bytes || bytes.length <= ID_SIZE || rest.length > 0)
    throw notACheckpoint('has a signature line that is cut or damaged');
  return { name, id: bytesToHex(bytes.subarray(0, ID_SIZE)), signature: bytes.subarray(ID_SIZE) };
}

/** @throws PctError `checkpoint_invalid` */
export function parseNote(given: string): Note {
  if (given.length > LONGEST_NOTE) throw notACheckpoint('is over 128 KiB, and a real one is a few lines');
  const note = asWritten(given);
  if (/[^\n -\u{10ffff}]|\p{Cs}/u.test(note)) throw notACheckpoint('holds a control character');
  const end = note.lastIndexOf('\n\n');
  if (end < 0) throw notACheckpoint('is not a signed note: it has no empty line with a signature after it');
  const lines = note.slice(end + 2, -1).split('\n');
  if (lines.length > MOST_SIGNATURES) throw notACheckpoint(`has over ${MOST_SIGNATURES} signatures`);
  return { text: note.slice(0, end + 1), signatures: lines.map(signatureIn) };
}

/**
 * Signatures of other keys, such as a witness's, are passed over.
 *
 * @throws PctError `key_unknown` or `signature_invalid`
 */
export async function checkSignature({ text, signatures }: Note, key: NoteVerifier): Promise<void> {
  const ours = [key, ...key.earlier].flatMap((known) =>
    signatures
      .filter(({ name, id }) => name === known.name && id === known.id)
      .map(({ signature }) => ({ known, signature })),
  );
  if (ours.length === 0) {
    const other = `${signatures[0]?.name.slice(0, 256)}+${signatures[0]?.id}`;
    const message = `The checkpoint is signed by the key ${other}, and not by ${key.name}+${key.id}. Is it of this log, and of its present key?`;
    throw new PctError('key_unknown', message);
  }
  for (const { known, signature } of ours) {
    if (!(await known.verify(text, signature)))
      throw new PctError('signature_invalid', "The checkpoint's signature fails: it was edited or forged.");
  }
}

/** It checks no signature. */
export const namesKey = (note: string, key: NoteVerifier): boolean =>
  parseNote(note).signatures.some(({ name, id }) => name === key.name && id === key.id);

export async function signNote(text: string, key: NoteSigner): Promise<string> {
  const signature = concatBytes(hexToBytes(key.id), await key.sign(text));
  return `${text}\n${DASH} ${key.name} ${toBase64(signature)}\n`;
}
