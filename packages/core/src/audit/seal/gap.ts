import * as z from 'zod/mini';
import { platform } from '#platform';
import { fromBase64, toBase64 } from '../../base/bytes/base64.ts';
import { canonicalJson } from '../../base/json/canonical-value.ts';
import type { NoteSigner, NoteVerifier } from '../note/key.ts';
import { type AuditEntry, type AuditRecord, toEntry } from '../record.ts';
import type { Place } from '../store/ledger.ts';

/** An operator's statement that records were lost, under the log key. */
export interface Gap {
  audit_id: string;
  /** Seconds since the Unix epoch. */
  acknowledged_at: number;
  reason: string;
  /** How many records were sealed when it was made. */
  size: number;
  /** The kept checkpoint that the log no longer extended. */
  abandoned_checkpoint: string | null;
  /** The records with which chains go on after a loss. */
  resumed: (Place & { record_hash: string })[];
  /** What else the sealer found, and sealed as it stood. */
  faults: string[];
}

const detailsSchema = z.strictObject({
  version: z.literal(1),
  reason: z.string(),
  size: z.int(),
  abandoned_checkpoint: z.nullable(z.string()),
  resumed: z.array(z.strictObject({ chain_id: z.string(), sequence: z.int(), record_hash: z.string() })),
  faults: z.array(z.string()),
  signature: z.string(),
});

/** It has two lines, so its signature can never pass as a checkpoint's. */
const signedText = (gap: Gap): string => `pctkit-gap@v1\n${platform.sha256Hex(canonicalJson(gap))}\n`;

/** Anyone who can write to the store can add a record, so this one is signed. */
export async function gapEntry(gap: Gap, key: NoteSigner): Promise<AuditEntry> {
  const { audit_id, acknowledged_at, ...facts } = gap;
  return toEntry(
    {
      audit_id,
      record_type: 'gap',
      scheme: 'log',
      request_id: audit_id,
      issuer: key.name,
      kid: key.id,
      details: { version: 1, ...facts, signature: toBase64(await key.sign(signedText(gap))) },
    },
    acknowledged_at,
  );
}

/** Gives the record if it claims to acknowledge a gap. It must be known to be intact. */
export function claimOfGap(given: AuditRecord | string | undefined): AuditRecord | undefined {
  const record = typeof given === 'string' ? (JSON.parse(given.trim()) as AuditRecord) : given;
  return record?.record_type === 'gap' ? record : undefined;
}

/** Gives nothing unless the log key signed it. */
export async function readGap(record: AuditRecord, key: NoteVerifier): Promise<Gap | undefined> {
  const { data } = z.safeParse(detailsSchema, record.details);
  if (!data) return undefined;
  const { version: _, signature, ...facts } = data;
  const gap = { audit_id: record.audit_id, acknowledged_at: record.decision_timestamp, ...facts };
  const bytes = fromBase64(signature);
  return bytes && (await key.verify(signedText(gap), bytes)) ? gap : undefined;
}

export const NOT_SIGNED = 'was inserted: it acknowledges a gap, and the log key did not sign it';
