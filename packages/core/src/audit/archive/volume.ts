import { bytesToHex } from '@noble/hashes/utils.js';
import { PctError } from '../../base/refusal/error.ts';
import { type Link, readLink } from '../chain/read-link.ts';
import { nameOf } from '../manifest/manifest.ts';
import { type LogFault, logFault } from '../seal/fault.ts';
import { remainsInLine } from '../seal/remains.ts';
import { leafOf } from '../tree/hash.ts';
import { TILE_WIDTH, type Tree } from '../tree/tree.ts';
import type { Volume } from './catalog.ts';
import type { ArchiveFiles } from './files.ts';
import { readLines } from './text.ts';

export interface ReadVolume {
  /** From the file's first index on. One that is left out is named by a fault. */
  lines: (string | undefined)[];
  faults: LogFault[];
}

const MOST_FAULTS_OF_FILE = 20;

/** For each leaf of a range, in hex, its distance from the first. */
export async function placesOfLeaves(tree: Tree, first: number, count: number): Promise<Map<string, number>> {
  const places = new Map<string, number>();
  const end = Math.min(first + count, tree.size);
  for (let start = first - (first % TILE_WIDTH); start < end; start += TILE_WIDTH) {
    for (const [at, leaf] of (await tree.leaves(start / TILE_WIDTH)).entries())
      if (start + at >= first && start + at < end) places.set(bytesToHex(leaf), start + at - first);
  }
  return places;
}

export function placeOf(
  line: string,
  link: Link | undefined,
  places: Map<string, number>,
): number | undefined {
  const hash = link?.isIntact ? link.record_hash : remainsInLine(line)?.hash;
  return hash === undefined ? undefined : places.get(bytesToHex(leafOf(hash)));
}

function linkOf(line: string): Link | undefined {
  try {
    return readLink(line, 0);
  } catch {
    // The file was written in this format, so a line of a later one is damage.
    return undefined;
  }
}

/** Puts each line where the tree says that it belongs, so that one lost line does not spoil all that follow. */
function compare(volume: Volume, given: readonly string[], places: Map<string, number>): ReadVolume {
  const file = `archive file ${nameOf(volume)}`;
  const lines = new Array<string | undefined>(volume.count).fill(undefined);
  const faults: LogFault[] = [];
  const explained = new Set<number>();
  let expected = 0;
  for (const [at, line] of given.entries()) {
    const link = linkOf(line);
    const place = placeOf(line, link, places);
    const fail = (kind: LogFault['kind'], what: string, where = expected): void => {
      const { chain_id = null, sequence = null, audit_id = null } = link ?? {};
      const subject = link ? `, record ${sequence} of chain ${chain_id},` : '';
      const message = `Line ${at + 1} of ${file}${subject} ${what}.`;
      faults.push({ kind, message, index: volume.first + where, chain_id, sequence, audit_id });
    };
    if (place === undefined) {
      if (!link) fail('unreadable', 'is not an audit record: it was cut or damaged');
      else if (link.isIntact)
        fail('edited', 'is not what was sealed: it was inserted, or edited and hashed again');
      else fail('edited', 'was edited: its content does not give its hash');
      explained.add(expected++);
    } else if (lines[place] !== undefined)
      fail('inserted', 'was inserted: it repeats an earlier line', place);
    else {
      const isEarly = place < expected && !explained.has(place);
      if (isEarly) fail('reordered', `was moved: it was sealed at index ${volume.first + place}`, place);
      lines[place] = line;
      expected = place + 1;
    }
  }
  const isGone = (place: number): boolean => place < volume.count && !lines[place] && !explained.has(place);
  for (let place = 0; place < volume.count; place++) {
    if (!isGone(place)) continue;
    const from = volume.first + place;
    while (isGone(place + 1)) place++;
    const to = volume.first + place;
    const what = from === to ? `record at index ${from} was` : `records at indexes ${from} to ${to} were`;
    const isEnd = place === volume.count - 1;
    faults.push(logFault('removed', `The ${what} removed from ${file}${isEnd ? ': it is cut' : ''}.`, from));
  }
  return { lines, faults: faults.slice(0, MOST_FAULTS_OF_FILE) };
}

/** Reads one file. If its text is not what its manifest says, the tree tells which records are at fault. */
export async function readVolume(files: ArchiveFiles, volume: Volume, tree: Tree): Promise<ReadVolume> {
  const { first, count } = volume;
  const text = await readLines(files, volume);
  if (!text.lines) {
    const message = `Archive file ${nameOf(volume)}, of indexes ${first} to ${first + count - 1}, ${text.fault}.`;
    return { lines: [], faults: [logFault(text.isMissing ? 'removed' : 'unreadable', message, first)] };
  }
  if (text.isAsWritten) return { lines: text.lines, faults: [] };
  try {
    return compare(volume, text.lines, await placesOfLeaves(tree, first, count));
  } catch (error) {
    if (!(error instanceof PctError && error.code === 'tree_damaged')) throw error;
    return {
      lines: [],
      faults: [logFault('edited', `Archive file ${nameOf(volume)} was changed. ${error.message}`, first)],
    };
  }
}
