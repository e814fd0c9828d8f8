import { pickItems, pickMembers } from '@pctkit/core/internal';
import { methodOf, type RawMessage } from '../rpc/messages.ts';
import { namesTasks } from './handles.ts';
import { LISTEN, TASK_METHODS, TOOLS_CALL } from './protocol.ts';

/** `call` runs a tool, and `task` asks after one that runs. Both need a bundle. No bundle admits the last two. */
export type Access = 'open' | 'call' | 'task' | 'closed' | 'private';

/** A repeated group takes stack for each turn, so a pattern may run only on short text. */
const LONGEST_NOTIFICATION = 256;

/** The handshake and listing. Whatever is not named needs a bundle, so a new method is closed until it is opened. */
const OPEN_METHODS = [
  'initialize',
  'server/discover',
  'ping',
  'logging/setLevel',
  'tools/list',
  'prompts/list',
  'resources/list',
  'resources/templates/list',
];
const LIST_CHANGES = ['toolsListChanged', 'promptsListChanged', 'resourcesListChanged'];

export const isAboutTasks = (method: string): boolean => /^tasks\//i.test(method);

const isFilled = (list: Uint8Array | undefined): boolean =>
  list !== undefined && pickItems(list, 1)?.length !== 0;

function listenAccess(message: RawMessage, isOpened: boolean): Access {
  const params = pickMembers(message.get('params'), ['notifications', '_meta']);
  const filter = pickMembers(params?.found.get('notifications'), [
    ...LIST_CHANGES,
    'resourceSubscriptions',
    'taskIds',
  ]);
  // A filter that is not known here may be another way to a tool's result.
  if (!filter || (params?.other ?? filter.other) !== undefined) return 'private';
  if (isFilled(filter.found.get('resourceSubscriptions')) && !isOpened) return 'closed';
  return isFilled(filter.found.get('taskIds')) ? 'task' : 'open';
}

function methodAccess(message: RawMessage, method: string, openMethods: readonly string[]): Access {
  if (method === TOOLS_CALL) return 'call';
  if (isAboutTasks(method)) return TASK_METHODS.includes(method) ? 'task' : 'private';
  if (method === LISTEN) return listenAccess(message, openMethods.includes(LISTEN));
  const isNotification =
    !message.has('id') && method.length <= LONGEST_NOTIFICATION && /^notifications(?:\/\w+)+$/.test(method);
  return isNotification || OPEN_METHODS.includes(method) || openMethods.includes(method) ? 'open' : 'closed';
}

export function accessOf(message: RawMessage, openMethods: readonly string[]): Access {
  const method = methodOf(message);
  if (method === undefined) {
    const isAnswer = !message.has('params') && (message.has('result') || message.has('error'));
    return isAnswer ? 'open' : 'closed';
  }
  const access = typeof method === 'string' ? methodAccess(message, method, openMethods) : 'closed';
  // A server puts its answer to such a request among the task's own messages.
  return access === 'open' && message.has('id') && namesTasks(message) ? 'private' : access;
}
