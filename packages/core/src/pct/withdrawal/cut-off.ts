import type { Store } from '../../audit/store/contract.ts';
import type { Claims } from '../claims/types.ts';
import { freshKey, nameOf, subjectKey } from './keys.ts';

/** One withdrawal by a subject. Each covers all that the one before it did. */
export interface CutOff {
  /** The `request_id` of its records. */
  id: string;
  /** Seconds since the Unix epoch. A token that was issued then or before is withdrawn. */
  at: number;
  /** Whether every descendant was reached. It is for reports: no decision depends on it. */
  isFinished: boolean;
}

/** `key` is a `subjectKey`. `length` is that of its log. */
async function lastCutOff(store: Store, key: string): Promise<{ cutOff?: CutOff; length: number }> {
  const entry = await store.lastLogEntry(key);
  return entry ? { cutOff: JSON.parse(entry.value), length: entry.position + 1 } : { length: 0 };
}

const add = (store: Store, key: string, length: number, cutOff: CutOff): Promise<boolean> =>
  store.extendLog(key, length, [{ value: JSON.stringify(cutOff), tags: [] }]);

/** Puts a withdrawal into force. Each call is a new one: a repeat cannot be told from a second withdrawal. */
export async function addCutOff(store: Store, key: string, now: number): Promise<CutOff> {
  // The flag only sends readers to the log, so the entry takes effect in one step.
  await store.flag(key);
  for (;;) {
    const { cutOff: last, length } = await lastCutOff(store, key);
    const cutOff = { id: crypto.randomUUID(), at: Math.max(now, last?.at ?? now), isFinished: false };
    if (await add(store, key, length, cutOff)) return cutOff;
  }
}

export async function finishCutOff(store: Store, key: string, cutOff: CutOff): Promise<void> {
  const { cutOff: last, length } = await lastCutOff(store, key);
  // The last entry is the one in force, so a later withdrawal must keep that place.
  if (last?.id === cutOff.id) await add(store, key, length, { ...cutOff, isFinished: true });
}

/**
 * For a token that is being issued. Whole seconds on several clocks cannot tell whether it came before a withdrawal or
 * after, so it is noted if it came after. Await this before it is recorded, when a withdrawal could find it. Pass
 * `begunAt` if the issuing began a while ago.
 */
export async function noteIfFresh(store: Store, claims: Claims, begunAt = Infinity): Promise<void> {
  const key = subjectKey(claims.issuer, claims.subject_id);
  if ((await store.flagged([key])).length === 0) return;
  const { cutOff } = await lastCutOff(store, key);
  if (cutOff && cutOff.at <= begunAt) await store.flag(freshKey(nameOf(claims), cutOff.id));
}

export async function isBeforeCutOff(store: Store, claims: Claims): Promise<boolean> {
  const { cutOff } = await lastCutOff(store, subjectKey(claims.issuer, claims.subject_id));
  if (!cutOff || claims.issued_at > cutOff.at) return false;
  return (await store.flagged([freshKey(nameOf(claims), cutOff.id)])).length === 0;
}
