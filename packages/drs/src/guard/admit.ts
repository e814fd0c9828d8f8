import { PctError, type Store } from '@pctkit/core';
import type { Auditor, GuardRequest, Pass } from '@pctkit/core/guard';
import { heldBy } from '@pctkit/core/internal';
import { refusal } from '../refusal/codes.ts';
import { type Delegation, delegationOf } from '../verify/delegation.ts';
import {
  examine,
  type Finding,
  hasPassed,
  type Passed,
  type Presented,
  type Setting,
} from '../verify/examine.ts';
import { recordOf } from '../verify/record.ts';
import { spend } from './quotas.ts';

/** What a handler is given. */
export interface Drs extends Delegation {
  auditId: string;
}

export interface Gate<Native> extends Setting<Native> {
  auditor: Auditor;
  store: Store;
}

type Facts = Parameters<Auditor['overturn']>[0];

/** Takes what else the calls need, and resolves to its quotas' keys. It throws a `PctError` to refuse them. */
type Reserve = (passed: readonly Passed[]) => Promise<string[]>;

/** The calls of one request, which are all admitted or all refused. */
export class Admission<Native> {
  /** Whether a missing bundle gets 401 and a challenge. If not, it gets 403. */
  challenges = true;
  readonly #gate: Gate<Native>;
  readonly #request: GuardRequest;
  readonly #startedAt = performance.now();
  /** The quotas taken so far, call by call. */
  readonly #spent: string[][] = [];
  /** Tells later guards on this call that its invocations are no longer paid for. */
  #release: (() => void) | undefined;
  /** The ALLOW records stored so far. */
  readonly #allowed: Facts[] = [];

  constructor(gate: Gate<Native>, request: GuardRequest) {
    this.#gate = gate;
    this.#request = request;
  }

  /** Nothing is spent before every call has passed every block. */
  async decide(calls: readonly Presented<Native>[], reserve?: Reserve): Promise<Drs[] | PctError> {
    const passed: Passed[] = [];
    for (const call of calls) {
      const finding = await examine(call, this.#gate);
      if (!hasPassed(finding)) return this.refuse(this.#explained(finding));
      passed.push(finding);
    }
    const unpaid = (await this.#spend(passed)) ?? (reserve && (await this.#reserve(passed, reserve)));
    if (unpaid) return this.refuse(unpaid);
    const admitted: Drs[] = [];
    for (const finding of passed) {
      try {
        admitted.push(Object.assign(delegationOf(finding.bundle), { auditId: await this.#record(finding) }));
      } catch (error) {
        await this.#withdraw(error);
        return answer({ ...finding, error: error as PctError }, undefined);
      }
    }
    return admitted;
  }

  /** What the flow needs of the admitted calls, should a later guard stop the request or want to change its body. */
  get terms(): Pick<Pass<unknown>, 'withdraw' | 'keepsInput'> {
    return this.#allowed.length > 0 ? { keepsInput: true, withdraw: (cause) => this.#withdraw(cause) } : {};
  }

  /** Records a refusal, and gives the error to answer with. */
  async refuse(finding: Finding): Promise<PctError> {
    await this.#giveBack();
    return this.#record(finding).then(
      (auditId) => answer(finding, auditId, this.challenges),
      (error: PctError) => answer({ ...finding, error }, undefined),
    );
  }

  /** Spends nothing if an earlier guard on this call has paid for the same invocations. */
  async #spend(passed: readonly Passed[]): Promise<Finding | undefined> {
    const held = heldBy<true>(this.#request, this.#gate.store);
    const key = `drs ${passed.map(({ bundle }) => bundle.invocation.jwt).join(' ')}`;
    if (held.has(key)) return undefined;
    for (const finding of passed) {
      const outcome = await spend(finding.bundle, this.#gate.auditor, !finding.followUp);
      if (outcome.error) return { ...finding, ...outcome };
      this.#spent.push(outcome.keys);
    }
    held.set(key, true);
    this.#release = () => held.delete(key);
    return undefined;
  }

  async #reserve(passed: readonly Passed[], reserve: Reserve): Promise<Finding | undefined> {
    try {
      this.#spent.push(await reserve(passed));
      return undefined;
    } catch (error) {
      if (!(error instanceof PctError)) throw error;
      return { ...passed[0], block: 'binding', error };
    }
  }

  #explained(finding: Finding): Finding {
    const isChanged = Object(this.#request.states?.pct).decision === 'TRANSFORM';
    if (!isChanged || finding.error?.code !== 'binding_mismatch') return finding;
    const reason =
      'An earlier PCT "transform" has changed the body, and the DRS bundle holds it as it was. Do not put both on one route.';
    return { ...finding, error: refusal('binding_mismatch', reason) };
  }

  async #record(finding: Finding): Promise<string> {
    const { id, traceId } = this.#request;
    const facts = Object.assign(recordOf(finding), {
      audit_id: crypto.randomUUID(),
      request_id: id,
      trace_id: traceId,
    });
    await this.#gate.auditor.record(facts, { startedAt: this.#startedAt });
    if (!finding.error) this.#allowed.push(facts);
    return facts.audit_id;
  }

  async #withdraw(cause: unknown): Promise<void> {
    const overturned = this.#allowed.splice(0).map((facts) => this.#gate.auditor.overturn(facts, cause));
    await Promise.all([this.#giveBack(), ...overturned]);
  }

  async #giveBack(): Promise<void> {
    this.#release?.();
    await Promise.all(this.#spent.splice(0).map(this.#gate.auditor.refund));
  }
}

function answer({ block, error }: Finding, auditId: string | undefined, challenges = true): PctError {
  const { code, message, status: given, cause } = error as PctError;
  const status = given === 401 && !challenges ? 403 : given;
  const headers = status === 401 ? { 'WWW-Authenticate': 'DRS' } : undefined;
  return new PctError(code, message, { status, auditId, headers, members: { block }, cause });
}
