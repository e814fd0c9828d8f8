import { toBase64 } from '../../base/bytes/base64.ts';
import { PctError } from '../../base/refusal/error.ts';
import type { TreeHead } from '../tree/hash.ts';
import type { NoteSigner, NoteVerifier } from './key.ts';
import { checkSignature, type Note, notACheckpoint, parseNote, signNote } from './note.ts';
import { countIn, hashIn } from './text.ts';

/** c2sp.org/tlog-checkpoint */
export interface LogHead extends TreeHead {
  origin: string;
}

function headIn({ text }: Note): LogHead {
  const lines = text.slice(0, -1).split('\n');
  const [origin, size, root] = [lines[0], countIn(lines[1]), hashIn(lines[2])];
  if (!origin || size === undefined || !root || lines.includes(''))
    throw notACheckpoint('does not have an origin, a size and a root hash, each on a line of its own');
  return { origin, size, root };
}

/** What a checkpoint says, for one who has no key and passes it on to one who has. */
export const statedHead = (checkpoint: string): LogHead => headIn(parseNote(checkpoint));

/** @throws PctError `checkpoint_invalid`, `key_unknown` or `signature_invalid` */
export async function verifiedHead(checkpoint: string, key: NoteVerifier): Promise<LogHead> {
  const note = parseNote(checkpoint);
  const head = headIn(note);
  await checkSignature(note, key);
  if (head.origin !== key.name)
    throw new PctError('key_unknown', `The checkpoint is of another log than ${key.name}.`);
  return head;
}

export const signHead = ({ size, root }: TreeHead, key: NoteSigner): Promise<string> =>
  signNote(`${key.name}\n${size}\n${toBase64(root)}\n`, key);
