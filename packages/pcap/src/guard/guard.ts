import { PctError } from '@pctkit/core';
import type { Guard, GuardRequest, Verdict } from '@pctkit/core/guard';
import { checkOptions, heldBy } from '@pctkit/core/internal';
import type { AccessPayload, GrantPayload } from '../claims/payload.ts';
import type { Claim } from '../claims/read.ts';
import type { Grant } from '../grants/path.ts';
import type { Presentation } from '../presentation/read.ts';
import { decide, type Permitted } from './decide.ts';
import { createEnforcer, type Enforcer } from './enforcer.ts';
import { optionsSchema, type PcapGuardOptions } from './options.ts';
import { spendUses } from './quotas.ts';
import { withdrawReceipt, writeReceipt } from './receipt.ts';
import { Trail } from './trail.ts';

/** What a handler gets: `req.pcap`, `ctx.state.pcap`, `c.var.pcap` or `ctx.pcap`. */
export interface Pcap {
  /** The DID that presented the grant. */
  holder: string;
  /** The DID that issued the first grant. */
  owner: string;
  action: string;
  /** Normalised. This is what was checked, so act on this. */
  resource: string;
  presentation: Presentation;
  /** From the presented grant up to the owner's. */
  grants: Claim<GrantPayload>[];
  receipt: Claim<AccessPayload>;
  auditId: string;
}

declare module '@pctkit/core/guard' {
  interface GuardStates {
    /** Set by `guard(pcapGuard(options))`. */
    pcap: Pcap;
  }
}

async function admit<Native>(
  enforcer: Enforcer<Native>,
  permitted: Permitted,
  trail: Trail,
): Promise<{ state: Pcap; spent: string[] }> {
  const spent = await trail.check('uses', () => spendUses(enforcer.auditor, permitted));
  const { auditId } = trail;
  const receipt = await trail
    .check('receipt', () => writeReceipt(enforcer, permitted, auditId))
    .catch(async (error: unknown) => {
      await enforcer.auditor.refund(spent);
      throw error;
    });
  trail.receiptRef = receipt.ref;

  const { route, presentation } = permitted;
  const owner = (permitted.grants.at(-1) as Grant).payload.iss;
  const grants = permitted.grants.map(({ position: _, ...grant }) => grant);
  return {
    spent,
    state: { holder: presentation.iss, owner, ...route, presentation, grants, receipt, auditId },
  };
}

/** The refusal as the caller gets it, naming its audit record. */
function withAuditId({ code, message, status, cause }: PctError, auditId: string): PctError {
  const headers: Record<string, string> = status === 401 ? { 'WWW-Authenticate': 'PCAP' } : {};
  return new PctError(code, message, { status, headers, auditId, cause });
}

/** Runs `work` on a new trail. A refusal is recorded, and comes back as the error to answer with. */
async function attempt<T, Native>(
  { auditor, options }: Enforcer<Native>,
  request: GuardRequest,
  work: (trail: Trail) => Promise<T>,
): Promise<T | PctError> {
  const trail = new Trail();
  if (typeof options.action === 'string') trail.route = { action: options.action };
  try {
    return await work(trail);
  } catch (error) {
    if (!(error instanceof PctError)) throw error;
    return auditor.record(trail.facts(request, options, error), trail).then(
      (auditId) => withAuditId(error, auditId),
      (failure: PctError) => failure,
    );
  }
}

async function check<Native>(
  enforcer: Enforcer<Native>,
  request: GuardRequest,
  native: Native,
): Promise<Verdict<Pcap>> {
  const { auditor, options } = enforcer;
  const held = heldBy<Pcap>(request, options.store);
  const outcome = await attempt(enforcer, request, async (trail) => {
    const permitted = await decide(enforcer, request, native, trail);
    const { presentation, proof, isBodyHere } = permitted;
    const key = JSON.stringify(['pcap', presentation, proof?.key]);
    const earlier = held.get(key);
    return {
      trail,
      key,
      isBodyHere,
      ...(earlier ? { state: earlier, spent: undefined } : await admit(enforcer, permitted, trail)),
    };
  });
  if (outcome instanceof PctError) return { allowed: false, error: outcome };

  async function recheck(): Promise<PctError | undefined> {
    const again = await attempt(enforcer, request, (fresh) => decide(enforcer, request, native, fresh));
    return again instanceof PctError ? again : undefined;
  }
  const { trail, key, state, spent, isBodyHere } = outcome;
  const pass = {
    allowed: true,
    state,
    auditId: state.auditId,
    recheck: isBodyHere ? undefined : recheck,
  } as const;
  // An earlier guard on this call has admitted the presentation, and one access has one receipt and one record.
  if (!spent) return pass;

  const facts = trail.facts(request, options);
  const giveBack = (): Promise<unknown> =>
    Promise.all([auditor.refund(spent), withdrawReceipt(enforcer, state.receipt)]);
  // The record comes last, so that an ALLOW in the log always has its receipt.
  try {
    await auditor.record(facts, trail);
  } catch (error) {
    await giveBack();
    if (error instanceof PctError) return { allowed: false, error };
    throw error;
  }

  async function withdraw(cause: unknown): Promise<void> {
    held.delete(key);
    await Promise.all([giveBack(), auditor.overturn(facts, cause)]);
  }
  held.set(key, state);
  return { ...pass, withdraw };
}

/**
 * Lets a request through only if it presents a grant for this action on this resource. Before the handler
 * runs, a receipt is on the enforcer's sigchain and the decision is in the audit log.
 *
 * @example
 * app.post('/deploy', guard(pcapGuard({
 *   enforcer, owners: [alice.did], verbs: { 'deploy:to_env': { requires: ['ttl'] } },
 *   action: 'deploy:to_env', resource: 'https://api.example/envs/staging', store,
 * })), (req, res) => res.json({ by: req.pcap.holder }));
 */
export function pcapGuard<Native = unknown>(options: PcapGuardOptions<Native>): Guard<'pcap', Pcap, Native> {
  checkOptions('pcapGuard', optionsSchema, options);
  const enforcer = createEnforcer(options);
  return {
    name: 'pcap',
    refusals: options.refusals,
    check: (request, native) => check(enforcer, request, native),
  };
}
