import * as z from 'zod/mini';
import { aFunction, aStore, aTimeout } from '../../base/options/check.ts';
import { PctError } from '../../base/refusal/error.ts';
import { warnOnce } from '../../base/refusal/warn.ts';
import { type Clock, secondsNow, systemClock } from '../../base/time/clock.ts';
import { DEFAULT_TIMEOUT_MS, withDeadline } from '../../base/time/deadline.ts';
import { type AuditEntry, type AuditFacts, toEntry } from '../record.ts';
import type { Quota, Store } from '../store/contract.ts';

/** One decision, for logs and metrics. It holds no token and no body content. */
export interface DecisionEvent {
  /** A copy of what was recorded. If the store failed, its decision is BLOCK with `store_unavailable`. */
  entry: AuditEntry;
  stored: boolean;
  durationMs: number;
  /** What the store threw, if it failed. */
  error?: unknown;
}

export type DecisionHook = (event: DecisionEvent) => unknown;

export interface AuditOptions {
  /** Every decision is stored here before it takes effect. */
  store: Store;
  clock?: Clock;
  /** How long a store, key server or function of yours may take before the answer is 503. 5,000 by default. */
  timeoutMs?: number;
  /** Called after each decision. It is not awaited, and what it throws changes nothing. */
  onDecision?: DecisionHook;
}

/** `AuditOptions`, to spread into the zod schema of a guard's options. */
export const auditOptionsShape = {
  store: aStore,
  clock: z.optional(aFunction),
  timeoutMs: z.optional(aTimeout),
  onDecision: z.optional(aFunction),
};

export type { AuditFacts };

/** The store as every scheme uses it: under a time limit, with one code for every failure. */
export interface Auditor {
  /** Seconds since the Unix epoch. */
  now(): number;
  /** @throws PctError `store_unavailable` */
  ask<T>(work: (store: Store) => Promise<T>): Promise<T>;
  /**
   * Stores a record, and resolves to its id. `startedAt` is `performance.now()` when the work on the decision began.
   *
   * @throws PctError `store_unavailable`
   */
  record(facts: AuditFacts, options?: { startedAt?: number }): Promise<string>;
  /**
   * Stores several records that are no decisions, in one call if the store has `appendMany`.
   *
   * @throws PctError `store_unavailable`
   */
  recordEvents(events: readonly Omit<AuditFacts, 'decision'>[]): Promise<void>;
  /**
   * Sees to it that the log shows why a request that `allowed` let through reached no handler. It adds a BLOCK,
   * unless `cause` is a refusal that this store already has under the same `request_id`. It never rejects.
   */
  overturn(allowed: AuditFacts & { audit_id: string; request_id: string }, cause: unknown): Promise<void>;
  /**
   * Takes one use from every quota, or resolves to the key of the first that is used up.
   *
   * @throws PctError `store_unavailable`
   */
  spend(quotas: readonly Quota[], now: number): Promise<string | undefined>;
  /**
   * Gives back quotas if the store lets it. If not they stay spent, which errs towards blocking.
   * Await it, since Workers cancel what is still under way when the response leaves.
   */
  refund(keys: readonly string[]): Promise<void>;
}

/** The BLOCK that follows the record of a pass, when the handler did not run after all. */
function reversalOf(allowed: AuditFacts, cause: unknown): AuditFacts {
  // Another guard's message is not known to be free of credentials and body content.
  const reason = 'The request was stopped after it had passed here, and its handler did not run.';
  return {
    ...allowed,
    audit_id: undefined,
    decision_timestamp: undefined,
    decision: 'BLOCK',
    code: cause instanceof PctError ? cause.code : 'guard_failed',
    checks_performed: [{ check_name: 'handler_reached', result: 'fail', reason }],
    details: { ...allowed.details, overturns: allowed.audit_id },
  };
}

export async function hasRefusal(store: Store, requestId: string, cause: unknown): Promise<boolean> {
  if (!(cause instanceof PctError && cause.auditId)) return false;
  for await (const { audit_id } of store.records({ requestId })) if (audit_id === cause.auditId) return true;
  return false;
}

async function notify(hook: DecisionHook, event: DecisionEvent): Promise<void> {
  try {
    await hook({ ...event, entry: structuredClone(event.entry) });
  } catch (error) {
    warnOnce('hook', 'onDecision threw, which changes no decision.', error);
  }
}

function unavailable(cause: unknown): never {
  const reason = 'The audit store failed or did not answer in time. Try again later.';
  throw new PctError('store_unavailable', reason, { cause });
}

export function createAuditor(options: AuditOptions): Auditor {
  const { store, clock = systemClock, timeoutMs = DEFAULT_TIMEOUT_MS, onDecision } = options;
  const now = (): number => secondsNow(clock);

  const ask = <T>(work: (store: Store) => Promise<T>): Promise<T> =>
    withDeadline(timeoutMs, () => work(store)).catch(unavailable);

  async function refund(keys: readonly string[]): Promise<void> {
    if (keys.length > 0) await ask(() => store.refund(keys)).catch(() => {});
  }

  function spend(quotas: readonly Quota[], at: number): Promise<string | undefined> {
    let spending: Promise<string | undefined> | undefined;
    return ask(() => {
      spending = store.spend(quotas, at);
      return spending;
    }).catch((error: unknown) => {
      // A store that was only slow may yet commit, for a request that has been refused.
      spending
        ?.then((usedUp) => (usedUp === undefined ? refund(quotas.map(({ key }) => key)) : undefined))
        .catch(() => {});
      throw error;
    });
  }

  async function record(facts: AuditFacts, { startedAt }: { startedAt?: number } = {}): Promise<string> {
    const entry = toEntry(facts, now());
    const hook = entry.decision ? onDecision : undefined;
    const elapsed = (): number => (startedAt === undefined ? 0 : performance.now() - startedAt);
    let appending: Promise<unknown> | undefined;
    try {
      await ask(() => {
        appending = store.append(entry);
        return appending;
      });
    } catch (failure) {
      // A store that was only slow may yet commit a pass, for a request that has been refused.
      if (entry.decision === 'ALLOW' || entry.decision === 'TRANSFORM') {
        appending?.then(() => store.append(toEntry(reversalOf(entry, failure), now()))).catch(() => {});
      }
      const refused: AuditEntry = { ...entry, decision: 'BLOCK', code: 'store_unavailable' };
      const error = (failure as PctError).cause;
      if (hook) void notify(hook, { entry: refused, stored: false, durationMs: elapsed(), error });
      else warnOnce('store', 'The audit store failed. Set onDecision to see every failure.', error);
      throw failure;
    }
    if (hook) void notify(hook, { entry, stored: true, durationMs: elapsed() });
    return entry.audit_id;
  }

  async function recordEvents(events: readonly AuditFacts[]): Promise<void> {
    if (store.appendMany && events.length > 1) {
      const entries = events.map((facts) => toEntry(facts, now()));
      await ask(async () => store.appendMany?.(entries));
    } else await Promise.all(events.map((facts) => record(facts)));
  }

  return {
    now,
    ask,
    spend,
    refund,
    record,
    recordEvents,
    async overturn(allowed, cause) {
      if (await ask(() => hasRefusal(store, allowed.request_id, cause)).catch(() => false)) return;
      await record(reversalOf(allowed, cause)).catch(() => {});
    },
  };
}
