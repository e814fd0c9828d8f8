import { findEscalation } from '../policy/escalation.ts';
import { covers } from '../receipt/command.ts';
import type { Chain, Receipt } from '../receipt/read.ts';
import type { InvocationClaims, ReceiptClaims } from '../receipt/schema.ts';
import { receiptName, refusal } from '../refusal/codes.ts';

/** What must hold between a receipt and its parent. Issuing and verifying share these. */
export type LinkCheck = (parent: Receipt, child: ReceiptClaims, name: string) => void;

export function checkCustody(
  parent: Receipt,
  child: ReceiptClaims | InvocationClaims,
  name: string,
  subCommands: boolean | undefined,
): void {
  const { aud, sub, cmd } = parent.claims;
  if (child.iss !== aud) {
    throw refusal('issuer_audience_gap', `${name} is not issued by the audience of the receipt before it.`);
  }
  if (child.sub !== sub)
    throw refusal('subject_mismatch', `${name} has another "sub" than the root. Keep it.`);
  if (covers(cmd, child.cmd, subCommands)) return;
  const fix = covers(cmd, child.cmd, true) ? 'Keep it, or set "subCommands".' : 'Keep it.';
  throw refusal('command_mismatch', `${name} has another "cmd" than the receipt before it. ${fix}`);
}

export const descentCheck =
  (subCommands: boolean | undefined): LinkCheck =>
  (parent, child, name) => {
    checkCustody(parent, child, name, subCommands);
    if (child.prev_dr_hash !== parent.hash) {
      throw refusal(
        'chain_hash_mismatch',
        `${name} was not made under the receipt before it. Send its own chain.`,
      );
    }
  };

export const checkAttenuation: LinkCheck = (parent, child, name) => {
  const fault = findEscalation(parent.claims.policy, child.policy);
  if (fault) throw refusal('policy_escalation', `${name} ${fault}`);
};

export const checkNesting: LinkCheck = ({ claims: parent }, child, name) => {
  if (child.nbf < parent.nbf) {
    throw refusal('temporal_bounds_violation', `${name} starts before its parent does. Start it later.`);
  }
  if (child.exp !== null && parent.exp !== null && child.exp > parent.exp) {
    throw refusal('temporal_bounds_violation', `${name} ends after its parent does. End it sooner.`);
  }
};

export function checkLinks(chain: Chain, check: LinkCheck): void {
  for (let index = 1; index < chain.length; index++) {
    check(chain[index - 1] as Receipt, (chain[index] as Receipt).claims, receiptName(index));
  }
}
