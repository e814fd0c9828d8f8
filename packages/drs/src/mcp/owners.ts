import type { PctError, Store } from '@pctkit/core';
import type { Auditor } from '@pctkit/core/guard';
import { refusal } from '../refusal/codes.ts';
import { type Handles, handlesGiven, MOST_TASKS } from './handles.ts';
import { keyOf, type Scope } from './marks.ts';

/** Who calls, and what. */
export interface Caller {
  toolServer: string;
  /** The hash of the last receipt, which commits to all before it. */
  chain: string;
  tool: unknown;
}

/** An entry of a task's log. */
interface Beginning {
  chain: string;
  audit_id: string;
}

const taskLog = ({ toolServer }: Caller, id: unknown): string => keyOf('task', toolServer, id);
/** A server may give many chains the same state, and each of them may then send it. */
const stateFlag = ({ toolServer, chain, tool }: Caller, state: unknown): string =>
  keyOf('state', toolServer, chain, tool, state);
const toolStateFlag = (toolServer: string, state: unknown): string => keyOf('state', toolServer, state);

async function beginningsOf(store: Store, log: string): Promise<Beginning[]> {
  const beginnings: Beginning[] = [];
  for await (const { value } of store.readLog(log)) beginnings.push(JSON.parse(value));
  return beginnings;
}

/** An id that two chains were given is neither's: it could lead each to the other's result. */
const isOwner = ({ chain }: Caller, beginnings: readonly Beginning[]): boolean =>
  beginnings.length > 0 && beginnings.every((beginning) => beginning.chain === chain);

async function noteTask(store: Store, log: string, beginning: Beginning): Promise<void> {
  const entries = [{ value: JSON.stringify(beginning), tags: [] }];
  if (await store.extendLog(log, 0, entries)) return;
  const [first] = await beginningsOf(store, log);
  // If there is a second entry already, the id is in dispute as it is.
  if (first?.chain !== beginning.chain) await store.extendLog(log, 1, entries);
}

/** Keeps the handles in a call's result for its chain. Nothing, if the result has none. */
export function noteOwner(
  ask: Auditor['ask'],
  caller: Caller,
  auditId: string,
  result: unknown,
): Promise<void> | undefined {
  const { task, state } = handlesGiven(result);
  if (task === undefined && state === undefined) return undefined;
  return ask(async (store) => {
    if (state !== undefined) {
      await store.flag(toolStateFlag(caller.toolServer, state));
      await store.flag(stateFlag(caller, state));
    }
    if (task !== undefined)
      await noteTask(store, taskLog(caller, task), { chain: caller.chain, audit_id: auditId });
  });
}

/**
 * A server opens every method's state with one key, so an open method could go on with a tool's work.
 *
 * @throws PctError, if a tool gave any of them
 */
export async function checkOpenStates(
  { auditor, toolServer }: Scope,
  states: readonly string[],
): Promise<void> {
  const flags = states.map((state) => toolStateFlag(toolServer, state));
  if (flags.length === 0 || (await auditor.ask((store) => store.flagged(flags))).length === 0) return;
  throw refusal('state_not_owned', 'A tool gave this "requestState". Send it only in a call of that tool.');
}

// The same words whether the task is another's or nobody's, so that ids cannot be probed.
const notOwned = (): PctError =>
  refusal('task_not_owned', 'This chain is not known to have begun the task. Ask with the chain that did.');

/**
 * Resolves to the ids of the records of the calls that began the tasks.
 *
 * @throws PctError, unless every handle was given to this caller
 */
export async function checkOwner(
  ask: Auditor['ask'],
  caller: Caller,
  { tasks, state }: Handles,
): Promise<string[]> {
  if (tasks.length > MOST_TASKS) {
    throw refusal('task_not_owned', `A request may name ${MOST_TASKS} tasks. Name fewer.`);
  }
  if (state !== undefined && (await ask((store) => store.flagged([stateFlag(caller, state)]))).length === 0) {
    const reason =
      'This tool is not known to have given this chain the "requestState". Call it again without one.';
    throw refusal('state_not_owned', reason);
  }
  const records: string[] = [];
  for (const id of new Set(tasks)) {
    const beginnings = await ask((store) => beginningsOf(store, taskLog(caller, id)));
    if (!isOwner(caller, beginnings)) throw notOwned();
    records.push((beginnings[0] as Beginning).audit_id);
  }
  return records;
}
