import * as z from 'zod/mini';
import { ifNamed, withMethods } from '../../base/options/check.ts';
import { OptionError } from '../../base/options/error.ts';
import type { Volume } from './catalog.ts';

/** Where archive files are kept. An R2 bucket is one as it is, and `archiveFolder` of @pctkit/sql makes one. */
export interface ArchiveFiles {
  /** Resolves once the file is durable. Until then, its name must not show a part of it. */
  put(name: string, bytes: Uint8Array): Promise<unknown>;
  /** Null if there is no such file. */
  get(name: string): Promise<{ body: ReadableStream<Uint8Array> } | null>;
  /** With these two, what an interrupted run left behind is cleared away. */
  list?(options: {
    prefix: string;
    cursor?: string;
  }): Promise<{ objects: { key: string }[]; cursor?: string }>;
  delete?(name: string): Promise<unknown>;
}

export interface ArchiveOptions {
  /** The files that `archiveLog` wrote. With them, the whole history is verified. */
  archive?: ArchiveFiles;
  /** Seconds since the Unix epoch. Files whose records are all older have been deleted, and are not looked for. */
  deletedBefore?: number;
}

export const someFiles: z.ZodMiniType = withMethods('an R2 bucket, or archiveFolder(path)', 'put', 'get');

/** Milliseconds would take in every record. */
const YEAR_5000 = 95_617_584_000;

export const someSeconds: z.ZodMiniType = z
  .number()
  .check(z.maximum(YEAR_5000, 'must be seconds since 1970, not milliseconds'));

export const archiveOptionsShape: Record<keyof ArchiveOptions, z.ZodMiniType> = {
  archive: ifNamed(someFiles),
  deletedBefore: z.optional(someSeconds),
};

/** Which files a verifier passes over. */
export function unreadUnder(where: string, options: ArchiveOptions): (volume: Volume) => boolean {
  const { archive, deletedBefore } = options;
  if (!archive && deletedBefore !== undefined)
    throw new OptionError(where, '"deletedBefore" needs "archive".');
  return ({ to }) => !archive || to < (deletedBefore ?? -Infinity);
}
