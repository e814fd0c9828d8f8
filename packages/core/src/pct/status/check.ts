import type { Awaitable } from '../../base/platform/contract.ts';
import { clipped, type Finding, fail, pass } from '../checks/check.ts';
import { DEPRECATED as IS_DEPRECATED, whenWithdrawn } from '../checks/expiry.ts';
import type { Claims } from '../claims/types.ts';
import type { Action } from '../claims/vocabulary.ts';
import { isUnder } from './address.ts';
import { asEntry, DEPRECATED, type StatusEntry, statedEntry, VALID, WITHDRAWN } from './entry.ts';
import { statusAt } from './list.ts';
import type { RemoteLists } from './remote.ts';

/** By issuer, for those that have a `statusUrl`. */
export type ListsByIssuer = ReadonlyMap<string, RemoteLists>;

const standing = (note: string): Finding => pass(`The token is within its validity. ${note}`);

const NO_URL = standing('Its status was not checked: its issuer has no "statusUrl" here.');
const NO_ENTRY = standing('Its status was not checked: it has no status entry.');
const ELSEWHERE = fail(
  'claims_invalid',
  'The token\'s status entry is malformed, or not under its issuer\'s "statusUrl".',
);
const SUSPENDED = fail('token_suspended', "The issuer's status list does not give the token as valid.");
const MEANINGS: Record<number, Finding> = {
  [VALID]: standing("Its issuer's status list gives it as valid."),
  [DEPRECATED]: IS_DEPRECATED,
};

async function lookUp(lists: RemoteLists, { idx, uri }: StatusEntry, action?: Action): Promise<Finding> {
  let fault = "It is too short for the token's index.";
  try {
    const status = statusAt(await lists.load(uri), idx);
    if (status === WITHDRAWN) return whenWithdrawn(action);
    if (status !== undefined) return MEANINGS[status] ?? SUSPENDED;
  } catch (error) {
    // Withdrawal is final, so an outage need not hold up the deletion that it calls for.
    const last = action === 'delete' && (await lists.last(uri).catch(() => undefined));
    if (last && statusAt(last, idx) === WITHDRAWN) return whenWithdrawn(action);
    fault = clipped(String(Object(error).message));
  }
  return fail('status_unavailable', `The issuer's status list could not be used. ${fault}`);
}

function checkEntry(
  byIssuer: ListsByIssuer,
  claims: Claims,
  action?: Action,
): Awaitable<Finding | undefined> {
  const lists = byIssuer.get(claims.issuer);
  const stated = statedEntry(claims);
  // An entry is signed, so nobody can strip one. A token without it dates from before its issuer had lists.
  if (stated === undefined) return lists && NO_ENTRY;
  if (!lists) return NO_URL;
  const entry = asEntry(stated);
  return entry && isUnder(lists.base, entry.uri) ? lookUp(lists, entry, action) : ELSEWHERE;
}

const originals = new WeakMap<Claims, Claims>();

/** The token of a TRANSFORM stands in for the one that came, so it answers to that one's list too. */
export function standIn(derived: Claims, original: Claims): void {
  originals.set(derived, original);
}

/** What its issuer's list says of a token. It finds nothing where neither side uses status lists. */
export function checkStatus(
  byIssuer: ListsByIssuer,
  claims: Claims,
  action?: Action,
): Awaitable<Finding | undefined> {
  const original = originals.get(claims);
  if (!original) return checkEntry(byIssuer, claims, action);
  return Promise.resolve(checkEntry(byIssuer, original, action)).then((finding) =>
    finding?.code ? finding : checkEntry(byIssuer, claims, action),
  );
}
