import type { Auditor } from '../../audit/auditor/auditor.ts';
import { REPLAY_MARGIN_SECONDS } from '../../base/time/replay.ts';
import { type Finding, findingOf } from '../checks/check.ts';
import { REPLAYED, usedKey } from '../checks/expiry.ts';
import type { Claims } from '../claims/types.ts';
import type { AuditLog } from '../issuer/record-token.ts';

/** A token's use, as one store has it. It is given back once no decision rests on it. */
interface Mark {
  key: string;
  log: AuditLog;
  holders: number;
}

/** The marks that one request has made, by their keys. Its stacked guards share them, so it is not its own replay. */
export type RequestMarks = Map<string, Set<Mark>>;

/** Marks `key` until `until` has passed, and resolves to whether it was unmarked. */
async function isFirstUse(auditor: Auditor, key: string, until: number): Promise<boolean> {
  const quota = { key, limit: 1, expiresAt: until + REPLAY_MARGIN_SECONDS };
  return (await auditor.spend([quota], auditor.now())) === undefined;
}

/** Two store objects can be one database, as when each is made from a Worker's `env`. A mark in one then shows in both. */
async function isOneDatabase(one: Auditor, other: Auditor): Promise<boolean> {
  const key = `pct:probe:${crypto.randomUUID()}`;
  const now = Math.max(one.now(), other.now());
  return (await isFirstUse(one, key, now)) && !(await isFirstUse(other, key, now));
}

/** This request's mark on the token in `log`'s store, made now if need be. Nothing, if another request made it. */
async function markFor(log: AuditLog, claims: Claims, marks: RequestMarks): Promise<Mark | undefined> {
  const key = usedKey(claims);
  const held = [...(marks.get(key) ?? [])];
  const own = held.find((mark) => mark.log.store === log.store);
  if (own) return own;
  if (await isFirstUse(log.auditor, key, claims.expires_at)) return { key, log, holders: 0 };
  for (const mark of held) if (await isOneDatabase(mark.log.auditor, log.auditor)) return mark;
  return undefined;
}

/** Marks a token as used, across every verifier that shares the store. It fails if the token was used before. */
export async function useUp(
  log: AuditLog,
  claims: Claims,
  marks: RequestMarks = new Map(),
): Promise<{ failure?: Finding; giveBack?: () => Promise<void> }> {
  try {
    const mark = await markFor(log, claims, marks);
    if (!mark) return { failure: REPLAYED };
    mark.holders++;
    const held = (marks.get(mark.key) ?? new Set<Mark>()).add(mark);
    marks.set(mark.key, held);
    return {
      async giveBack() {
        if (--mark.holders === 0 && held.delete(mark)) await mark.log.auditor.refund([mark.key]);
      },
    };
  } catch (error) {
    return { failure: findingOf(error) };
  }
}
