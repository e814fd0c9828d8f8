import { InvalidArgumentError } from '@commander-js/extra-typings';
import { type ReadSealedOptions, readSealed } from '@pctkit/core/audit';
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

export function lastHash(text: string): string {
  if (/^[\da-f]{64}$/i.test(text)) return text.toLowerCase();
  throw new InvalidArgumentError('Write the record_hash of the last record that you have.');
}

/** Each line is a write of its own, so that a signal ends the output between two lines. */
export async function exportSealed(
  cli: Cli,
  store: SqlStore,
  options: Pick<ReadSealedOptions, 'after' | 'afterHash' | 'follow' | 'archive'>,
): Promise<void> {
  const stop = new AbortController();
  if (options.follow) for (const name of ['SIGTERM', 'SIGINT']) cli.host.signals.on(name, () => stop.abort());
  let lastFailure: string | undefined;
  function onRetry(error: unknown): void {
    const failure = messageOf(error);
    if (failure !== lastFailure) cli.note(`Waiting for the store. ${failure}`);
    lastFailure = failure;
  }
  try {
    for await (const item of readSealed(store, { ...options, signal: stop.signal, onRetry })) {
      lastFailure = undefined;
      if (item.damaged) cli.note(`Index ${item.index} has no record: a damaged row was sealed there.`);
      await cli.write(`${safeJson(item)}\n`);
    }
  } catch (error) {
    if (!isVerdict(error)) withArchiveHint(error);
    cli.note(`pctkit: ${messageOf(error)}`);
    cli.exitCode = EXIT.refused;
  }
}
