import { deepFreeze, describeFaults } from '@pctkit/core/internal';
import { decodeJws, type Jws } from '@pctkit/did/internal';
import * as z from 'zod/mini';
import { hashOf } from '../hash/hash.ts';
import type { Policy } from '../policy/schema.ts';
import { receiptName, refusal } from '../refusal/codes.ts';
import {
  type InvocationClaims,
  invocationSchema,
  type ReceiptClaims,
  receiptSchema,
  tableForms,
} from './schema.ts';
import { seenChain } from './seen.ts';

/** `{"alg":"EdDSA","typ":"JWT"}`, and the dot after it. */
export const HEADER = 'eyJhbGciOiJFZERTQSIsInR5cCI6IkpXVCJ9.';
export const MAX_RECEIPTS = 16;
const INVOCATION = 'The invocation';

export interface Signed<Claims> {
  readonly jwt: string;
  readonly jws: Jws;
  readonly claims: Claims;
}

export interface Receipt extends Signed<ReceiptClaims> {
  readonly hash: string;
  /** The key under which its signature has verified. */
  signer?: string;
}

export type Invocation = Signed<InvocationClaims>;

export type Chain = readonly [Receipt, ...Receipt[]];

/** A bad header or signature is block C's to name, so only the payload has to be readable here. */
function decode(jwt: string, name: string): Jws {
  try {
    return decodeJws(jwt);
  } catch {
    try {
      return decodeJws(jwt.replace(/^[^.]*\.([^.]*)\.[^.]*$/, `${HEADER}$1.`));
    } catch (error) {
      throw refusal('receipt_invalid', `${name} is not a JWT. ${(error as Error).message}`);
    }
  }
}

function parsed<T>(schema: z.ZodMiniType<T>, value: unknown, name: string): T {
  const result = z.safeParse(schema, value);
  if (result.success) return result.data;
  throw refusal('receipt_invalid', `${name} is invalid: ${describeFaults(schema, value, 'it')[0]}`);
}

function readReceipt(jwt: string, name: string): Receipt {
  const jws = decode(jwt, name);
  // The policy as it was signed: a schema's copy would drop a field called __proto__.
  const claims = { ...parsed(receiptSchema, jws.payload, name), policy: jws.payload.policy as Policy };
  return { jwt, jws, claims: deepFreeze(claims), hash: hashOf(jwt) };
}

function placeFault({ drs_root_type, drs_consent }: ReceiptClaims, isRoot: boolean): string | undefined {
  if (!isRoot) return drs_root_type && 'is not the root, so it must have no "drs_root_type".';
  if (!drs_root_type) return 'is the root, so it needs "drs_root_type". Send the whole chain, root first.';
  return drs_root_type === 'human' && !drs_consent
    ? 'has a human root, so it needs "drs_consent".'
    : undefined;
}

/** Block A for the receipts. */
export function readChain(jwts: unknown): Chain {
  if (!Array.isArray(jwts) || jwts.length === 0 || jwts.length > MAX_RECEIPTS) {
    throw refusal('bundle_incomplete', `A chain is a list of 1 to ${MAX_RECEIPTS} receipts, root first.`);
  }
  const stray = jwts.findIndex((jwt) => typeof jwt !== 'string');
  if (stray !== -1) throw refusal('receipt_invalid', `${receiptName(stray)} is not a JWT.`);
  const read = (jwt: string, index: number): Receipt => {
    const receipt = readReceipt(jwt, receiptName(index));
    const fault = placeFault(receipt.claims, index === 0);
    if (fault) throw refusal('receipt_invalid', `${receiptName(index)} ${fault}`);
    return receipt;
  };
  return seenChain(jwts) ?? (jwts.map(read) as unknown as Chain);
}

export function readInvocation(jwt: string): Invocation {
  const jws = decode(jwt, INVOCATION);
  return { jwt, jws, claims: parsed(invocationSchema, jws.payload, INVOCATION) };
}

/** What `strict` adds to block A. */
export function checkTableForms(chain: Chain, invocation: Invocation): void {
  for (const [index, { claims }] of chain.entries()) parsed(tableForms.receipt, claims, receiptName(index));
  parsed(tableForms.invocation, invocation.claims, INVOCATION);
}

export const leafOf = (chain: Chain): Receipt => chain[chain.length - 1] as Receipt;
