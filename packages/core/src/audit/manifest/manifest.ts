import * as z from 'zod/mini';
import { platform } from '#platform';
import { canonicalJson } from '../../base/json/canonical-value.ts';
import { PctError } from '../../base/refusal/error.ts';
import { type AuditEntry, type AuditRecord, SHA256_HEX, toEntry } from '../record.ts';

/** A file is read whole, so this bounds what a reader holds, whatever a manifest says. */
export const MOST_BYTES = 32 * 1024 * 1024;
export const MOST_RECORDS = 10_000;
/** Past the largest record that a store takes. Parsing a line can take many times its size. */
export const LONGEST_LINE = 2 * 1024 * 1024;

const aCount = z.int().check(z.minimum(0));
const aHash = z.string().check(z.regex(SHA256_HEX));

const manifestSchema = z.strictObject({
  version: z.literal(1),
  /** The index of the file's first line. */
  first: aCount,
  count: z.int().check(z.minimum(1), z.maximum(MOST_RECORDS)),
  /** These two are of the text, before it is compressed. */
  bytes: aCount.check(z.maximum(MOST_BYTES)),
  sha256: aHash,
  /** The earliest and the latest `decision_timestamp`. */
  from: z.number(),
  to: z.number(),
  /** The last record of each chain in the file: its `chain_id`, `sequence` and `record_hash`. */
  chains: z.array(z.tuple([z.string().check(z.maxLength(256)), aCount, aHash])),
  /** The records that are in the file and stay in the store too: index and `record_hash`. */
  kept: z.array(z.tuple([aCount, aHash])),
  /** The rows of notes on tokens that the store keeps in the records' place: how many, and their hash. */
  notes: z.strictObject({ count: aCount, sha256: aHash }),
  /** The log key's, if the archiver had it. */
  signature: z.optional(z.string().check(z.maxLength(128))),
});

/** The `details` of the record that tells of one archive file. */
export type Manifest = z.infer<typeof manifestSchema>;

/** The log's records about itself never leave the store, since it cannot be verified without them. */
export const staysInStore = (recordType: unknown): boolean =>
  recordType === 'archive' || recordType === 'gap';

const padded = (index: number): string => String(index).padStart(12, '0');

/** Names sort in the log's order, and two files share one only if they share their text. */
export const nameOf = ({ first, count, sha256 }: Pick<Manifest, 'first' | 'count' | 'sha256'>): string =>
  `pctkit-${padded(first)}-${padded(first + count - 1)}-${sha256.slice(0, 16)}.jsonl.gz`;

export const digestOf = ({ signature: _, ...facts }: Manifest): string =>
  platform.sha256Hex(canonicalJson(facts));

export function archiveEntry(manifest: Manifest, now: number): AuditEntry {
  const id = crypto.randomUUID();
  return toEntry(
    {
      audit_id: id,
      record_type: 'archive',
      scheme: 'log',
      request_id: id,
      details: { ...manifest, name: nameOf(manifest) },
    },
    now,
  );
}

/** The record must be known to be intact. */
export function manifestOf(given: unknown): Manifest | undefined {
  const record = (typeof given === 'string' ? JSON.parse(given.trim()) : given) as AuditRecord;
  if (record.record_type !== 'archive' || record.scheme !== 'log') return undefined;
  const { name, ...details } = record.details ?? {};
  if (typeof details.version === 'number' && details.version > 1) {
    const message = `The log has an archive of version ${details.version}, and this pctkit reads version 1. Upgrade pctkit.`;
    throw new PctError('version_unsupported', message);
  }
  const { data } = z.safeParse(manifestSchema, details);
  const isInFile = ([index]: [number, string]): boolean =>
    data !== undefined && index >= data.first && index < data.first + data.count;
  return data && name === nameOf(data) && data.kept.every(isInFile) ? data : undefined;
}

/** Gives the link if its record, which must be intact, is one of archiving. */
export const archivingIn = <Link extends { record_type: unknown }>(
  link: Link,
  record: unknown,
): Link | undefined => (link.record_type === 'archive' && manifestOf(record) ? link : undefined);
