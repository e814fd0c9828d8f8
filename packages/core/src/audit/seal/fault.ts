import { type Link, readLink } from '../chain/read-link.ts';
import type { ChainFault } from '../chain/walk.ts';
import type { Content, Place } from '../store/ledger.ts';
import type { TreeHead } from '../tree/hash.ts';
import type { Tree } from '../tree/tree.ts';

export interface LogFault {
  /** `rolled_back` and `rewritten` are found only with a kept checkpoint. */
  kind:
    | Exclude<ChainFault['kind'], 'tail_cut' | 'chain_dropped'>
    | 'rolled_back'
    | 'tree_damaged'
    | 'unsigned';
  /** It may quote ids from the store, so escape it before showing it. */
  message: string;
  /** Null for a record that is not sealed, and for a fault of the whole log. */
  index: number | null;
  chain_id: string | null;
  sequence: number | null;
  audit_id: string | null;
}

type Kind = LogFault['kind'];

/** A report lists no more, so that a log that is all damage fits in memory. */
export const MOST_FAULTS = 1000;

export function logFault(kind: Kind, message: string, index: number | null = null): LogFault {
  return { kind, message, index, chain_id: null, sequence: null, audit_id: null };
}

export function recordFault(
  kind: Kind,
  { chain_id, sequence, audit_id }: Place & { audit_id?: string },
  index: number | null,
  what: string,
): LogFault {
  const message = `Record ${sequence} of chain ${chain_id}${index === null ? '' : `, at index ${index},`} ${what}.`;
  return { kind, message, index, chain_id, sequence, audit_id: audit_id ?? null };
}

export const damageFault = (damage: Place & { reason: string }, index: number | null): LogFault =>
  recordFault('edited', damage, index, `was changed where it is stored: ${damage.reason}`);

export const replaced = (link: Link, index: number): LogFault =>
  recordFault('edited', link, index, 'is not what was sealed there: it was edited and hashed again');

/** Reads a record, and checks it against its own hash. */
export function examine(
  { record, damage }: Content,
  index: number | null,
): { link: Link; fault?: undefined } | { link?: Link; fault: LogFault } {
  if (damage) return { fault: damageFault(damage, index) };
  const link = readLink(record, index ?? 0);
  if (!link) {
    const what = index === null ? 'A row that is not sealed' : `What stands at index ${index}`;
    return { fault: logFault('unreadable', `${what} is not an audit record.`, index) };
  }
  if (link.isIntact) return { link };
  return {
    link,
    fault: recordFault('edited', link, index, 'was edited: its content does not give its hash'),
  };
}

/** Why the tree does not extend a checkpoint that was kept outside the store, if it does not. */
export async function divergence(tree: Tree, kept: TreeHead): Promise<LogFault | undefined> {
  if (await tree.extends(kept)) return undefined;
  const fails = 'The log does not extend the kept checkpoint';
  return tree.size < kept.size
    ? logFault(
        'rolled_back',
        `${fails}, whose size is ${kept.size}: its own is ${tree.size}. It was restored from a backup or cut, or is another log.`,
      )
    : logFault(
        'rewritten',
        `${fails}: its records before index ${kept.size} are not those that were sealed then. It was rewritten, or restored from a backup, and sealed again.`,
      );
}
