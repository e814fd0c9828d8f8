import { platform } from '#platform';
import { encodeUtf8 } from '../../base/bytes/view.ts';
import { parseJson } from '../../base/json/canonical-bytes.ts';
import { canonicalJson, isObject } from '../../base/json/canonical-value.ts';
import { PctError } from '../../base/refusal/error.ts';

/** What a chain needs to know of one record. */
export interface Link {
  audit_id: string;
  chain_id: string;
  sequence: number;
  previous_hash: string | null;
  record_hash: string;
  record_type: unknown;
  /** Whether the record's content gives its `record_hash`. */
  isIntact: boolean;
}

/** Ids are kept for each chain and shown in messages, so a file must not choose their size. */
const LONGEST_ID = 256;

const isId = (value: unknown): value is string => typeof value === 'string' && value.length <= LONGEST_ID;

/** @throws PctError `version_unsupported`, if `version` is that of a later format */
export function refuseNewerFormat(version: unknown, what: string): void {
  if (typeof version !== 'number' || version <= 1) return;
  throw new PctError(
    'version_unsupported',
    `${what} has format_version ${version}, and this pctkit reads version 1. Upgrade pctkit to verify it.`,
  );
}

function parseLine(line: string): unknown {
  try {
    const value: unknown = JSON.parse(line);
    // A key written twice shows one value to a person and another to the hash. Text that survives the round trip has none.
    return JSON.stringify(value) === line ? value : parseJson(encodeUtf8(line));
  } catch {
    return undefined;
  }
}

function hashOf(content: Record<string, unknown>): string | undefined {
  try {
    return platform.sha256Hex(canonicalJson(content));
  } catch {
    return undefined;
  }
}

/** Reads a record, or its JSON text, from an untrusted source. Gives nothing for what is not a record. */
export function readLink(item: unknown, position: number): Link | undefined {
  const record = typeof item === 'string' ? parseLine(item.trim()) : item;
  if (!isObject(record)) return undefined;
  refuseNewerFormat(record.format_version, `The record at position ${position}`);

  const { audit_id, chain_id, sequence, previous_hash, record_hash } = record;
  const content: Record<string, unknown> = { ...record, record_hash: undefined };
  if (content.format_version !== 1 || !isId(audit_id) || !isId(chain_id)) return undefined;
  if (!isId(record_hash) || !(previous_hash === null || isId(previous_hash))) return undefined;
  if (typeof sequence !== 'number' || !Number.isSafeInteger(sequence) || sequence < 1) return undefined;
  const isIntact = hashOf(content) === record_hash;
  return {
    audit_id,
    chain_id,
    sequence,
    previous_hash,
    record_hash,
    record_type: content.record_type,
    isIntact,
  };
}
