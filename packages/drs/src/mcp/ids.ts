// Within a session, a server sends an answer to the last request that had its id. So a request with a bundle holds
// its ids until it has its results, and nobody else is heard or answered under a held id. No mark expires: a
// server keeps an unfinished call's result for as long as its session lasts.
import type { PctError } from '@pctkit/core';
import { isObject } from '@pctkit/core/internal';
import { refusal } from '../refusal/codes.ts';
import { idOf, type RawMessage } from '../rpc/messages.ts';
import { ANY_NUMBER, firstSet, markOf, type Scope, setMarks } from './marks.ts';

const inUse = (): PctError =>
  refusal('id_in_use', 'A call in this session has that JSON-RPC id, and no result yet. Use a new id.');

/** Ids that some server takes for one, such as 7, 7.5 and "7", have one spelling. */
function spellingOf(message: RawMessage): string {
  const id = idOf(message);
  return String(typeof id === 'number' ? Math.trunc(id) : id);
}

/** With no session there are none to share, as each request has a transport of its own. */
export function sharedIds({ session }: Scope, messages: readonly RawMessage[]): string[] {
  if (session === undefined) return [];
  return [...new Set(messages.filter((each) => each.has('method') && each.has('id')).map(spellingOf))];
}

/** @throws PctError, if any of them is held */
export async function checkFree(scope: Scope, ids: readonly string[]): Promise<void> {
  const marks = ids.map((id) => markOf(scope, 'id', id));
  if (marks.length > 0 && (await firstSet(scope, marks))) throw inUse();
}

/** Adds each mark to `held` as it is set. */
async function holdId(scope: Scope, id: string, chain: string, held: string[]): Promise<void> {
  const [own, any] = [markOf(scope, 'id', id, chain), markOf(scope, 'id', id)];
  const taken = await setMarks(scope, [own, any], 1);
  if (taken === any) throw inUse();
  if (!taken) return void held.push(own, any);

  // The chain holds it already, as for a call that it gave up, and it stays held until both have results. But that
  // call may end now. So others are shut out first, and the chain must be the holder still.
  await setMarks(scope, [any], ANY_NUMBER);
  held.push(any);
  if (await firstSet(scope, [own])) {
    await setMarks(scope, [own], ANY_NUMBER);
    // Before `any`, which must be the last to go.
    return void held.unshift(own);
  }
  await scope.auditor.refund(held.splice(-1));
  return holdId(scope, id, chain, held);
}

/**
 * Resolves to the keys to refund, to let go of them.
 *
 * @throws PctError, and holds none, if another chain holds any
 */
export async function holdIds(scope: Scope, ids: readonly string[], chain: string): Promise<string[]> {
  const held: string[] = [];
  try {
    for (const id of ids) await holdId(scope, id, chain, held);
    return held;
  } catch (error) {
    await scope.auditor.refund(held);
    throw error;
  }
}

/** A tool's result or a task. An error, or anything else, may be the answer to an earlier open request of that id. */
export const endsCall = (result: unknown): boolean =>
  isObject(result) && ['content', 'task', 'taskId'].some((member) => member in result);
