import type { LogEntry, Store } from './contract.ts';

const MOST_ATTEMPTS = 1000;

/** Adds entries at the end of a log, wherever other writers have brought that. */
export async function appendToLog(store: Store, log: string, entries: readonly LogEntry[]): Promise<void> {
  for (let attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
    const length = ((await store.lastLogEntry(log))?.position ?? -1) + 1;
    if (await store.extendLog(log, length, entries)) return;
  }
  throw new Error('Too many are writing to one log at once.');
}
