import { stat } from 'node:fs/promises';
import { Option } from '@commander-js/extra-typings';
import { PctError } from '@pctkit/core';
import type { ArchiveOptions } from '@pctkit/core/audit';
import { archiveFolder } from '@pctkit/sql';
import { UsageError } from '../../command/failure.ts';
import { someText, startTime } from '../../command/values.ts';
import { atPath } from '../../files/read.ts';

export interface ArchiveFlags {
  archive?: string;
  deletedBefore?: number;
}

export const archiveOption = (): Option<'--archive <folder>', undefined, undefined, string> =>
  new Option('--archive <folder>', 'also read the files that "audit archive" wrote there').argParser(
    someText,
  );

export const deletedBeforeOption = (): Option<'--deleted-before <time>', undefined, undefined, number> =>
  new Option(
    '--deleted-before <time>',
    'with --archive: files whose records are all older than this have been deleted',
  ).argParser(startTime);

/** A mistyped folder is the user's to mend, and must not be reported as lost history. */
export async function openArchive({ archive: path, deletedBefore }: ArchiveFlags): Promise<ArchiveOptions> {
  if (path === undefined) {
    if (deletedBefore !== undefined) throw new UsageError('--deleted-before goes with --archive.');
    return {};
  }
  if (!(await atPath(path, () => stat(path))).isDirectory())
    throw new UsageError(`${path} is a file. Give --archive the folder that holds the archive files.`);
  return { archive: archiveFolder(path), ...(deletedBefore !== undefined && { deletedBefore }) };
}

/** Throws the error again, with the way to reach an archived record if that is the cause. */
export function withArchiveHint(error: unknown): never {
  if (!(error instanceof PctError && error.code === 'record_archived')) throw error;
  throw new UsageError(`${error.message} Name the archive's folder with --archive.`);
}
