import { createReadStream } from 'node:fs';
import { decodeText, flawOf, parseJson } from '@pctkit/core/internal';
import { blaming, UsageError } from '../command/failure.ts';
import { lineAfter, oddSpaceFault } from '../terminal/typography.ts';
import { type Content, checkFitsInMemory } from './memory.ts';

/** Keys, claims and tokens are small. Past this, the data was named in their place. */
const LARGEST_FILE = 64 * 1024 * 1024;

/** Says what is wrong with a path in words that lead to the fix. */
export function pathFault(path: string, error: unknown): unknown {
  const { code } = Object(error) as NodeJS.ErrnoException;
  if (code === 'ENOENT') return new UsageError(`${path} does not exist. Check the path.`);
  return code === 'EISDIR' ? new UsageError(`${path} is a folder. Name a file.`) : error;
}

/** Runs `work` on a file or folder, and names that in whatever it throws. */
export const atPath = <T>(path: string, work: () => Promise<T>): Promise<T> =>
  blaming(path, () => work().catch((error: unknown) => Promise.reject(pathFault(path, error))));

/** All of a stream that should be short. */
export async function collect(source: AsyncIterable<Uint8Array>, name: string): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of source) {
    size += chunk.length;
    if (size > LARGEST_FILE) throw new UsageError(`${name} is larger than 64 MiB. Is it the right file?`);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** The whole of a small file, or of a pipe such as `/dev/stdin`. */
export const readBytes = (path: string): Promise<Uint8Array> =>
  atPath(path, () => collect(createReadStream(path), path));

function decoded(bytes: Uint8Array, path: string): string {
  try {
    return decodeText(bytes);
  } catch {
    const [before = ''] = new TextDecoder().decode(bytes).split('\ufffd', 1);
    throw new UsageError(
      `${path}, line ${lineAfter(before)}: the text is not valid UTF-8. Save it as UTF-8.`,
    );
  }
}

/** Text as people save it: UTF-8, or UTF-16 with its byte-order mark. It is never empty. */
export function textIn(bytes: Uint8Array, path: string, content: Content = 'settings'): string {
  const text = decoded(bytes, path);
  if (text.includes('\0')) {
    throw new UsageError(`${path} is binary, UTF-32, or UTF-16 with no byte-order mark. Save it as UTF-8.`);
  }
  if (text.trim() === '') throw new UsageError(`${path} is empty.`);
  checkFitsInMemory(text, path, content);
  return text;
}

export const readText = async (path: string, content?: Content): Promise<string> =>
  textIn(await readBytes(path), path, content);

/** JSON, with duplicate keys and rounded integers refused. A fault's place is given as a line. */
export async function readJson(path: string): Promise<unknown> {
  return jsonIn(await readText(path, 'bulk'), path);
}

export function jsonIn(text: string, path: string): unknown {
  const bytes = Buffer.from(text);
  try {
    return parseJson(bytes);
  } catch (error) {
    const { offset, fault } = flawOf(error) ?? {};
    if (offset === undefined) throw new UsageError(`${path}: ${(error as Error).message}`);
    const line = lineAfter(bytes.toString('utf8', 0, offset));
    const oddSpace = oddSpaceFault(bytes.toString('utf8', offset, offset + 3).charAt(0));
    if (oddSpace) throw new UsageError(`${path}, line ${line}: the JSON ${oddSpace}.`);
    const syntax =
      'has a syntax error. Write JSON: straight double quotes, no comments and no trailing commas';
    throw new UsageError(`${path}, line ${line}: the JSON ${fault ?? syntax}.`);
  }
}
