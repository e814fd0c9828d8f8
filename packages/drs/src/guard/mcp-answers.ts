import type { GuardRequest } from '@pctkit/core/guard';
import { warnOnce } from '@pctkit/core/internal';
import { hashOf } from '../hash/hash.ts';
import { answerWatcher, type Listener, whenAll } from '../mcp/answers.ts';
import { checkFree, endsCall } from '../mcp/ids.ts';
import type { Scope } from '../mcp/marks.ts';
import { noteOwner } from '../mcp/owners.ts';
import { noteEvent } from '../mcp/streams.ts';
import type { Drs } from './admit.ts';

export type Admitted = Drs & { id: string | number | null };

/** A request that came with bundles, and has passed. */
export interface Exchange {
  /** Its messages that had a bundle. */
  admitted: readonly Admitted[];
  /** Those of them that are calls. */
  calls: readonly Admitted[];
  /** The ids of all its messages. */
  ids: readonly unknown[];
  /** Whose its response is. */
  owner: string;
  /** The marks by which it holds its ids. */
  held: string[];
}

/** Most answers have no handle. */
const MAY_HOLD_HANDLE = /"(?:taskId|requestState)"/;

// The tool has run, so its answer goes out all the same.
const warnOfLoss = (error: unknown): void =>
  warnOnce(
    'mcp-owner',
    'The store failed to keep the owner of an MCP task, state or stream, so nobody can use it.',
    error,
  );

/** While the store fails, events do not wait for it, or a long stream would wait out its time limit at each. */
function eventNoter(scope: Scope, owner: string): Listener['onEventId'] {
  let isFailing = false;
  return (eventId) => {
    const noted = noteEvent(scope, eventId, owner).then(
      () => {
        isFailing = false;
      },
      (error: unknown) => {
        isFailing = true;
        warnOfLoss(error);
      },
    );
    return isFailing ? undefined : noted;
  };
}

function listenerFor(scope: Scope, { admitted, calls, ids, owner, held }: Exchange): Listener {
  const { auditor, toolServer } = scope;
  const awaited = new Set(admitted.map(({ id }) => id as unknown));

  function noteHandles(id: unknown, result: unknown): Promise<void> | undefined {
    const call = calls.find((each) => each.id === id);
    if (!call) return undefined;
    const caller = { toolServer, chain: hashOf(call.bundle.receipts.at(-1) as string), tool: call.args.tool };
    return noteOwner(auditor.ask, caller, call.auditId, result)?.catch(warnOfLoss);
  }

  function letGo(id: unknown, result: unknown): Promise<void> | undefined {
    if (endsCall(result)) awaited.delete(id);
    if (awaited.size > 0 || held.length === 0) return undefined;
    return auditor.refund(held.splice(0));
  }

  return {
    wants: (text) => held.length > 0 || (calls.length > 0 && MAY_HOLD_HANDLE.test(text)),
    onEventId: eventNoter(scope, owner),
    onAnswer({ id, result }) {
      // An answer under an id that two messages have could be either's.
      if (id === null || ids.indexOf(id) !== ids.lastIndexOf(id)) return undefined;
      return whenAll([noteHandles(id, result), letGo(id, result)]);
    },
  };
}

/**
 * Learns from the response which tasks, states and events the chain was given, and when its ids are free. Each message
 * waits for the store, so a client's next request finds it there, in any process.
 */
export function watchAnswers(scope: Scope, request: GuardRequest, exchange: Exchange, maxSize: number): void {
  request.watchResponse?.(answerWatcher(listenerFor(scope, exchange), maxSize));
}

/**
 * A request with no bundle holds nothing, so a call can take its id after it has passed. The call holds the id before
 * it has anything to say, so a look before each chunk is always in time.
 */
export function cutOffIfHeld(scope: Scope, request: GuardRequest, ids: readonly string[]): void {
  if (ids.length > 0)
    request.watchResponse?.((chunk) => (chunk.length > 0 ? checkFree(scope, ids) : undefined));
}
