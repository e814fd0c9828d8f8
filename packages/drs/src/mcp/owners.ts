import type { PctError, Store } from '@pctkit/core';
import type { Auditor } from '@pctkit/core/guard';
import { hashOf } from '../receipt/hash.ts';
import { refusal } from '../refusal/codes.ts';
import { type Handles, handlesGiven, MOST_TASKS } from './handles.ts';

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

// Hashed, since a handle may be long, and is a secret to a server with no guard.
const keyOf = (kind: string, ...parts: unknown[]): string => `drs:1:${kind} ${hashOf(JSON.stringify(parts))}`;
const taskLog = ({ toolServer }: Caller, id: unknown): string => keyOf('task', toolServer, id);
/** A server may give many chains the same state, and each of them may then send it. */
const stateFlag = ({ toolServer, chain, tool }: Caller, state: unknown): string =>
  keyOf('state', toolServer, chain, tool, state);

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
    if (state !== undefined) await store.flag(stateFlag(caller, state));
    if (task !== undefined)
      await noteTask(store, taskLog(caller, task), { chain: caller.chain, audit_id: auditId });
  });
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
