import {
  checkOptions,
  LIFTS_A_LIMIT,
  OptionError,
  secondsNow,
  startFault,
  timeFault,
} from '@pctkit/core/internal';
import { aDid } from '@pctkit/did/internal';
import * as z from 'zod/mini';
import { TOOLS_CALL_COMMAND } from '../mcp/protocol.ts';
import { LIMITS } from '../policy/escalation.ts';
import { type Policy, policySchema } from '../policy/schema.ts';
import { type Chain, leafOf, MAX_RECEIPTS, readChain } from '../receipt/read.ts';
import {
  aLabel,
  aRootType,
  aTime,
  type Consent,
  consentShape,
  type ReceiptClaims,
  type Regulatory,
  type RootType,
  receiptSchema,
  regulatoryShape,
  tableForms,
  VERSION,
} from '../receipt/schema.ts';
import { refusal } from '../refusal/codes.ts';
import { aStatusIndex } from '../revocation/revoke.ts';
import { checkAttenuation, checkLinks, checkNesting, descentCheck, type LinkCheck } from '../verify/links.ts';
import { aChain, type SigningOptions, signClaims, signingShape } from './sign.ts';

export interface DelegateOptions extends SigningOptions {
  /** The DID that receives the delegation. */
  audience: string;
  policy: Policy;
  /** The chain that was delegated to `issuer`. Leave it out for a root. */
  parent?: readonly string[];
  /** Seconds from the start. A root needs this or `expiresAt`. Others end with their parent by default. */
  ttl?: number;
  /** Seconds since 1970, or null for a standing delegation. */
  expiresAt?: number | null;
  /** Seconds since 1970. Now by default. */
  notBefore?: number;
  /** For a root. `human` where there is `consent`. */
  rootType?: RootType;
  /** A human root needs it. `timestamp` is now by default. */
  consent?: Omit<Consent, 'timestamp'> & { timestamp?: string };
  regulatory?: Regulatory;
  /** For a root: whom the chain acts for. The issuer by default. */
  subject?: string;
  /** `/mcp/tools/call` for a root by default, and the parent's for any other. */
  command?: string;
  /** Lets `command`, and those in `parent`, narrow the one before by whole segments. The server must allow it too. */
  subCommands?: boolean;
  /** The receipt's place in its issuer's status list. */
  statusIndex?: number;
}

/** A time past the year 5000 was given in milliseconds. */
const inSeconds = aTime.check(z.maximum(1e11, 'must be in seconds, not milliseconds'));

const optionsSchema = z.strictObject({
  ...signingShape,
  audience: aDid,
  policy: policySchema,
  parent: z.optional(aChain),
  ttl: z.optional(inSeconds.check(z.minimum(1))),
  expiresAt: z.optional(z.nullable(inSeconds)),
  notBefore: z.optional(inSeconds),
  rootType: z.optional(aRootType),
  consent: z.optional(z.strictObject({ ...consentShape, timestamp: z.optional(consentShape.timestamp) })),
  regulatory: z.optional(z.strictObject(regulatoryShape)),
  subject: z.optional(aDid),
  command: z.optional(aLabel),
  subCommands: z.optional(z.boolean()),
  statusIndex: z.optional(aStatusIndex),
});

const misuse = (fault: string): OptionError => new OptionError('delegate', fault);

function windowOf(
  options: DelegateOptions,
  now: number,
  parent?: ReceiptClaims,
): { nbf: number; exp: number | null } {
  const { ttl, expiresAt, notBefore: nbf = Math.max(now, parent?.nbf ?? 0) } = options;
  if (ttl !== undefined && expiresAt !== undefined) throw misuse('pass "ttl" or "expiresAt", not both.');
  const fault = startFault('notBefore', options.notBefore, now) ?? timeFault('expiresAt', expiresAt, now);
  if (fault) throw misuse(fault);
  const given = ttl === undefined ? expiresAt : nbf + ttl;
  const exp = given === undefined ? parent?.exp : given;
  if (exp === undefined) throw misuse('a root needs "ttl" or "expiresAt". Null stands for no expiry.');
  if (exp !== null && exp < nbf) throw misuse('the delegation would end before it starts.');
  return { nbf, exp };
}

function rootTypeOf({ parent, rootType, consent }: DelegateOptions): RootType | undefined {
  if (parent && rootType) throw misuse('only a root has a "rootType". Leave it out.');
  if (parent) return undefined;
  if (!consent && (rootType ?? 'human') === 'human') {
    throw misuse('a root needs "consent", unless its "rootType" is organisation or automated-system.');
  }
  return rootType ?? 'human';
}

function extensibleChain(jwts: readonly string[], now: number, checks: readonly LinkCheck[]): Chain {
  const chain = readChain(jwts);
  if (chain.length === MAX_RECEIPTS) {
    throw refusal(
      'bundle_incomplete',
      `The chain already has ${MAX_RECEIPTS} receipts. Delegate from higher up.`,
    );
  }
  for (const check of checks) checkLinks(chain, check);
  if (chain.some(({ claims }) => claims.exp !== null && claims.exp < now)) {
    throw refusal('receipt_expired', 'The parent chain has expired. Ask for a new delegation.');
  }
  return chain;
}

/**
 * Signs a delegation, and gives the chain that ends in it, root first. Hand that chain to the audience.
 *
 * @example
 * const chain = await delegate({ issuer: alice, audience: agent.did, policy, ttl: 3600, consent });
 * const narrower = await delegate({ issuer: agent, audience: helper.did, parent: chain, policy: fewerTools });
 *
 * @throws PctError with a verifier's code, such as `policy_escalation`, before anything is signed
 */
export async function delegate(options: DelegateOptions): Promise<string[]> {
  checkOptions('delegate', optionsSchema, options);
  const { issuer, consent, parent: jwts } = options;
  const now = secondsNow(options.clock);
  const checks = [descentCheck(options.subCommands), checkAttenuation, checkNesting];
  const parent = jwts && leafOf(extensibleChain(jwts, now, checks));
  const claims: ReceiptClaims = {
    iss: issuer.did,
    sub: options.subject ?? parent?.claims.sub ?? issuer.did,
    aud: options.audience,
    drs_v: VERSION,
    drs_type: 'delegation-receipt',
    cmd: options.command ?? parent?.claims.cmd ?? TOOLS_CALL_COMMAND,
    policy: options.policy,
    ...windowOf(options, now, parent?.claims),
    iat: now,
    jti: options.jti ?? `dr:${crypto.randomUUID()}`,
    prev_dr_hash: parent?.hash ?? (options.referenceForm ? undefined : null),
    drs_root_type: rootTypeOf(options),
    drs_consent: consent && {
      ...consent,
      timestamp: consent.timestamp ?? new Date(now * 1000).toISOString(),
    },
    drs_regulatory: options.regulatory,
    drs_status_list_index: options.statusIndex,
  };
  if (parent) {
    for (const check of checks) check(parent, claims, 'The delegation');
  }
  const unset = LIMITS.find((field) => field in options.policy && options.policy[field] === undefined);
  if (unset) throw misuse(`"policy.${unset}" ${LIFTS_A_LIMIT}.`);
  const schemas = { accepted: receiptSchema, table: tableForms.receipt };
  return [...(jwts ?? []), await signClaims('delegate', claims, schemas, options)];
}
