import * as z from 'zod/mini';
import { checkOptions } from '../../base/options/check.ts';
import { PctError } from '../../base/refusal/error.ts';
import { Coverage } from '../manifest/coverage.ts';
import { manifestOf, staysInStore } from '../manifest/manifest.ts';
import type { ChainHead } from '../record.ts';
import { type Checkpoint, checkpointSchema } from './checkpoint.ts';
import { readLink } from './read-link.ts';
import { ResumedWalk } from './resumed-walk.ts';
import type { ChainFault, Placed } from './walk.ts';

export interface ChainReport {
  ok: boolean;
  /** How many were read, sound or not. */
  records: number;
  /** How many more lie in archives that were not read. It is left out if there are none. */
  archived?: number;
  /** How many records acknowledge a loss. Their signatures are not checked. It is left out if there are none. */
  gaps?: number;
  /** How far each chain was followed. */
  heads: ChainHead[];
  /** The first fault of each chain, and the first thing that was not a record. Earliest first. */
  faults: ChainFault[];
}

const PROGRESS_STEP = 1000;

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
 * of a chain, or a chain that was dropped or rewritten whole. What the log says it has archived may be absent,
 * and a checkpoint must then cover the records that say so.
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
  return walkChains(records, options.checkpoint, async (coverage) => ({ coverage, hasMoved: false }));
}

/** Says what has been archived, once the input has ended. It is given what the input itself said of that. */
type Outside = (stated: Coverage) => Promise<{ coverage: Coverage; hasMoved: boolean }>;

const ofWholeLog = (kind: ChainFault['kind'], message: string): ChainFault => ({
  ...unreadable(0, message),
  kind,
  position: null,
});

function keptFaults({ kept }: Coverage, seen: Set<string>): ChainFault[] {
  const [index] = [...kept].find(([, hash]) => !seen.has(hash)) ?? [];
  if (index === undefined) return [];
  const message = `The record that was sealed at index ${index} was removed. It tells of an archive or a gap, and is never archived.`;
  return [ofWholeLog('removed', message)];
}

/** Anyone can add a record, so one that a checkpoint does not vouch for must not excuse what that does vouch for. */
function unpinnedFaults(claims: readonly Placed[], walks: Map<string, ResumedWalk>): ChainFault[] {
  const claim = claims.find(({ chain_id, sequence }) => !walks.get(chain_id)?.isPinned(sequence));
  if (!claim) return [];
  const { chain_id, sequence, audit_id, position } = claim;
  const message = `Record ${sequence} of chain ${chain_id} says that records were archived, and the checkpoint does not cover it. If you did archive them, verify the store itself, or use a later checkpoint.`;
  return [{ kind: 'inserted', message, chain_id, sequence, audit_id, position }];
}

export async function walkChains(
  records: AsyncIterable<unknown> | Iterable<unknown>,
  checkpoint: Checkpoint | undefined,
  outside: Outside,
  onRead?: (count: number) => void,
): Promise<ChainReport> {
  const walks = new Map(
    checkpoint?.heads.map((head) => [head.chain_id, new ResumedWalk(head.chain_id, head)]),
  );
  const stated = new Coverage();
  const claims: Placed[] = [];
  const lasting = new Set<string>();
  let firstUnreadable: ChainFault | undefined;
  let isCut = false;
  let position = 0;
  let count = 0;
  let gaps = 0;

  try {
    for await (const item of records) {
      if (item instanceof Uint8Array) throw notLines();
      position++;
      if (typeof item === 'string' && item.trim() === '') continue;
      if (++count % PROGRESS_STEP === 0) onRead?.(PROGRESS_STEP);
      const link = readLink(item, position);
      if (!link) {
        firstUnreadable ??= unreadable(
          position,
          `What stands at position ${position} is not an audit record.`,
        );
        continue;
      }
      const walk = walks.get(link.chain_id) ?? new ResumedWalk(link.chain_id);
      walks.set(link.chain_id, walk);
      walk.step({ ...link, position });
      if (!link.isIntact || !staysInStore(link.record_type)) continue;
      lasting.add(link.record_hash);
      if (link.record_type === 'gap') gaps++;
      const manifest = manifestOf(item);
      if (manifest && stated.add(manifest)) claims.push({ ...link, position });
    }
  } catch (error) {
    if (!(error instanceof PctError && error.code === 'record_damaged')) throw error;
    const { chain_id = null, sequence = null } = Object(error.cause) as Partial<ChainHead>;
    firstUnreadable ??= { ...unreadable(position + 1, error.message), chain_id, sequence };
    isCut = true;
  }

  const { coverage, hasMoved } = await outside(stated);
  const unpinned = checkpoint && coverage === stated ? unpinnedFaults(claims, walks) : [];
  for (const id of coverage.heads.keys()) if (!walks.has(id)) walks.set(id, new ResumedWalk(id));
  const ends = Array.from(walks, ([id, walk]) => walk.end(coverage.heads.get(id), hasMoved, isCut));
  const faults = [firstUnreadable, ...ends.map(({ fault }) => fault)]
    .filter((fault) => fault !== undefined)
    .concat(unpinned, isCut || hasMoved ? [] : keptFaults(coverage, lasting))
    .sort((one, other) => placeOf(one) - placeOf(other));
  const heads = ends.map(({ head }) => head).filter((head) => head !== undefined);
  const absent = heads.reduce((sum, { sequence }) => sum + sequence, 0) - count;
  if (faults.length === 0 && absent > coverage.removed) {
    const message = `The chains lack ${absent} records, and the log says that it archived ${coverage.removed}.`;
    faults.push(ofWholeLog('removed', message));
  }
  const archived = Math.min(coverage.removed, absent);
  return {
    ok: faults.length === 0,
    records: count,
    heads,
    faults,
    ...(archived > 0 && { archived }),
    ...(gaps > 0 && { gaps }),
  };
}
