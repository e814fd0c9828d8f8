import { checkOptions } from '../../base/options/check.ts';
import { PctError } from '../../base/refusal/error.ts';
import { groupsOf } from '../../base/time/in-turns.ts';
import { Pace, type Work } from '../../base/time/slices.ts';
import type { GuardRequest, Verdict } from '../../guard/contract.ts';
import { allObligations } from '../claims/all-obligations.ts';
import { BOUND } from '../verifier/check-data.ts';
import { type CheckedToken, checkToken } from '../verifier/check-token.ts';
import { clearancesOf, withClearances } from '../verifier/clearance.ts';
import { decide } from '../verifier/decide.ts';
import { statedUse } from '../verifier/input.ts';
import { GROUP_SIZE, listStages } from '../verifier/list.ts';
import { recordDecision } from '../verifier/record.ts';
import { type Allowed, type Blocked, refusalOf, type VerifyResult } from '../verifier/result.ts';
import { beginVerification, type Verification } from '../verifier/verification.ts';
import { verifyAll } from '../verifier/verify-all.ts';
import { readEnveloped, refusedAs } from './envelope.ts';
import { checkEnvelope, splitList } from './envelopes.ts';
import { issuingMethods } from './issuing.ts';
import type { ListPctOptions } from './options.ts';
import type { ListResult, PctList } from './pct-list.ts';
import { routeStateOf } from './state.ts';
import { checkSchema } from './verified.ts';

function* envelopesIn(json: Uint8Array): Work<Uint8Array[]> {
  const envelopes = yield* splitList(json);
  if (!envelopes) throw new PctError('body_invalid', 'Send a JSON list of envelopes, each { data, pct }.');
  return envelopes;
}

/** No token vouches for an empty list, so anyone could run the handler with one. */
const noEnvelope = (): PctError =>
  new PctError('token_missing', 'No envelope came. Send a list of at least one { data, pct }.');

async function readList(
  verification: Verification,
  request: GuardRequest,
  options: ListPctOptions<never>,
): Promise<Uint8Array[] | CheckedToken> {
  const { verifier } = verification;
  try {
    const read = await readEnveloped(request, options, verification, envelopesIn);
    const found = Array.isArray(read) ? read.length > 0 && read : read.refused;
    return found || (await refusedAs(verifier, noEnvelope()));
  } catch (error) {
    return refusedAs(verifier, error);
  }
}

const withAllClearances = <T extends object>(outcome: T, results: readonly VerifyResult[]): T =>
  withClearances(
    outcome,
    results.flatMap((result) => clearancesOf(result) ?? []),
  );

/** A further recorded decision on each item. Keys, times and claims are all checked again. */
async function checkAllAgain(verification: Verification, passes: readonly Allowed[]): Promise<ListResult> {
  const stages = listStages(verification);
  const results: VerifyResult[] = [];
  for (const group of groupsOf(
    passes.flatMap((pass) => clearancesOf(pass) ?? []),
    GROUP_SIZE,
  )) {
    const tokens = await Promise.all(
      group.map(({ original }) => checkToken(verification.verifier, original)),
    );
    const decisions = await stages.check(tokens.map((token) => ({ token, data: BOUND })));
    for (const { result } of await stages.record(decisions)) results.push(result);
  }
  const blocked = results.find(({ code }) => code);
  if (blocked)
    return { decision: 'BLOCK', code: blocked.code, reasons: blocked.reasons, obligations: {}, results };
  const obligations = allObligations(results.map((result) => result.obligations));
  return withAllClearances(
    { decision: 'ALLOW', code: undefined, reasons: [], obligations, results },
    results,
  );
}

function listPct(
  { verifier, caller }: Verification,
  request: GuardRequest,
  options: ListPctOptions<never>,
  results: readonly Allowed[],
): PctList {
  const parents = results.map(({ claims }) => claims);
  const pct: PctList = {
    decision: 'ALLOW',
    // A handler that could shorten it would shorten what `check` covers.
    results: Object.freeze(results),
    obligations: allObligations(results.map(({ obligations }) => obligations)),
    reviewRequired: [...new Set(results.flatMap(({ reviewRequired }) => reviewRequired))],
    auditId: (results[0] as Allowed).auditId,
    ...issuingMethods(request, options, parents),
    async check(use) {
      checkOptions('check', checkSchema, use);
      const rules = { refuseCategories: options.refuseCategories, consent: options.consent };
      return checkAllAgain(beginVerification(verifier, statedUse(use), rules, caller), results);
    },
  };
  return withAllClearances(pct, results);
}

/** The way of a request whose body is a list of envelopes. The handler runs only if all pass. */
export async function verifyListRequest(
  verification: Verification,
  request: GuardRequest,
  options: ListPctOptions<never>,
): Promise<Verdict<PctList>> {
  const { verifier } = verification;
  const route = routeStateOf(request);
  const list = await readList(verification, request, options);
  if (!Array.isArray(list)) {
    const { result } = await recordDecision(verification, await decide(verification, list));
    return { allowed: false, error: refusalOf(result as Blocked) };
  }

  const pace = new Pace();
  const opening = list.map((envelope) => () => checkEnvelope(verifier, envelope, pace));
  const outcome = await verifyAll(verification, opening, route.marks);
  if (outcome.refusal) return { allowed: false, error: outcome.refusal };
  route.log = verifier.log;
  const state = listPct(verification, request, options, outcome.results);
  return { allowed: true, auditId: state.auditId, withdraw: outcome.overturn, keepsInput: true, state };
}
