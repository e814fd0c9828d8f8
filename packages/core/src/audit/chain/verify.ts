import * as z from 'zod/mini';
import { checkOptions } from '../../base/options/check.ts';
import { PctError } from '../../base/refusal/error.ts';
import type { ChainHead } from '../record.ts';
import { type Checkpoint, checkpointSchema } from './checkpoint.ts';
import { readLink } from './read-link.ts';
import { type ChainFault, ChainWalk } from './walk.ts';

export interface ChainReport {
  ok: boolean;
  /** How many were read, sound or not. */
  records: number;
  /** How far each chain was followed. */
  heads: ChainHead[];
  /** The first fault of each chain, and the first thing that was not a record. Earliest first. */
  faults: ChainFault[];
}

const optionsSchema = z.strictObject({ checkpoint: z.optional(checkpointSchema) });

function unreadable(position: number, message: string): ChainFault {
  return { kind: 'unreadable', message, chain_id: null, sequence: null, audit_id: null, position };
}

/** A file or its stream, given as it is, would be reported as a damaged log. */
const notLines = (): TypeError =>
  new TypeError('verifyChains: split the text into its lines first, as filehandle.readLines() does.');

const placeOf = (fault: ChainFault): number => fault.position ?? Number.MAX_SAFE_INTEGER;

/**
 * Checks every hash and link of a whole log, in memory that grows only with the number of chains. It takes
 * records, or the lines of a JSONL export. Without a checkpoint it cannot see what is missing from the end
 * of a chain, or a chain that was dropped or rewritten whole.
 *
 * @throws PctError `version_unsupported`, for a record of a later format
 * @example
 * const { ok, faults } = await verifyChains(store.records(), { checkpoint });
 * if (!ok) console.error(faults[0]?.message);
 */
export async function verifyChains(
  records: AsyncIterable<unknown> | Iterable<unknown>,
  options: { checkpoint?: Checkpoint | undefined } = {},
): Promise<ChainReport> {
  checkOptions('verifyChains', optionsSchema, options);
  if (typeof records === 'string' || records instanceof Uint8Array) throw notLines();
  const promised = options.checkpoint?.heads ?? [];
  const walks = new Map(promised.map((head) => [head.chain_id, new ChainWalk(head.chain_id, head)]));
  let firstUnreadable: ChainFault | undefined;
  let position = 0;
  let count = 0;

  try {
    for await (const item of records) {
      if (item instanceof Uint8Array) throw notLines();
      position++;
      if (typeof item === 'string' && item.trim() === '') continue;
      count++;
      const link = readLink(item, position);
      if (!link) {
        firstUnreadable ??= unreadable(
          position,
          `What stands at position ${position} is not an audit record.`,
        );
        continue;
      }
      const walk = walks.get(link.chain_id) ?? new ChainWalk(link.chain_id);
      walks.set(link.chain_id, walk);
      walk.step({ ...link, position });
    }
    for (const walk of walks.values()) walk.end();
  } catch (error) {
    if (!(error instanceof PctError && error.code === 'record_damaged')) throw error;
    const { chain_id = null, sequence = null } = Object(error.cause) as Partial<ChainHead>;
    firstUnreadable ??= { ...unreadable(position + 1, error.message), chain_id, sequence };
  }

  const faults = [firstUnreadable, ...Array.from(walks.values(), (walk) => walk.fault)]
    .filter((fault) => fault !== undefined)
    .sort((one, other) => placeOf(one) - placeOf(other));
  const heads = Array.from(walks.values(), (walk) => walk.head).filter((head) => head !== undefined);
  return { ok: faults.length === 0, records: count, heads, faults };
}
