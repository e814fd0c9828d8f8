import { createReadStream } from 'node:fs';
import { rename, rm, writeFile } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import { decodeText } from '../../base/bytes/text.ts';

/** Far past any token. A verifier refuses what was read of a longer file, and records that. */
const MOST_BYTES = 16 * 1024 * 1024;

/**
 * The token in `FILE.pct`, or nothing if there is no such file.
 *
 * @example
 * await verifier.verify({ token: await readSidecar(path), data: createReadStream(path), action, purpose });
 */
export async function readSidecar(dataPath: string): Promise<string | undefined> {
  const bytes = await buffer(createReadStream(`${dataPath}.pct`, { end: MOST_BYTES })).catch(
    (error: NodeJS.ErrnoException) => {
      if (error.code !== 'ENOENT') throw error;
    },
  );
  if (!bytes) return undefined;
  try {
    return decodeText(bytes).trim();
  } catch {
    // The verifier refuses this as malformed, and records it.
    return bytes.toString('latin1');
  }
}

/** Writes `FILE.pct` in one step, so that no reader sees half a token. Resolves to its path. */
export async function writeSidecar(dataPath: string, token: string): Promise<string> {
  const path = `${dataPath}.pct`;
  const draft = `${path}.${crypto.randomUUID()}`;
  try {
    await writeFile(draft, `${token}\n`, { flag: 'wx', flush: true });
    await rename(draft, path);
  } finally {
    await rm(draft, { force: true });
  }
  return path;
}
