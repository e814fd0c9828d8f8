import type { AuditRecord, CheckResult, PctError } from '@pctkit/core';
import type { AuditFacts, GuardRequest } from '@pctkit/core/guard';
import type { Grant } from '../grants/path.ts';
import type { Presentation, ReadPresentation } from '../presentation/read.ts';
import type { PcapGuardOptions } from './options.ts';
import type { Route } from './route.ts';

const PASSED = {
  presentation: 'The presentation is well formed.',
  signature: 'The holder signed the presentation.',
  route: "The route's verb and resource scheme are registered.",
  custody: 'Custody runs unbroken from an owner to the holder.',
  revocation: 'No grant on the path is revoked.',
  freshness: 'Every sigchain on the path is fresh.',
  attenuation: 'Every grant is enforceable, and within its parent.',
  window: 'Every grant is in its time.',
  scope: 'The presentation and the grant cover this action on this resource, at this enforcer.',
  bind: "Every grant's conditions hold.",
  recheck: 'Nothing expired or was revoked while the request was being checked.',
  uses: 'The presentation is new, and every grant has a use left.',
  receipt: "The receipt is on the enforcer's sigchain.",
};

/** What one decision has established so far, which is what its audit record says. */
export class Trail {
  /** Chosen early, since the receipt names it. */
  readonly auditId: string = crypto.randomUUID();
  readonly startedAt: number = performance.now();
  readonly #checks: CheckResult[] = [];
  #current = 'presentation';
  route: Partial<Route> = {};
  /** Anyone's word. Its form bounds the holder to 1,024 ASCII characters, and the grant to a digest. */
  claimed: Presentation | undefined;
  /** Set only once its signature has verified, so that no stranger can write to a holder's history. */
  presented: ReadPresentation | undefined;
  grants: readonly Grant[] = [];
  receiptRef: string | undefined;

  async check<T>(name: keyof typeof PASSED, work: () => T | Promise<T>): Promise<T> {
    this.#current = name;
    const result = await work();
    this.#checks.push({ check_name: name, result: 'pass', reason: PASSED[name] });
    return result;
  }

  /** For when every check is made again. */
  restart(): void {
    this.#checks.length = 0;
  }

  /** A step that is named in the record only if it fails. */
  during<T>(name: string, work: () => Promise<T>): Promise<T> {
    this.#current = name;
    return work();
  }

  #details(enforcer: string): AuditRecord['details'] {
    const known = { enforcer, resource: this.route.resource ?? null };
    const { claimed } = this;
    if (!claimed) return known;
    if (!this.presented)
      return { ...known, claimed_holder: claimed.iss, claimed_grant_ref: claimed.grant_ref };
    const { grant_ref, jti } = this.presented.payload;
    const grant_path = this.grants.map(({ ref }) => ref);
    return { ...known, grant_ref, grant_path, presentation_jti: jti, receipt_ref: this.receiptRef ?? null };
  }

  facts(
    request: GuardRequest,
    { enforcer, region }: Pick<PcapGuardOptions, 'enforcer' | 'region'>,
    error?: PctError,
  ): AuditFacts & { audit_id: string; request_id: string } {
    const failed = error && ({ check_name: this.#current, result: 'fail', reason: error.message } as const);
    return {
      audit_id: this.auditId,
      scheme: 'pcap',
      record_type: 'verification',
      request_id: request.id,
      trace_id: request.traceId,
      issuer: this.presented && this.grants.at(-1)?.payload.iss,
      kid: this.presented?.kid,
      requestor_id: this.presented?.payload.iss,
      requested_action: this.route.action,
      requested_purpose: this.presented?.payload.purpose,
      processing_region: region,
      decision: error ? 'BLOCK' : 'ALLOW',
      code: error?.code,
      checks_performed: failed ? [...this.#checks, failed] : this.#checks,
      details: this.#details(enforcer.did),
    };
  }
}
