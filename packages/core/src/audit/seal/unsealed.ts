import type { Link } from '../chain/read-link.ts';
import { archivingIn } from '../manifest/manifest.ts';
import type { NoteVerifier } from '../note/key.ts';
import type { ChainHead } from '../record.ts';
import type { Ledger, UnsealedRow } from '../store/ledger.ts';
import { examine, recordFault } from './fault.ts';
import { claimOfGap, type Gap, NOT_SIGNED, readGap } from './gap.ts';
import { checkLink, type Finding } from './link.ts';
import { PAGE_SIZE } from './open.ts';
import { remainsOf } from './remains.ts';

/** A row that waits for its index. */
export interface Candidate {
  id: number;
  /** What its leaf will hold. */
  hash: string;
  finding?: Finding | undefined;
  gap?: Gap | undefined;
  /** Set for a record of archiving. */
  archiving?: Link | undefined;
}

export type UnsealedSource = Pick<Ledger, 'unsealed' | 'links'>;

type Neighbour = ChainHead & { id?: number };

/** For each chain, what the store has at and before its first record among `links`. */
async function neighboursOf(
  ledger: UnsealedSource,
  links: readonly Link[],
): Promise<Map<string, Neighbour[]>> {
  const firsts = new Map(links.toReversed().map(({ chain_id, sequence }) => [chain_id, sequence]));
  const places = [...firsts].flatMap(([chain_id, sequence]) => [
    { chain_id, sequence: sequence - 1 },
    { chain_id, sequence },
  ]);
  const neighbours = new Map<string, Neighbour[]>();
  for (const found of places.length > 0 ? await ledger.links(places) : [])
    neighbours.set(found.chain_id, [...(neighbours.get(found.chain_id) ?? []), found]);
  return neighbours;
}

function latestBefore(id: number, neighbours: readonly Neighbour[] = []): Neighbour | undefined {
  const earlier = neighbours.filter((neighbour) => (neighbour.id ?? 0) < id);
  return earlier.sort((one, other) => other.sequence - one.sequence)[0];
}

/** Checks each record and its link. It reads no sealed record but the last of each chain that goes on. */
export async function checkUnsealed(
  ledger: UnsealedSource,
  rows: readonly UnsealedRow[],
  key: NoteVerifier,
): Promise<Candidate[]> {
  const examined = rows.map((row) => ({ row, ...examine(row, null) }));
  const neighbours = await neighboursOf(
    ledger,
    examined.flatMap(({ link, fault }) => (fault ? [] : [link])),
  );
  const reached = new Map<string, ChainHead>();
  const candidates: Candidate[] = [];
  for (const { row, link, fault } of examined) {
    const { id } = row;
    if (fault) {
      // What follows a damaged row is not to blame for it.
      if (link) reached.set(link.chain_id, link);
      else if (row.damage) reached.set(row.damage.chain_id, { ...row.damage, record_hash: null });
      candidates.push({ id, hash: remainsOf(row).hash, finding: { fault } });
      continue;
    }
    const last = reached.get(link.chain_id) ?? latestBefore(id, neighbours.get(link.chain_id));
    const followsDamage = last?.record_hash === null && last.sequence === link.sequence - 1;
    let finding = followsDamage && reached.has(link.chain_id) ? undefined : checkLink(link, last, null);
    reached.set(link.chain_id, last && last.sequence > link.sequence ? last : link);
    const claim = claimOfGap(row.record);
    const gap = claim && (await readGap(claim, key));
    if (claim && !gap) finding = { fault: recordFault('inserted', link, null, NOT_SIGNED) };
    if (id === candidates.at(-1)?.id)
      finding = { fault: recordFault('inserted', link, null, "was inserted: it has another row's id") };
    candidates.push({ id, hash: link.record_hash, finding, gap, archiving: archivingIn(link, row.record) });
  }
  return candidates;
}

/** Every row that waits, as far as the id `lastId`, so that busy writers cannot keep it going. */
export async function* allUnsealed(
  ledger: UnsealedSource,
  lastId: number,
  key: NoteVerifier,
): AsyncIterable<Candidate[]> {
  for (let after = 0; after < lastId; ) {
    const rows = await ledger.unsealed(after, PAGE_SIZE);
    yield await checkUnsealed(ledger, rows, key);
    after = rows.at(-1)?.id ?? lastId;
  }
}
