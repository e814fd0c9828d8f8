import type { ArchiveFiles } from '@pctkit/core/audit';
import { OptionError } from '@pctkit/core/internal';
import { builtIn } from '../sqlite/built-in.ts';

/** A new name is durable only once its folder is synced. Windows cannot do that, and need not. */
async function syncFolder(path: string): Promise<void> {
  if (process.platform === 'win32') return;
  const folder = await builtIn('node:fs/promises').open(path, 'r');
  await folder.sync().finally(() => folder.close());
}

const ifAbsent =
  <T>(value: T) =>
  (error: NodeJS.ErrnoException): T => {
    if (error.code === 'ENOENT') return value;
    throw error;
  };

/**
 * A folder of archive files. The first file makes it, but not the folder above, which may be a volume that is
 * not mounted.
 *
 * @example
 * await archiveLog(store, { before: Date.parse('2026-01-01') / 1000, to: archiveFolder('/mnt/audit/archive') });
 */
export function archiveFolder(path: string): Required<ArchiveFiles> {
  if (typeof path !== 'string' || path === '' || /^\w\w+:\/\//.test(path))
    throw new OptionError('archiveFolder', "pass the path of a folder, such as 'archive'.");
  const fs = builtIn('node:fs/promises');
  const { dirname, join, resolve } = builtIn('node:path');
  const folder = resolve(path);

  return {
    async put(name, bytes) {
      await fs.mkdir(folder).catch((error: NodeJS.ErrnoException) => {
        if (error.code !== 'EEXIST') throw error;
      });
      const partial = join(folder, `${name}.${crypto.randomUUID()}.partial`);
      try {
        await fs.writeFile(partial, bytes, { flag: 'wx', mode: 0o640, flush: true });
        await fs.rename(partial, join(folder, name));
      } catch (error) {
        await fs.unlink(partial).catch(() => {});
        throw error;
      }
      await syncFolder(folder);
      // Whoever made a folder that cannot be listed from above, it was not this.
      await syncFolder(dirname(folder)).catch((error: NodeJS.ErrnoException) => {
        if (error.code !== 'EACCES') throw error;
      });
    },
    async get(name) {
      // Opening a pipe would wait for good.
      if (!(await fs.stat(join(folder, name)).catch(ifAbsent(undefined)))?.isFile()) return null;
      const file = await fs.open(join(folder, name)).catch(ifAbsent(undefined));
      if (!file) return null;
      const chunks = file.createReadStream({ highWaterMark: 1024 * 1024 })[Symbol.asyncIterator]();
      const body = new ReadableStream<Uint8Array>({
        async pull(controller) {
          const { done, value } = await chunks.next();
          if (done) controller.close();
          else controller.enqueue(value);
        },
        cancel: async () => void (await chunks.return?.()),
      });
      return { body };
    },
    async list({ prefix }) {
      const names = await fs.readdir(folder).catch(ifAbsent<string[]>([]));
      return { objects: names.filter((name) => name.startsWith(prefix)).map((key) => ({ key })) };
    },
    delete: (name) => fs.rm(join(folder, name), { force: true }),
  };
}
