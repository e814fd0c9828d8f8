import { aCount, aText, describeFaults } from '@pctkit/core/internal';
import { aCidr, aDid } from '@pctkit/did/internal';
import * as z from 'zod/mini';
import { quoted, refusal } from '../refusal/codes.ts';
import { aDigest, aRecord, aTime, aWholeNumber } from './fields.ts';

const CHANNELS = ['tls_exporter:v1', 'dpop:v1'] as const;

/** The conditions of a grant. Times are in seconds since the Unix epoch. */
export interface Bind {
  /** The DIDs of the enforcers that may accept it. */
  aud?: string | readonly string[];
  /** What the presentation must state. */
  purpose?: string;
  /** Pairs that the enforcer's own `context` must hold. */
  context?: Readonly<Record<string, unknown>>;
  nbf?: number;
  exp?: number;
  /** The longest life of a presentation, in seconds. */
  ttl?: number;
  /** Uses in all, shared with every descendant. */
  maxUses?: number;
  /** CIDR ranges that the caller must be in. */
  net?: string | readonly string[];
  /** Regions that the enforcer must be in. */
  geofence?: string | readonly string[];
  channel?: (typeof CHANNELS)[number];
  /** The digest of the policy bundle that must pass. */
  policyRef?: string;
}

export type BindDimension = keyof Bind;

export const listOf = <T>(value: T | readonly T[]): readonly T[] =>
  Array.isArray(value) ? value : [value as T];

const oneOrMore = (expected: string, item: z.ZodMiniType): z.ZodMiniType =>
  z.custom((value) => {
    const list = listOf(value);
    return list.length > 0 && list.every((member) => z.safeParse(item, member).success);
  }, `must be ${expected}, or a list of them`);

const shape: Record<BindDimension, z.ZodMiniType> = {
  aud: oneOrMore('a DID', aDid),
  purpose: aText,
  context: aRecord,
  nbf: aTime,
  exp: aTime,
  ttl: aCount,
  maxUses: aWholeNumber,
  net: oneOrMore('a CIDR range such as 10.0.0.0/8', aCidr),
  geofence: oneOrMore('a region such as GB', aText),
  channel: z.enum(CHANNELS),
  policyRef: aDigest,
};

export const BIND_DIMENSIONS = Object.keys(shape) as BindDimension[];

const schema = z.partial(z.object(shape));

/** @throws PctError `bind_unenforceable`, since a condition that is not understood cannot be skipped */
export function readBind(given: object = {}): Bind {
  const unknown = Object.keys(given).find((key) => !Object.hasOwn(shape, key));
  const [fault] =
    unknown === undefined
      ? describeFaults(schema, given, 'it')
      : [`${quoted(unknown)} is unknown. Use only ${BIND_DIMENSIONS.join(', ')}.`];
  if (fault) throw refusal('bind_unenforceable', `The grant's bind cannot be enforced: ${fault}`);
  return given;
}
