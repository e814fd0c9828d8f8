import type { Policy } from '../policy/schema.ts';
import { type Bundle, bundleOf, type OpenBundle } from '../receipt/bundle.ts';
import { leafOf } from '../receipt/read.ts';
import type { ReceiptClaims, RootType } from '../receipt/schema.ts';

/** A call whose chain has verified. */
export interface Delegation {
  /** The trusted DID that started the chain. */
  root: string;
  rootType: RootType;
  /** Whom the call is made for, on the root's word. */
  subject: string;
  /** Who made the call. */
  agent: string;
  /** The invocation's, which is the narrowest. */
  command: string;
  /** The signed arguments. */
  args: Readonly<Record<string, unknown>>;
  /** The last receipt's, which is the narrowest. */
  policy: Policy;
  /** Root first. */
  receipts: readonly ReceiptClaims[];
  /** The evidence, for `verifyBundle`. The audit log keeps only its hashes. */
  bundle: Bundle;
}

export function delegationOf({ chain, invocation }: OpenBundle): Delegation {
  const { claims: root } = chain[0];
  return {
    root: root.iss,
    rootType: root.drs_root_type as RootType,
    subject: root.sub,
    agent: invocation.claims.iss,
    command: invocation.claims.cmd,
    args: invocation.claims.args,
    policy: leafOf(chain).claims.policy,
    receipts: chain.map(({ claims }) => claims),
    bundle: bundleOf(chain, invocation.jwt),
  };
}
