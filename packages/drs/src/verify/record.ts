import type { CheckResult } from '@pctkit/core';
import type { AuditFacts } from '@pctkit/core/guard';
import { hashOf } from '../hash/hash.ts';
import { perChain } from '../receipt/seen.ts';
import type { Block } from '../refusal/codes.ts';
import type { Finding } from './examine.ts';

const passed = (check_name: string, reason: string): CheckResult =>
  Object.freeze({ check_name, reason, result: 'pass' });

const CHECKS: Record<Block, CheckResult> = {
  A: passed('completeness', 'The bundle is whole.'),
  B: passed('structure', 'The chain has a trusted root.'),
  C: passed('signatures', 'Every signature verifies.'),
  D: passed('policy', 'Every policy allows the call.'),
  E: passed('time', 'Every receipt is in date.'),
  F: passed('revocation', 'No revocation was found.'),
  binding: passed('binding', 'The request is as signed.'),
};
const BLOCKS = Object.keys(CHECKS) as Block[];
const LONGEST_TOOL_NAME = 128;

const hashesOf = perChain((chain) => Object.freeze(chain.map(({ hash }) => hash)));

export function checksOf({ block, error, bundle }: Finding): CheckResult[] {
  // A request that could not be read fails its binding before any other block has run.
  const ran = bundle ? BLOCKS.slice(0, BLOCKS.indexOf(block) + 1) : [block];
  return ran.map((each) =>
    error && each === block ? { ...CHECKS[each], reason: error.message, result: 'fail' } : CHECKS[each],
  );
}

/** What the audit log keeps of a decision. Of the arguments, that is the tool's name alone. */
export function recordOf(finding: Finding, more?: Record<string, unknown>): AuditFacts {
  const { block, error, bundle, isSigned, call } = finding;
  const details: Record<string, unknown> = { ...(error && { block }), ...finding.details, ...more };
  const facts: AuditFacts = {
    scheme: 'drs',
    record_type: 'verification',
    decision: error ? 'BLOCK' : 'ALLOW',
    code: error?.code,
    checks_performed: checksOf(finding),
    details,
  };
  if (!bundle) return facts;

  const { chain, invocation } = bundle;
  const { claims: root } = chain[0];
  // No stranger may write to the history of a root or an agent.
  if (!isSigned) {
    details.claimed_root = root.iss;
    return facts;
  }
  facts.pct_id = invocation.claims.jti;
  facts.issuer = root.iss;
  facts.requestor_id = invocation.claims.iss;
  facts.requested_action = invocation.claims.cmd;
  details.root = root.iss;
  details.root_type = root.drs_root_type;
  details.subject = root.sub;
  details.receipt_hashes = hashesOf(chain);
  details.invocation_hash = hashOf(invocation.jwt);
  if (typeof call?.tool === 'string') {
    details.tool = call.tool.slice(0, LONGEST_TOOL_NAME).toWellFormed();
  }
  if (finding.followUp) details.method = finding.followUp;
  if (root.drs_consent) details.drs_consent = root.drs_consent;
  if (root.drs_regulatory) details.drs_regulatory = root.drs_regulatory;
  if (chain.some(({ claims }, index) => index > 0 && claims.drs_regulatory)) {
    details.drs_regulatory_by_receipt = chain.map(({ claims }) => claims.drs_regulatory ?? null);
  }
  return facts;
}
