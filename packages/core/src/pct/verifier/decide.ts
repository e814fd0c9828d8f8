import type { Auditor } from '../../audit/auditor/auditor.ts';
import type { CheckResult } from '../../audit/record.ts';
import { PctError } from '../../base/refusal/error.ts';
import { categoryCheck } from '../checks/category.ts';
import { clipped, type Finding, fail, type Policy, pass } from '../checks/check.ts';
import { REPLAYED, usedKey } from '../checks/expiry.ts';
import { CATEGORY, EXPIRY, SIGNATURE } from '../checks/order.ts';
import { type Obligations, obligationsOf } from '../claims/obligations.ts';
import { capitalised } from '../claims/regions.ts';
import type { Claims } from '../claims/types.ts';
import type { Use } from '../claims/use.ts';
import { type AuditLog, recordingIn } from '../issuer/recording.ts';
import { applyTransform, curedCategories, type Transformed } from '../transform/transform.ts';
import { type Evaluation, evaluate, findingOf } from './evaluate.ts';
import type { Evidence, Question } from './evidence.ts';
import type { VerifyResult } from './result.ts';

export interface Setting {
  region: string;
  policy: Policy;
  auditor: Auditor;
  log: AuditLog;
  clockTolerance: number;
  maxJsonDepth: number | undefined;
}

/** A mark outlives its token by this much, for a server whose clock runs behind the one that sweeps. */
const MARK_MARGIN_SECONDS = 3600;

const failuresIn = ({ findings }: Evaluation): Finding[] => [...findings.values()].filter(({ code }) => code);

/** One decision, from the checks to the stored record. */
class Decision {
  readonly #evidence: Evidence;
  readonly #question: Question;
  readonly #setting: Setting;
  readonly #use: Use;
  readonly #policy: Policy;
  readonly #startedAt = performance.now();
  /** The use-once mark that this decision holds. */
  #mark: string | undefined;
  #transformed: Transformed | undefined;

