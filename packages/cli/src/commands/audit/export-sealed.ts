import { InvalidArgumentError } from '@commander-js/extra-typings';
import { type ArchiveOptions, readSealed } from '@pctkit/core/audit';
import type { SqlStore } from '@pctkit/sql';
import type { Cli } from '../../command/cli.ts';
import { EXIT, messageOf } from '../../command/failure.ts';
import { safeJson } from '../../terminal/safe.ts';
import { withArchiveHint } from './archive-option.ts';
import { isVerdict } from './log-files.ts';

export function lastIndex(text: string): number {
  if (/^(-1|\d{1,15})$/.test(text)) return Number(text);
  throw new InvalidArgumentError('Write the last index that you have, or -1 to begin with the first record.');
}

/** Each line is a write of its own, so that a signal ends the output between two lines. */
export async function exportSealed(
  cli: Cli,
  store: SqlStore,
  { after, follow, archive }: { after: number; follow?: boolean } & Pick<ArchiveOptions, 'archive'>,
): Promise<void> {
  const stop = new AbortController();
  if (follow) for (const name of ['SIGTERM', 'SIGINT']) cli.host.signals.on(name, () => stop.abort());
  let lastFailure: string | undefined;
  function onRetry(error: unknown): void {
    const failure = messageOf(error);
    if (failure !== lastFailure) cli.note(`Waiting for the store. ${failure}`);
    lastFailure = failure;
  }
  try {
    for await (const item of readSealed(store, { after, follow, archive, signal: stop.signal, onRetry })) {
      lastFailure = undefined;
      await cli.write(`${safeJson(item)}\n`);
    }
  } catch (error) {
    if (!isVerdict(error)) withArchiveHint(error);
    cli.note(`pctkit: ${messageOf(error)}`);
    cli.exitCode = EXIT.refused;
  }
}
