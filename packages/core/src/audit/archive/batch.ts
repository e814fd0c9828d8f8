import { platform } from '#platform';
import { encodeUtf8 } from '../../base/bytes/view.ts';
import { PctError } from '../../base/refusal/error.ts';
import { LONGEST_LINE, type Manifest, MOST_BYTES, MOST_RECORDS, staysInStore } from '../manifest/manifest.ts';
import type { AuditRecord, ChainHead } from '../record.ts';
import { lineOfRemains } from '../seal/remains.ts';
import type { IndexedRecord } from './checked.ts';
import { textOfLines } from './text.ts';

/** The content of one file. */
export interface Batch {
  manifest: Omit<Manifest, 'notes'>;
  text: Uint8Array;
  heads: ChainHead[];
  /** The sound ones that are to leave the store. */
  leaving: AuditRecord[];
}

export interface Limits {
  /** Seconds since the Unix epoch. */
  before: number;
  now: number;
  records: number;
}

/** A Worker holds a batch several times over, and a manifest should stay a record of modest size. */
const FULL_AT = { bytes: 12 * 1024 * 1024, chains: 1000, kept: 200 };
/** A record that is dated further ahead than this was written by a wrong clock. */
const CLOCK_SKEW_SECONDS = 86_400;

function batchOf(taken: readonly (IndexedRecord & { line: string })[]): Batch | undefined {
  const records = taken.flatMap(({ record }) => record ?? []);
  const leaving = records.filter(({ record_type }) => !staysInStore(record_type));
  const kept = taken.flatMap(({ index, record }): Manifest['kept'] =>
    record && staysInStore(record.record_type) ? [[index, record.record_hash]] : [],
  );
  if (!taken[0] || kept.length === taken.length) return undefined;
  const heads = new Map<string, ChainHead & { record_hash: string }>();
  for (const { chain_id, sequence, record_hash } of records)
    if (sequence > (heads.get(chain_id)?.sequence ?? 0))
      heads.set(chain_id, { chain_id, sequence, record_hash });
  const text = encodeUtf8(textOfLines(taken.map(({ line }) => line)));
  const times = records.map(({ decision_timestamp }) => decision_timestamp);
  const manifest: Batch['manifest'] = {
    version: 1,
    first: taken[0].index,
    count: taken.length,
    bytes: text.length,
    sha256: platform.sha256Hex(text),
    from: Math.min(...times),
    to: Math.max(...times),
    chains: Array.from(heads.values(), ({ chain_id, sequence, record_hash }) => [
      chain_id,
      sequence,
      record_hash,
    ]),
    kept,
  };
  return { manifest, text, heads: [...heads.values()], leaving };
}

/**
 * Takes records up to the first that is too young, or until a file is full. One that is dated in the future would
 * hold up all the rest for good, so it goes along if an old one was sealed after it. So does a damaged row, which
 * has no date.
 */
export async function nextBatch(
  records: AsyncIterable<IndexedRecord>,
  { before, now, records: most }: Limits,
): Promise<{ batch: Batch | undefined; stoppedAt: IndexedRecord | undefined }> {
  const taken: (IndexedRecord & { line: string })[] = [];
  const chains = new Set<string>();
  let [old, bytes, kept] = [0, 0, 0];
  let young: IndexedRecord | undefined;
  for await (const item of records) {
    const { record } = item;
    const time = record?.decision_timestamp ?? Infinity;
    const isOld = time < before;
    if (record) young = isOld ? undefined : (young ?? item);
    if (!isOld && time <= now + CLOCK_SKEW_SECONDS) break;
    const line = item.damaged ? lineOfRemains(item.damaged) : JSON.stringify(record);
    bytes += encodeUtf8(line).length + 1;
    if (bytes > MOST_BYTES || line.length > LONGEST_LINE) {
      if (old > 0) break;
      const message = `The record at index ${item.index} is too large for an archive file.`;
      throw new PctError('archive_failed', message, { status: 500 });
    }
    taken.push({ ...item, line });
    if (isOld) old = taken.length;
    if (record) chains.add(record.chain_id);
    if (staysInStore(record?.record_type)) kept++;
    const isFull = bytes >= FULL_AT.bytes || chains.size >= FULL_AT.chains || kept >= FULL_AT.kept;
    if (taken.length === MOST_RECORDS || (old > kept && (isFull || taken.length >= most))) break;
  }
  return { batch: batchOf(taken.slice(0, old)), stoppedAt: young };
}
