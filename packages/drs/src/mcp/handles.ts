import { isObject, pickItems, pickMember, pickMembers, shallowValue } from '@pctkit/core/internal';
import type { RawMessage } from '../rpc/messages.ts';
import { rawMeta } from './call.ts';
import { LISTEN, roundKey } from './protocol.ts';

/** What a server gives a caller to come back with. Whoever holds one could read or steer the call that it came from. */
export interface Handles {
  tasks: readonly unknown[];
  state: unknown;
}

/** Each costs a look in the store. */
export const MOST_TASKS = 100;
const RELATED_TASK = 'io.modelcontextprotocol/related-task';
const RELATED_TASKS = 'io.modelcontextprotocol/relatedTaskIds';

const relatedIn = (message: RawMessage) =>
  pickMembers(rawMeta(message), [RELATED_TASK, RELATED_TASKS])?.found;

export const namesTasks = (message: RawMessage): boolean => Boolean(relatedIn(message)?.size);

function relatedTasks(message: RawMessage): unknown[] {
  const related = relatedIn(message);
  const [one, list] = [related?.get(RELATED_TASK), related?.get(RELATED_TASKS)];
  const ids = [
    ...(one ? [pickMember(one, 'taskId')] : []),
    ...(list ? (pickItems(list, MOST_TASKS + 1) ?? [undefined]) : []),
  ];
  return ids.map(shallowValue);
}

/** Those that a message comes back with. `args` are the ones that were signed for it. */
export function handlesSent(message: RawMessage, args: Readonly<Record<string, unknown>>): Handles {
  const related = relatedTasks(message);
  if ('tool' in args) return { tasks: related, state: args[roundKey('requestState')] };
  const { taskId, notifications } = Object(args.params);
  const named = args.method === LISTEN ? [Object(notifications).taskIds].flat() : [taskId];
  return { tasks: [...named, ...related], state: undefined };
}

export const statesIn = (messages: readonly RawMessage[]): string[] =>
  messages
    .map((message) => shallowValue(pickMember(message.get('params'), 'requestState')))
    .filter((state) => typeof state === 'string');

/** Those in the result of a `tools/call`, in either revision. */
export function handlesGiven(result: unknown): { task: string | undefined; state: string | undefined } {
  const { resultType, taskId, task, requestState } = Object(result);
  const id: unknown = resultType === 'task' ? taskId : isObject(task) ? task.taskId : undefined;
  return {
    task: typeof id === 'string' ? id : undefined,
    state: resultType === 'input_required' && typeof requestState === 'string' ? requestState : undefined,
  };
}