  constructor(evidence: Evidence, question: Question, setting: Setting) {
    const { action, purpose, region = setting.region, destination, model } = question.use;
    const { refuseCategories, consent } = question.demands;
    const { policy } = setting;
    this.#evidence = evidence;
    this.#question = question;
    this.#setting = setting;
    this.#use = {
      action,
      purpose,
      region: capitalised(region),
      destination: capitalised(destination),
      model,
    };
    this.#policy =
      refuseCategories || consent
        ? {
            ...policy,
            refuseCategories: refuseCategories ?? [],
            consent: [...policy.consent, ...(consent ? [consent] : [])],
          }
        : policy;
  }

  async make(): Promise<VerifyResult> {
    const evaluation = await evaluate(this.#evidence, this.#use, this.#policy, this.#setting);
    const { claims } = evaluation;
    const { singleUse, transform } = this.#question.demands;
    if (claims && (singleUse || transform)) {
      const needsCure = await this.#isCurable(evaluation, claims);
      const mayPass = needsCure || failuresIn(evaluation).length === 0;
      if (mayPass && singleUse) await this.#useUp(evaluation, claims);
      if (needsCure && evaluation.claims) await this.#cure(evaluation, claims);
    }
    return this.#record(evaluation);
  }

  /** Whether a refused category is the one failure, and the changed data would pass. */
  async #isCurable(evaluation: Evaluation, claims: Claims): Promise<boolean> {
    const { transform } = this.#question.demands;
    if (!transform || failuresIn(evaluation).length !== 1 || !evaluation.findings.get(CATEGORY)?.code)
      return false;
    const question = { use: this.#use, now: this.#setting.auditor.now() };
    const cured: Claims = { ...claims, data_categories: curedCategories(claims, transform) };
    // The lawful basis must also hold for the original, since changing it is itself processing.
    const before = await categoryCheck({
      ...question,
      claims,
      policy: { ...this.#policy, refuseCategories: [] },
    });
    const after = await categoryCheck({ ...question, claims: cured, policy: this.#policy });
    return !before?.code && !after?.code;
  }

  /** Comes last, so that a request refused for any other reason uses nothing up. */
  async #useUp(evaluation: Evaluation, claims: Claims): Promise<void> {
    const { auditor } = this.#setting;
    const key = usedKey(claims);
    const spend = async (): Promise<boolean> => {
      const quota = { key, limit: 1, expiresAt: claims.expires_at + MARK_MARGIN_SECONDS };
      return (await auditor.spend([quota], auditor.now())) === undefined;
    };
    const failure = await (this.#evidence.marks?.hold(key, spend) ?? spend()).then(
      (isFirst) => (isFirst ? undefined : REPLAYED),
      findingOf,
    );
    if (!failure) {
      this.#mark = key;
      return;
    }
    evaluation.claims = undefined;
    evaluation.findings = new Map([
      [SIGNATURE, evaluation.findings.get(SIGNATURE) as Finding],
      [EXPIRY, failure],
    ]);
  }

  async #cure({ findings }: Evaluation, claims: Claims): Promise<void> {
    const { transform, issuer } = this.#question.demands;
    if (!transform || !issuer) return;
    try {
      const bytes = await this.#evidence.bytes?.();
      if (!bytes)
        throw new PctError('category_not_allowed', 'A stream cannot be transformed. Pass the data whole.');
      const { requestId } = this.#question;
      const { maxJsonDepth, log } = this.#setting;
      const transformed = await applyTransform(bytes, claims, {
        transform,
        issuer: recordingIn(log, issuer),
        requestId,
        maxJsonDepth,
      });
      this.#evidence.replace?.(transformed);
      this.#transformed = transformed;
      findings.set(CATEGORY, pass(`The data was changed so that it is not ${transform.cures.join(' or ')}.`));
    } catch (error) {
      const unsigned = fail('keys_unavailable', 'The changed data could not be signed. Try again later.');
      const { code, reason } = error instanceof PctError ? findingOf(error) : unsigned;
      // The caller's token is sound. It is the derived one that could not be made.
      findings.set(CATEGORY, { code: code === 'claims_invalid' ? 'category_not_allowed' : code, reason });
    }
  }

  async #record(evaluation: Evaluation): Promise<VerifyResult> {
    const { findings, signed } = evaluation;
    const { auditor } = this.#setting;
    const transformed = this.#transformed;
    const failures = failuresIn(evaluation);
    const code = failures[0]?.code;
    const claims = transformed?.claims ?? evaluation.claims;

    const checks: CheckResult[] = [];
    const obligations: Obligations = claims && !code ? obligationsOf(claims) : {};
    let reviewRequired: string[] = [];
    for (const [check_name, finding] of findings) {
      checks.push({ check_name, reason: finding.reason, result: finding.code ? 'fail' : 'pass' });
      if (!code && finding.obligations) Object.assign(obligations, finding.obligations);
      if (finding.unreviewed) reviewRequired = finding.unreviewed;
    }
    const decision = code ? 'BLOCK' : transformed ? 'TRANSFORM' : 'ALLOW';
    const reasons = transformed
      ? [findings.get(CATEGORY)?.reason as string]
      : failures.map(({ reason }) => reason);

    try {
      const facts = {
        audit_id: crypto.randomUUID(),
        scheme: 'pct',
        record_type: 'verification',
        request_id: this.#question.requestId,
        trace_id: this.#question.traceId,
        pct_id: signed.claims?.pct_id,
        derived_from: signed.claims?.derived_from,
        issuer: signed.issuer,
        kid: signed.kid && clipped(signed.kid),
        requestor_id: clipped(this.#question.requestor ?? 'unspecified'),
        requested_action: this.#use.action,
        requested_purpose: clipped(this.#use.purpose),
        processing_region: this.#use.region,
        decision,
        code,
        checks_performed: checks,
        details: this.#details(code, reviewRequired),
      } as const;
      const auditId = await auditor.record(facts, { startedAt: this.#startedAt });
      if (code) await this.#giveBack();
      else {
        this.#question.onPass?.(async (cause) => {
          await Promise.all([this.#giveBack(), auditor.overturn(facts, cause)]);
        });
      }
      const result = { decision, code, reasons, checks, claims, obligations, reviewRequired, auditId };
      return (transformed ? { ...result, transformed } : result) as VerifyResult;
    } catch (error) {
      await this.#giveBack();
      const { reason } = findingOf(error);
      const unrecorded = { checks, claims: undefined, obligations: {}, reviewRequired, auditId: undefined };
      return { decision: 'BLOCK', code: 'store_unavailable', reasons: [reason], ...unrecorded };
    }
  }

  async #giveBack(): Promise<void> {
    const key = this.#mark;
    if (key && (this.#evidence.marks?.release(key) ?? true)) await this.#setting.auditor.refund([key]);
  }

  #details(code: string | undefined, reviewRequired: string[]): Record<string, unknown> | undefined {
    const { destination, model } = this.#use;
    const details = { ...this.#question.details?.(code) };
    if (destination !== undefined) details.destination = clipped(destination);
    if (model !== undefined) details.model = clipped(model);
    if (reviewRequired.length > 0) details.review_required = reviewRequired;
    if (this.#transformed) {
      details.derived_pct_id = this.#transformed.claims.pct_id;
      details.transform_instructions = this.#transformed.instructions;
    }
    return Object.keys(details).length > 0 ? details : undefined;
  }
}

export const decide = (evidence: Evidence, question: Question, setting: Setting): Promise<VerifyResult> =>
  new Decision(evidence, question, setting).make();
