import { constants } from 'node:fs';
import { chown, copyFile, link, open, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { blaming, UsageError } from '../command/failure.ts';
import { atPath, pathFault } from './read.ts';

const OWNER_ONLY = 0o600;
const LOCK_RETRY_MS = 25;
const LOCK_ATTEMPTS = 400;

const codeOf = (error: unknown): string | undefined => (error as NodeJS.ErrnoException).code;

/** A new name survives a power cut only once its folder is flushed. Windows cannot open a folder. */
async function flushFolder(path: string): Promise<void> {
  const folder = await open(dirname(path)).catch(() => undefined);
  await folder?.sync().catch(() => {});
  await folder?.close();
}

/** Writes a draft beside `path`, whole and flushed, for `publish` to put in its place in one step. */
async function viaDraft(
  path: string,
  text: string,
  publish: (draft: string) => Promise<void>,
): Promise<void> {
  const draft = `${path}.${crypto.randomUUID()}.tmp`;
  try {
    await writeFile(draft, text, { flag: 'wx', mode: OWNER_ONLY, flush: true });
    await publish(draft);
  } finally {
    await rm(draft, { force: true });
  }
  await flushFolder(path);
}

/** Makes a file that only its owner can read. It fails if the file exists, even one made a moment ago. */
export function createPrivateFile(path: string, text: string): Promise<void> {
  // Unlike a rename, a link never replaces. The copy is for file systems that have no links.
  const publish = (draft: string): Promise<void> =>
    link(draft, path).catch(() => copyFile(draft, path, constants.COPYFILE_EXCL));
  return blaming(path, () =>
    viaDraft(path, text, publish).catch((error: unknown) => {
      if (codeOf(error) !== 'EEXIST') throw pathFault(dirname(path), error);
      throw new UsageError(`${path} already exists, and is never overwritten. Choose another name.`);
    }),
  );
}

/** Makes or replaces a private file in one step. Of writers that race, the last stands. */
export const replacePrivateFile = (path: string, text: string): Promise<void> =>
  viaDraft(path, text, (draft) => rename(draft, path));

/** A lock is never broken for its age: a slow holder would then overwrite its successor's change. */
async function takeLock(lock: string): Promise<void> {
  for (let attempt = 0; attempt < LOCK_ATTEMPTS; attempt++) {
    try {
      return await writeFile(lock, `${process.pid}\n`, { flag: 'wx', mode: OWNER_ONLY });
    } catch (error) {
      if (codeOf(error) !== 'EEXIST') throw error;
      await sleep(LOCK_RETRY_MS);
    }
  }
  throw new UsageError(`Another pctkit holds ${lock}. If none is running, delete that file and try again.`);
}

/** A file changed under sudo must stay readable by the service that owns it. */
async function keepOwner(original: string, draft: string): Promise<void> {
  if (process.getuid?.() !== 0) return;
  const { uid, gid } = await stat(original);
  await chown(draft, uid, gid);
}

/** Replaces a private file in one step. `change` reads it and gives the new text, while other writers wait. */
export function updatePrivateFile(path: string, change: () => Promise<string>): Promise<void> {
  return blaming(path, async () => {
    const target = await atPath(path, () => realpath(path));
    const lock = `${target}.lock`;
    await takeLock(lock);
    try {
      await viaDraft(target, await change(), async (draft) => {
        await keepOwner(target, draft);
        await rename(draft, target);
      });
    } finally {
      await rm(lock, { force: true });
    }
  });
}
