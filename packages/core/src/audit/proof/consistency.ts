import * as z from 'zod/mini';
import { toBase64 } from '../../base/bytes/base64.ts';
import { aText, checkOptions } from '../../base/options/check.ts';
import { PctError } from '../../base/refusal/error.ts';
import { statedHead, verifiedHead } from '../note/checkpoint.ts';
import { currentOnly, readVerifierKey } from '../note/key.ts';
import { divergence } from '../seal/fault.ts';
import { ledgerOf, storedTree } from '../seal/open.ts';
import type { Store } from '../store/contract.ts';
import { consistencySpans, isConsistent } from '../tree/paths.ts';
import { notAProof, pathIn } from './format.ts';

/** Shows that a log has only grown since an earlier checkpoint. It is plain JSON, and holds no record. */
export interface ConsistencyProof {
  /** The log's last. */
  checkpoint: string;
  /** RFC 6962's consistency proof, in base64. */
  path: string[];
}

const proofSchema = z.object({ checkpoint: z.string(), path: z.array(z.string()) });
const optionsSchema = z.strictObject({ logKey: aText, since: aText });

/**
 * For an auditor who kept the checkpoint `since`, and has no access to the store.
 *
 * @throws PctError `log_diverged`, `log_unsealed` or `tree_damaged`
 * @example
 * const proof = await proveConsistency(store, marchCheckpoint);
 */
export async function proveConsistency(store: Store, since: string): Promise<ConsistencyProof> {
  if (typeof since !== 'string')
    throw new TypeError('proveConsistency: pass the earlier checkpoint as text.');
  const older = statedHead(since);
  const { tree, checkpoint } = await storedTree(await ledgerOf('proveConsistency', store));
  const fault = await divergence(tree, older);
  if (fault) throw new PctError('log_diverged', fault.message, { status: 409 });
  return { checkpoint, path: (await tree.path(consistencySpans(older.size, tree.size))).map(toBase64) };
}

/**
 * Resolves if the proof's checkpoint extends `since`, and may be kept in its place.
 *
 * @throws PctError `proof_invalid`, `signature_invalid` or `key_unknown`, or one for text that cannot be read
 * @example
 * await checkConsistency(proof, { logKey: verifierKey, since: marchCheckpoint });
 */
export async function checkConsistency(
  proof: ConsistencyProof,
  options: { logKey: string; since: string },
): Promise<void> {
  checkOptions('checkConsistency', optionsSchema, options);
  const key = await readVerifierKey(options.logKey);
  const { data } = z.safeParse(proofSchema, proof);
  if (!data) throw notAProof('must have a "checkpoint" and a "path"');
  const older = await verifiedHead(options.since, key);
  const newer = await verifiedHead(data.checkpoint, currentOnly(key));
  const path = pathIn(data.path);
  // Every log extends an empty one.
  if (older.size > 0 && !isConsistent(older, newer, path))
    throw new PctError('proof_invalid', 'The proof fails: its checkpoint does not extend the kept one.');
}
