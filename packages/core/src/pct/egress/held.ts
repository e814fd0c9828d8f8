import type { Policy } from '../checks/check.ts';
import type { Claims } from '../claims/types.ts';
import type { MaybePct } from '../route/pct.ts';
import type { ListResult, PctList } from '../route/pct-list.ts';
import { standIn } from '../status/check.ts';
import type { Authentication } from '../token/authenticate.ts';
import { splitToken } from '../token/decode.ts';
import { type Clearance, clearancesOf } from '../verifier/clearance.ts';
import type { VerifierInternals } from '../verifier/internals.ts';
import type { VerifyResult } from '../verifier/result.ts';

/** A result that was allowed, or a handler's verified `pct`: the very object, not a copy. */
export type Holdable = VerifyResult | MaybePct | PctList | ListResult;

/** As many as one token can be derived from. */
const MOST_HELD = 10_000;

function whyNot(value: unknown): string {
  const { decision, claims } = Object(value);
  if (decision === 'BLOCK') return 'was not allowed. Leave it out, and its data too';
  if (decision === 'TRANSFORM' && !claims) return 'was only reported on. Leave it out, and its data too';
  return 'is not an allowed result of a verifier, or a verified "pct". Pass that object itself, not a copy or its claims';
}

/** @throws TypeError, unless everything given is the outcome of a real pass */
export function clearancesIn(where: string, given: Holdable | readonly Holdable[]): Clearance[] {
  const list: readonly unknown[] = Array.isArray(given) && !clearancesOf(given) ? given : [given];
  return Array.from(list, (each, at) => {
    const clearances = clearancesOf(each);
    if (clearances) return clearances;
    throw new TypeError(`${where}: ${list === given ? `item ${at}` : 'what was given'} ${whyNot(each)}.`);
  }).flat();
}

const union = <T>(one: readonly T[], other: readonly T[]): T[] => [...new Set([...one, ...other])];

/** `policy`, and what the route or the call that made `other` refuses and asks as well. */
export const alsoUnder = (policy: Policy, other: Policy): Policy =>
  policy === other
    ? policy
    : {
        ...policy,
        refuseCategories: union(policy.refuseCategories, other.refuseCategories),
        consent: union(policy.consent, other.consent),
      };

/**
 * One clearance for each token and purpose, under the rules of every pass that it had.
 *
 * @throws TypeError, if that is more than can be held
 */
export function distinct(clearances: readonly Clearance[]): readonly Clearance[] {
  if (clearances.length < 2) return clearances;
  const held = new Map<string, Clearance>();
  for (const clearance of clearances) {
    const key = `${clearance.derivedToken ?? clearance.original.token} ${clearance.purpose}`;
    const same = held.get(key);
    held.set(key, same ? { ...same, policy: alsoUnder(same.policy, clearance.policy) } : clearance);
  }
  if (held.size > MOST_HELD)
    throw new TypeError(`egress: at most ${MOST_HELD} tokens can be held at once. Send the data in parts.`);
  return [...held.values()];
}

/**
 * A held token, as `verifier` must now judge it. A derived token was signed here, by an issuer that the verifier
 * need not trust, so it stands for as long as the original's signature does.
 */
export async function authenticationOf(
  verifier: VerifierInternals,
  { verifier: first, original, derivedToken }: Clearance,
): Promise<Authentication> {
  const signed = verifier === first ? original : await verifier.authenticate(original.token);
  if (signed.error || derivedToken === undefined) return signed;
  const { header, payload } = splitToken(derivedToken);
  const claims = payload as Claims;
  standIn(claims, signed.claims);
  const derived: Authentication = {
    token: derivedToken,
    claims,
    issuer: claims.issuer,
    kid: String(header.kid),
    async again() {
      const now = await signed.again();
      return now.error ? now : derived;
    },
  };
  return derived;
}
