import type { Clock, Store } from '@pctkit/core';
import {
  aCount,
  aFunction,
  aText,
  auditOptionsShape,
  checkOptions,
  ifNamed,
  LIFTS_A_LIMIT,
  OptionError,
  secondsNow,
  startFault,
  systemClock,
} from '@pctkit/core/internal';
import type { Identity } from '@pctkit/did';
import { aDid, anIdentity } from '@pctkit/did/internal';
import * as z from 'zod/mini';
import { type Bind, readBind } from '../claims/bind.ts';
import { aDigest, aRecord, aTime } from '../claims/fields.ts';
import type { GrantPayload } from '../claims/payload.ts';
import type { Claim } from '../claims/read.ts';
import { refusal } from '../refusal/codes.ts';
import { createRegistry, type Registry, type RegistryOptions, registryShape } from '../registry/registry.ts';
import { appendClaim } from '../sigchain/append.ts';
import { checkAttenuation, checkTerms, type Terms, windowOf } from './attenuation.ts';
import { checkNotRevoked, loadPath, MAX_DEPTH, tooDeep, unavailable } from './path.ts';

export interface WriterOptions {
  /** Holds the issuer's sigchain. Write each chain from one store only, or it forks. */
  store: Store;
  issuer: Identity;
  clock?: Clock;
}

export interface GrantOptions extends WriterOptions, RegistryOptions {
  /** The DID of the holder. */
  subject: string;
  action: string;
  resource: string;
  bind?: Bind;
  /** Seconds from now. Give this or `exp`. */
  expiresIn?: number;
  /** Seconds since the Unix epoch. */
  exp?: number;
  nbf?: number;
}

/** What is left out is the parent's, and `bind` is laid over the parent's. */
export interface DelegateOptions extends Omit<GrantOptions, 'action' | 'resource'> {
  /** The digest of a grant to `issuer`, which the store holds. */
  parent: string;
  action?: string;
  resource?: string;
}

export const writerShape = {
  store: auditOptionsShape.store,
  issuer: anIdentity,
  clock: z.optional(aFunction),
};

const termsShape = {
  ...writerShape,
  ...registryShape,
  subject: aDid,
  bind: z.optional(aRecord),
  expiresIn: z.optional(aCount),
  exp: z.optional(aTime),
  nbf: z.optional(aTime),
};
const grantSchema = z.strictObject({ ...termsShape, bind: ifNamed(aRecord), action: aText, resource: aText });
const delegateSchema = z.strictObject({
  ...termsShape,
  parent: aDigest,
  action: z.optional(aText),
  resource: z.optional(aText),
});

/** In the year 5138. A larger time was meant as milliseconds, and would make a grant that never ends. */
const LATEST_TIME = 1e11;

function expiryOf(where: string, { exp, expiresIn }: Partial<GrantOptions>, now: number): number | undefined {
  if (exp !== undefined && expiresIn !== undefined)
    throw new OptionError(where, 'give "expiresIn" or "exp", not both.');
  return expiresIn === undefined ? exp : now + expiresIn;
}

/** Without `verbs` the writer cannot know the enforcer's, and takes the verbs before it as they are. */
const registryFor = (where: string, options: RegistryOptions, ...actions: string[]): Registry =>
  createRegistry(where, {
    schemes: options.schemes,
    verbs: options.verbs ?? Object.fromEntries(actions.map((action) => [action, {}])),
  });

/** JSON would drop the condition, or the pair, in silence. */
function checkAllSet(where: string, path: string, conditions: object = {}): void {
  const unset = Object.entries(conditions).find(([, value]) => value === undefined);
  if (unset) throw new OptionError(where, `"${path}.${unset[0]}" ${LIFTS_A_LIMIT}.`);
}

function checkNew(where: string, terms: Terms, registry: Registry, now: number): void {
  checkTerms(terms, registry);
  checkAllSet(where, 'bind', terms.bind);
  checkAllSet(where, 'bind.context', terms.bind?.context);
  const { start, end } = windowOf(terms);
  if (Math.max(start, terms.exp, terms.bind?.exp ?? 0) > LATEST_TIME)
    throw new OptionError(where, '"nbf" and "exp" are in seconds, not milliseconds.');
  const fault = startFault('nbf', terms.nbf, now) ?? startFault('bind.nbf', terms.bind?.nbf, now);
  if (fault) throw new OptionError(where, fault);
  if (end <= Math.max(start, now))
    throw refusal(
      'time_expired',
      'The grant would never be good. It must end after now, and after its "nbf".',
    );
}

/**
 * Writes a grant on the issuer's sigchain. With `verbs`, it also refuses what that registry would deny.
 *
 * @example
 * const { ref } = await grant({ store, issuer: alice, subject: lead.did, action: 'deploy:to_env',
 *   resource: 'https://api.example/envs/*', expiresIn: 86_400, bind: { ttl: 120 } });
 */
export async function grant(options: GrantOptions): Promise<Claim<GrantPayload>> {
  checkOptions('grant', grantSchema, options);
  const { store, issuer, subject, action, nbf, bind = {}, clock = systemClock } = options;
  const iat = secondsNow(clock);
  const exp = expiryOf('grant', options, iat);
  if (exp === undefined) throw new OptionError('grant', 'every grant ends. Give "expiresIn" or "exp".');
  const registry = registryFor('grant', options, action);
  const terms = { action, resource: registry.normalise(options.resource), nbf, exp, bind };
  checkNew('grant', terms, registry, iat);
  return appendClaim<GrantPayload>(store, issuer, { typ: 'ClaimGrant', sub: subject, iat, ...terms });
}

function overlay(parent: Bind, own: Bind): Bind {
  const given = Object.entries(own).filter(([, value]) => value !== undefined);
  const context = own.context && { context: { ...parent.context, ...own.context } };
  return { ...parent, ...Object.fromEntries(given), ...context };
}

/**
 * Passes on part of a grant. A widening is refused before anything is signed.
 *
 * @example
 * await delegate({ store, issuer: lead, parent: granted.ref, subject: runner.did,
 *   resource: 'https://api.example/envs/staging', expiresIn: 3600, bind: { maxUses: 5 } });
 *
 * @throws PctError `attenuation_failure`, `custody_mismatch`, `grant_unavailable`, `revoked` or `depth_exceeded`
 */
export async function delegate(options: DelegateOptions): Promise<Claim<GrantPayload>> {
  checkOptions('delegate', delegateSchema, options);
  const { store, issuer, subject, clock = systemClock } = options;
  const { grants } = await loadPath(store, options.parent);
  const parent = grants[0]?.payload;
  if (!parent) throw unavailable(options.parent);
  if (parent.sub !== issuer.did)
    throw refusal(
      'custody_mismatch',
      'The parent grant is to someone else. Only its subject can delegate it.',
    );
  if (grants.length === MAX_DEPTH) throw tooDeep();
  await checkNotRevoked(store, grants);

  const { action = parent.action, resource = parent.resource, nbf = parent.nbf } = options;
  const iat = secondsNow(clock);
  const registry = registryFor('delegate', options, parent.action, action);
  const terms = {
    action,
    resource: registry.normalise(resource),
    nbf,
    exp: expiryOf('delegate', options, iat) ?? parent.exp,
    bind: overlay(readBind(parent.bind), readBind(options.bind)),
  };
  checkNew('delegate', terms, registry, iat);
  checkAttenuation(parent, { ...terms, iat }, registry);
  const content = { typ: 'ClaimGrant', sub: subject, iat, parent_ref: options.parent, ...terms } as const;
  return appendClaim<GrantPayload>(store, issuer, content);
}
