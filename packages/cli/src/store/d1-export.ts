import { createReadStream, rmSync } from 'node:fs';
import { mkdtemp, open, stat } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { markedEncoding } from '@pctkit/core/internal';
import { loadD1Export } from '@pctkit/sql';
import type { Cli } from '../command/cli.ts';
import { linesOf } from '../files/lines.ts';
import { progressBar } from '../terminal/progress.ts';

/** Goes by the file's content. Whatever cannot be read is left for the store to explain. */
export async function isD1Export(path: string): Promise<boolean> {
  try {
    if (!(await stat(path)).isFile()) return false;
    const file = await open(path);
    const { buffer } = await file.read(Buffer.alloc(256)).finally(() => file.close());
    const start = new TextDecoder(markedEncoding(buffer)).decode(buffer);
    return /^\s*(PRAGMA|CREATE TABLE|INSERT INTO|--) /.test(start);
  } catch {
    return false;
  }
}

/** Gives a SQLite file with the export's log, and what deletes that. */
export async function copyOfD1Export(cli: Cli, path: string): Promise<{ copy: string; remove(): void }> {
  const bar = progressBar(cli.host.stderr, (await stat(path)).size);
  async function* chunks(): AsyncIterable<Uint8Array> {
    for await (const chunk of createReadStream(path)) {
      bar.advance(chunk.length);
      yield chunk;
    }
  }
  const folder = await mkdtemp(join(tmpdir(), 'pctkit-d1-'));
  const copy = join(folder, 'audit.db');
  const remove = (): void => rmSync(folder, { recursive: true, force: true });
  try {
    await loadD1Export(linesOf(chunks(), path), copy);
    return { copy, remove };
  } catch (error) {
    remove();
    throw error;
  } finally {
    bar.end();
  }
}
