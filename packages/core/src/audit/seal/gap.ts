import * as z from 'zod/mini';
import { PctError } from '../../base/refusal/error.ts';
import { statedHead } from '../note/checkpoint.ts';
import type { NoteSigner, NoteVerifier } from '../note/key.ts';
import { isSignedBy, signStatement } from '../note/statement.ts';
import { type AuditEntry, type AuditRecord, toEntry } from '../record.ts';
import type { Store } from '../store/contract.ts';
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

/** Every gap's record has this `request_id`, so that a store finds them by its index. */
const OF_GAPS = '6a3f0c1e-9d5b-4c27-8e41-7b2d90f5a6c3';

/** Anyone who can write to the store can add a record, so this one is signed. */
export async function gapEntry(gap: Gap, key: NoteSigner): Promise<AuditEntry> {
  const { audit_id, acknowledged_at, ...facts } = gap;
  return toEntry(
    {
      audit_id,
      record_type: 'gap',
      scheme: 'log',
      request_id: OF_GAPS,
      issuer: key.name,
      kid: key.id,
      details: { version: 1, ...facts, signature: await signStatement({ kind: 'gap', facts: gap }, key) },
    },
    acknowledged_at,
  );
}

/** Gives the record if it claims to acknowledge a gap. It must be known to be intact. */
export function claimOfGap(given: AuditRecord | string | undefined): AuditRecord | undefined {
  const record = typeof given === 'string' ? (JSON.parse(given.trim()) as AuditRecord) : given;
  return record?.record_type === 'gap' ? record : undefined;
}

function detailsOf({ details }: AuditRecord): z.infer<typeof detailsSchema> | undefined {
  if (typeof details?.version === 'number' && details.version > 1) {
    const message = `The log has a gap of version ${details.version}, and this pctkit reads version 1. Upgrade pctkit.`;
    throw new PctError('version_unsupported', message);
  }
  return z.safeParse(detailsSchema, details).data;
}

/** Gives nothing unless the log key signed it. */
export async function readGap(record: AuditRecord, key: NoteVerifier): Promise<Gap | undefined> {
  const data = detailsOf(record);
  if (!data) return undefined;
  const { version: _, signature, ...facts } = data;
  const gap = { audit_id: record.audit_id, acknowledged_at: record.decision_timestamp, ...facts };
  return (await isSignedBy(key, { kind: 'gap', facts: gap }, signature)) ? gap : undefined;
}

/** The indexes from `from` up to, and without, `end`, which an abandoned history had too. */
export interface Fork {
  from: number;
  end: number;
}

/** As the store's gaps say, with no signature checked. */
export async function forksOf(store: Store): Promise<Fork[]> {
  const forks: Fork[] = [];
  for await (const record of store.records({ requestId: OF_GAPS })) {
    const gap = claimOfGap(record) && detailsOf(record);
    if (gap?.abandoned_checkpoint)
      forks.push({ from: gap.size, end: statedHead(gap.abandoned_checkpoint).size });
  }
  return forks;
}

export const NOT_SIGNED = 'was inserted: it acknowledges a gap, and the log key did not sign it';
