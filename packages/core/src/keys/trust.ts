import * as z from 'zod/mini';
import { type Fetch, isTrustworthyUrl } from '../base/document/fetch.ts';
import { aCount, aFunction, aText, checkOptions, ifNamed } from '../base/options/check.ts';
import { OptionError } from '../base/options/error.ts';
import type { Clock } from '../base/time/clock.ts';
import {
  type Jwks,
  type KeySource,
  lookUpIn,
  parseKeySet,
  type TrustedKey,
  trustedKey,
  whySkipped,
} from './key-set.ts';
import { type Key, type KeyInput, naming, parseKey, parseSecret, thumbprint } from './parse.ts';
import type { KeyRegistry } from './registry.ts';
import { aRegistry, HELD_KEYS, type OpenRegistry, twinsOf } from './registry.ts';
import { type RemoteKeys, remoteKeys } from './remote.ts';
import { pastedKids, type RevocationTest, revocationTest } from './revoked.ts';

/** Where one issuer says which of its tokens still stand. */
export interface StatusTrust {
  /** Status lists are fetched from under this URL, and from nowhere else: https, or http on loopback. */
  statusUrl?: string | URL;
  /** How long a copy of a list serves, and so how late a withdrawal may take effect. 60 seconds by default. */
  statusMaxAgeMs?: number;
  fetch?: Fetch;
}

/** Where one issuer's keys come from. A lone key with no `kid` answers to any. */
export type IssuerTrust = (
  | { jwks: Jwks | string | Uint8Array }
  | RemoteKeys
  | { registry: KeyRegistry }
  | { key: KeyInput; kid?: string; singleOrganisation?: true }
  | { secret: string | Uint8Array; kid?: string; singleOrganisation: true }
) &
  StatusTrust & {
    /** Keys to refuse, by `kid` or RFC 7638 thumbprint, whatever their source says and under any other `kid`. */
    revokedKids?: readonly string[];
  };

const given = z.custom((value) => value !== undefined, 'must be set');
const loneKey = { kid: z.optional(aText), singleOrganisation: z.optional(z.boolean()) };
const duration = z.optional(aCount);

export const aStatusUrl = z.custom(
  (url) => isTrustworthyUrl(String(url)) && !/[?#]/.test(String(url)),
  'must be an https URL, or http on loopback, with no query',
);

const status = {
  statusUrl: ifNamed(aStatusUrl),
  statusMaxAgeMs: z.optional(z.int().check(z.minimum(0))),
  fetch: z.optional(aFunction),
};

/** Without a `statusUrl` the options for status lists would do nothing, so they are refused. */
function source(shape: z.core.$ZodLooseShape): (trust: object) => z.ZodMiniType {
  const keys = { ...shape, revokedKids: z.optional(z.array(aText)) };
  const [plain, withStatus] = [z.strictObject(keys), z.strictObject({ ...keys, ...status })];
  return (trust) => ('statusUrl' in trust ? withStatus : plain);
}

const SOURCES = {
  jwks: source({ jwks: given }),
  jwksUrl: source({
    jwksUrl: z.custom((url) => isTrustworthyUrl(String(url)), 'must be an https URL, or http on loopback'),
    fetch: z.optional(aFunction),
    maxAgeMs: duration,
    cooldownMs: duration,
    maxOutageMs: duration,
  }),
  registry: source({ registry: aRegistry }),
  key: source({ key: given, ...loneKey }),
  secret: source({ secret: given, ...loneKey }),
};

function fixedSet(jwks: unknown, isRefused: RevocationTest): KeySource {
  const set = parseKeySet(jwks);
  if (set.members.size + set.revoked.size === 0)
    throw new TypeError(
      `has no usable key. ${set.skipped[0]?.reason ?? 'It needs an RSA key of 2048 bits or more'}`,
    );
  return Object.assign(lookUpIn(set, isRefused), { explain: (kid: string) => whySkipped(set, kid) });
}

function liveRegistry({ [HELD_KEYS]: keys }: OpenRegistry, isRefused: RevocationTest): KeySource {
  const answers = new Map<string, TrustedKey | 'key_revoked'>();
  return (kid) => {
    const held = keys.get(kid);
    if (!held) return isRefused(kid) ? 'key_revoked' : 'key_unknown';
    if (held.entry.status === 'revoked') return 'key_revoked';
    let answer = answers.get(kid);
    if (!answer) {
      const names = [thumbprint(held.key.verifying), ...twinsOf(keys, held).map(({ entry }) => entry.kid)];
      answer = names.some(isRefused) ? 'key_revoked' : trustedKey(held.key);
      answers.set(kid, answer);
    }
    return answer;
  };
}

type LoneKeyOptions = { kid?: string; singleOrganisation?: true; revokedKids?: readonly string[] };

function oneKey(key: Key, options: LoneKeyOptions, isRefused: RevocationTest): KeySource {
  if (key.algorithm === 'HS256' && options.singleOrganisation !== true) {
    throw new TypeError(
      'is a shared secret, which PCT allows only inside one organisation. Add singleOrganisation: true',
    );
  }
  const only = options.kid ?? key.kid;
  if (options.revokedKids?.length) {
    const names = [thumbprint(key.verifying), options.kid, key.kid];
    if (names.some((name) => name !== undefined && isRefused(name))) return () => 'key_revoked';
    if (only === undefined) {
      throw new TypeError(
        'has no kid, so it answers to any, and "revokedKids" cannot stop it. Add the "kid" that it signs under. To revoke this key, list that kid too, or remove the issuer',
      );
    }
  }
  const trusted = trustedKey(key);
  return (kid) => {
    if (only === undefined || kid === only) return trusted;
    return isRefused(kid) ? 'key_revoked' : 'key_unknown';
  };
}

function sourceOf(
  { caller, entry }: { caller: string; entry: string },
  trust: IssuerTrust,
  clock: Clock,
  timeoutMs: number,
): KeySource {
  const reading = <T>(path: string, read: () => T): T => naming(caller, { entry, path }, read);
  const isRefused = revocationTest(reading('revokedKids', () => pastedKids(trust.revokedKids ?? [])));
  if ('jwksUrl' in trust) return remoteKeys(trust, isRefused, clock, timeoutMs);
  if ('registry' in trust) return liveRegistry(trust.registry as OpenRegistry, isRefused);
  if ('jwks' in trust) return reading('jwks', () => fixedSet(trust.jwks, isRefused));
  if ('key' in trust) return reading('key', () => oneKey(parseKey(trust.key), trust, isRefused));
  return reading('secret', () => oneKey(parseSecret(trust.secret), trust, isRefused));
}

/** Checks one issuer's entry in `issuers`, and gives its keys. */
export function keysOf(
  issuer: string,
  trust: IssuerTrust,
  clock: Clock,
  timeoutMs: number,
  caller = 'createVerifier',
): KeySource {
  const entry = `issuers["${issuer}"]`;
  const [kind, second] = Object.entries(SOURCES).filter(([name]) => name in Object(trust));
  if (!kind || second)
    throw new OptionError(caller, `must have exactly one of ${Object.keys(SOURCES).join(', ')}.`, {
      label: entry,
    });
  checkOptions(caller, kind[1](trust), trust, entry);
  return sourceOf({ caller, entry }, trust, clock, timeoutMs);
}
