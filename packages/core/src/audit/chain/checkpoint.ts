import * as z from 'zod/mini';
import { isObject } from '../../base/json/canonical-value.ts';
import { aCount, aFunction, aText, aTimeout, checkOptions } from '../../base/options/check.ts';
import { PctError } from '../../base/refusal/error.ts';
import { type Clock, secondsNow, systemClock } from '../../base/time/clock.ts';
import { DEFAULT_TIMEOUT_MS } from '../../base/time/deadline.ts';
import { jwsReader } from '../../keys/jws.ts';
import type { KeyAnswer } from '../../keys/key-set.ts';
import type { Signer } from '../../keys/signer.ts';
import { type IssuerTrust, keysOf } from '../../keys/trust.ts';
import { type ChainHead, SHA256_HEX } from '../record.ts';
import { refuseNewerFormat } from './read-link.ts';

/** The head of every chain at one moment, as an issuer signed it. */
export interface Checkpoint {
  format_version: 1;
  issuer: string;
  /** Seconds since the Unix epoch. */
  issued_at: number;
  heads: ChainHead[];
}

export interface VerifyCheckpointOptions {
  /** The signers to trust, as `createVerifier` takes them. */
  issuers: Record<string, IssuerTrust>;
  clock?: Clock;
  /** How long a key server may take. 5,000 by default. */
  timeoutMs?: number;
}

/** A type of its own, so that nothing else that the same key signs can pass as a checkpoint. */
const TYP = 'pctkit-checkpoint';

const headsSchema = z
  .array(z.object({ chain_id: aText, sequence: aCount, record_hash: z.string().check(z.regex(SHA256_HEX)) }))
  .check(
    z.refine(
      (heads) => new Set(heads.map((head) => head.chain_id)).size === heads.length,
      'must name each chain once',
    ),
  );
export const checkpointSchema = z.object({
  format_version: z.literal(1),
  issuer: aText,
  issued_at: z.int(),
  heads: headsSchema,
});
const signSchema = z.strictObject({ heads: headsSchema, clock: z.optional(aFunction) });
const verifySchema = z.strictObject({
  issuers: z.custom(isObject, 'must map each trusted issuer to its keys'),
  clock: z.optional(aFunction),
  timeoutMs: z.optional(aTimeout),
});

const KEY_FAULTS: Record<Extract<KeyAnswer, string>, string> = {
  key_unknown: "The checkpoint's key is not among its issuer's. Pass the key set that holds it.",
  key_revoked: "The checkpoint's key is revoked, so it proves nothing. Use one signed with another key.",
  keys_unavailable: "The issuer's key set could not be fetched. Try again later.",
};

const invalid = (fault: string): PctError =>
  new PctError('checkpoint_invalid', `This is not a checkpoint: ${fault}. Pass it exactly as it was signed.`);

const notJws = (): PctError => invalid('it is not a compact JWS of JSON');

/** A checkpoint of `heads`, in the name of `issuer`. */
export async function signHeads(
  issuer: string,
  signer: Signer,
  heads: readonly ChainHead[],
  options: { clock?: Clock },
): Promise<string> {
  checkOptions('signCheckpoint', signSchema, { ...options, heads });
  const checkpoint: Checkpoint = {
    format_version: 1,
    issuer,
    issued_at: secondsNow(options.clock ?? systemClock),
    heads: headsSchema.parse(heads),
  };
  return (await signer.sign({ typ: TYP }, JSON.stringify(checkpoint))).token;
}

/**
 * Checks who signed a checkpoint, and gives it in the form that `verifyChains` takes.
 *
 * @throws PctError `checkpoint_invalid`, `issuer_untrusted`, `key_unknown`, `key_revoked`,
 * `keys_unavailable`, `signature_invalid` or `version_unsupported`
 * @example
 * const checkpoint = await verifyCheckpoint(signed, { issuers: { 'https://clinic.example': { jwks } } });
 */
export async function verifyCheckpoint(
  signed: string,
  options: VerifyCheckpointOptions,
): Promise<Checkpoint> {
  checkOptions('verifyCheckpoint', verifySchema, options);
  const { clock = systemClock, timeoutMs = DEFAULT_TIMEOUT_MS } = options;
  const token = String(signed).trim();
  const { header, payload, isSignatureCanonical } = jwsReader(notJws)(token);
  if (header.typ !== TYP) throw invalid(`its "typ" is not ${TYP}`);
  if (typeof header.kid !== 'string' || header.crit !== undefined)
    throw invalid('it lacks "kid", or has "crit"');

  const trusted = Object.entries(options.issuers).find(([id]) => id === payload.issuer);
  if (!trusted) {
    throw new PctError(
      'issuer_untrusted',
      'The checkpoint\'s issuer is not trusted here. Add it to "issuers".',
    );
  }
  const key = await keysOf(...trusted, clock, timeoutMs, 'verifyCheckpoint')(header.kid);
  if (typeof key === 'string') throw new PctError(key, KEY_FAULTS[key]);
  if (header.alg !== key.algorithm || !isSignatureCanonical || !(await key.verify(token))) {
    throw new PctError('signature_invalid', 'The checkpoint was changed after it was signed, or is forged.');
  }

  refuseNewerFormat(payload.format_version, 'The checkpoint');
  const { data } = checkpointSchema.safeParse(payload);
  if (!data) throw invalid('it does not list the heads of chains');
  return data;
}
