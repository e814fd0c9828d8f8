import * as z from 'zod/mini';
import { platform } from '#platform';
import { decodeUtf8 } from '../../base/bytes/view.ts';
import { aText, checkOptions } from '../../base/options/check.ts';
import { PctError } from '../../base/refusal/error.ts';
import { readLink } from '../chain/read-link.ts';
import { verifiedHead } from '../note/checkpoint.ts';
import { readVerifierKey } from '../note/key.ts';
import type { AuditRecord } from '../record.ts';
import { leafOf } from '../tree/hash.ts';
import { isIncluded } from '../tree/paths.ts';
import { notAProof, parseProof } from './format.ts';

export interface ProvenRecord {
  record: AuditRecord;
  /** Its place in the log, from 0. */
  index: number;
  /** The log's name. */
  origin: string;
  /** How many records the proof's checkpoint covers. */
  size: number;
}

const optionsSchema = z.strictObject({ logKey: aText });

const fails = (why: string): PctError => new PctError('proof_invalid', `The proof fails: ${why}.`);

/**
 * Checks that a record is in a log, with no store and no network.
 *
 * @throws PctError `proof_invalid`, `signature_invalid` or `key_unknown`, or one for text that cannot be read
 * @example
 * const { record } = await checkProof(proof, { logKey: verifierKey });
 */
export async function checkProof(proof: string, options: { logKey: string }): Promise<ProvenRecord> {
  checkOptions('checkProof', optionsSchema, options);
  if (typeof proof !== 'string') throw new TypeError('checkProof: pass the proof as text.');
  const key = await readVerifierKey(options.logKey);
  const { extra, index, path, checkpoint } = parseProof(proof);
  const head = await verifiedHead(checkpoint, key);

  const json = platform.isUtf8(extra) ? decodeUtf8(extra).trim() : '';
  const link = readLink(json, index);
  if (!link) throw notAProof('has no audit record in its "extra" line');
  if (!link.isIntact) throw fails('its record was edited, and does not give its hash');
  if (!isIncluded(leafOf(link.record_hash), index, path, head))
    throw fails(`the log does not have this record at index ${index}`);
  return { record: JSON.parse(json), index, origin: head.origin, size: head.size };
}
