import { groupedAuditor } from '../../audit/auditor/grouped.ts';
import type { PctError } from '../../base/refusal/error.ts';
import { groupsOf } from '../../base/time/in-turns.ts';
import { clipped, type Finding, fail, findingOf } from '../checks/check.ts';
import { capitalised } from '../claims/regions.ts';
import { BOUND } from '../verifier/check-data.ts';
import { checkToken } from '../verifier/check-token.ts';
import type { Clearance } from '../verifier/clearance.ts';
import { decide } from '../verifier/decide.ts';
import { codeOf, type Decision } from '../verifier/decision.ts';
import type { VerifierInternals } from '../verifier/internals.ts';
import { recordDecision } from '../verifier/record.ts';
import { type Blocked, refusalOf } from '../verifier/result.ts';
import { beginVerification, type Caller, type Verification } from '../verifier/verification.ts';
import { tokenDetails } from '../withdrawal/subjects.ts';
import type { Sending } from './destinations.ts';
import { alsoUnder, authenticationOf } from './held.ts';

/** One call on its way out. */
export interface Call {
  verifier: VerifierInternals;
  held: readonly Clearance[];
  caller: Caller;
}

/** A decision on one held token, not yet recorded. */
export interface Pending {
  verification: Verification;
  decision: Decision;
}

type Details = Record<string, unknown>;

/** The check that fails where a call is stopped by anything but the token's own checks. */
const EGRESS = 'egress_check';

/** So many tokens are decided side by side. It bounds each question to the store, and the calls of a consent function. */
const GROUP_SIZE = 500;

async function inGroups<T, R>(items: readonly T[], work: (item: T) => Promise<R>): Promise<R[]> {
  const done: R[] = [];
  for (const group of groupsOf(items, GROUP_SIZE)) done.push(...(await Promise.all(group.map(work))));
  return done;
}

/** The call's verifier, asking its store once for each group. */
function grouping({ verifier, held }: Call): VerifierInternals {
  if (held.length < 2) return verifier;
  return { ...verifier, log: { ...verifier.log, auditor: groupedAuditor(verifier.auditOptions) } };
}

/** A fresh decision for each held token. Its binding has held, and any one use that it had was spent then. */
export async function decideEach(call: Call, sending: Sending): Promise<Pending[]> {
  const verifier = grouping(call);
  // Signatures take their own time, and decisions must start together to share a question to the store.
  const tokens = await inGroups(call.held, async (clearance) => ({
    clearance,
    token: await checkToken(verifier, await authenticationOf(call.verifier, clearance)),
  }));
  return inGroups(tokens, async ({ clearance: { purpose, policy }, token }) => {
    const verification = beginVerification(verifier, { ...sending, purpose }, {}, call.caller);
    verification.policy = alsoUnder(verifier.policy, policy);
    return { verification, decision: await decide(verification, token, BOUND) };
  });
}

export const isBlocked = ({ decision }: Pending): boolean => codeOf(decision) !== undefined;

/** The decisions on a call that will not be made. None is left an ALLOW, which would say that its data was sent. */
export const stoppedBy = (finding: Finding, pending: readonly Pending[]): Pending[] =>
  pending.map((each) => {
    if (isBlocked(each)) return each;
    const findings = new Map(each.decision.findings).set(EGRESS, finding);
    return { ...each, decision: { ...each.decision, findings } };
  });

/**
 * Stores one record for each decision, and resolves only if all are ALLOW and stored.
 *
 * @throws PctError, the refusal of the first token that blocks
 */
export async function recordEach(pending: readonly Pending[], details: Details): Promise<void> {
  const first = pending.findIndex(isBlocked);
  const code = pending[first] && codeOf(pending[first].decision);
  const reason = 'Another token that was held with this one blocked the call, so nothing was sent.';
  const recorded = await inGroups(code ? stoppedBy(fail(code, reason), pending) : pending, (each) =>
    recordDecision(each.verification, each.decision, details),
  );
  const blocked = recorded[first] ?? recorded.find(({ result }) => result.decision === 'BLOCK');
  if (!blocked) return;
  const refusal = refusalOf(blocked.result as Blocked);
  await inGroups(recorded, async ({ overturn }) => overturn?.(refusal));
  throw refusal;
}

/**
 * Records a refusal that came before any decision, for each held token, or once if there is none. Resolves to the
 * first record's id, or to nothing if the store fails: the call is refused either way.
 */
export async function recordRefusal(
  call: Call,
  refusal: PctError,
  details: Details,
): Promise<string | undefined> {
  const { verifier, held, caller } = call;
  const { auditor } = grouping(call).log;
  const { code, reason } = findingOf(refusal);
  const ids = await inGroups(held.length > 0 ? held : [undefined], async (clearance) => {
    const token = clearance && (await authenticationOf(clearance.verifier, clearance));
    return auditor.record({
      scheme: 'pct',
      record_type: 'verification',
      request_id: caller.requestId,
      trace_id: caller.traceId,
      pct_id: token?.claims?.pct_id,
      derived_from: token?.claims?.derived_from,
      issuer: token?.issuer,
      kid: token?.kid && clipped(token.kid),
      requestor_id: clipped(caller.requestor ?? 'unspecified'),
      requested_purpose: clearance && clipped(clearance.purpose),
      processing_region: capitalised(verifier.region),
      decision: 'BLOCK',
      code,
      checks_performed: [{ check_name: EGRESS, result: 'fail', reason }],
      details: { ...details, ...(token?.claims && tokenDetails(token.claims, verifier.log.subjects)) },
    });
  }).catch(() => []);
  return ids[0];
}
