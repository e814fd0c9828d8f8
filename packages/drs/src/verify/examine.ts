import { PctError } from '@pctkit/core';
import type { Auditor } from '@pctkit/core/guard';
import { notingWait } from '@pctkit/core/internal';
import { type OpenBundle, openBundle } from '../receipt/bundle.ts';
import type { InvocationClaims } from '../receipt/schema.ts';
import type { Block } from '../refusal/codes.ts';
import { checkFlags, checkLists, isListed } from '../revocation/check.ts';
import { checkPolicies, factsOf } from './limits.ts';
import type { Trust } from './options.ts';
import { checkSignatures } from './signatures.ts';
import { checkStructure } from './structure.ts';
import { checkTime } from './time.ts';

/** Throws unless the request is for these arguments. What it gives is added to the record's details. */
export type BindingTest = (args: Readonly<Record<string, unknown>>) => Record<string, unknown> | undefined;

export interface Presented<Native> {
  bundle: unknown;
  request: Native;
  /** Reads the request. It is called only once every signature has verified. */
  binding: ((bundle: OpenBundle) => BindingTest | Promise<BindingTest>) | undefined;
  /** What the request does, where that is not simply the route's `command`. */
  command?: (invocation: InvocationClaims) => string;
  /**
   * The method of a request that only follows up a call, which `binding` must show to be this chain's own.
   * The policies have allowed and counted that call already.
   */
  followUp?: string | undefined;
}

export interface Setting<Native> {
  trust: Trust<Native>;
  /** The store, where there is one. */
  ask: Auditor['ask'] | undefined;
  now(bundle: OpenBundle): number;
}

export interface Finding {
  /** The last block that ran. */
  block: Block;
  error?: PctError;
  /** Set once block A has passed, though nothing in it is proven before `isSigned`. */
  bundle?: OpenBundle;
  isSigned?: boolean;
  /** The arguments with the server's facts. */
  call?: Readonly<Record<string, unknown>>;
  followUp?: string | undefined;
  /** What the binding has learnt. */
  details?: Record<string, unknown> | undefined;
}

export type Passed = Finding & { error?: undefined; bundle: OpenBundle };

export const hasPassed = (finding: Finding): finding is Passed => !finding.error;

/** Blocks B to D. */
async function checkAuthority<Native>(
  bundle: OpenBundle,
  { request, command, followUp }: Presented<Native>,
  trust: Trust<Native>,
  finding: Finding,
): Promise<void> {
  finding.block = 'B';
  await checkStructure(bundle, trust, request, command?.(bundle.invocation.claims) ?? trust.command);

  finding.block = 'C';
  await checkSignatures(bundle, trust);
  finding.isSigned = true;

  finding.block = 'D';
  if (followUp) return;
  finding.call = await factsOf(bundle, trust, request);
  checkPolicies(bundle.chain, finding.call);
}

/** Runs the blocks in order, up to the first that fails. It spends nothing and records nothing. */
export async function examine<Native>(
  presented: Presented<Native>,
  setting: Setting<Native>,
): Promise<Finding> {
  const { trust } = setting;
  const finding: Finding = { block: 'A', followUp: presented.followUp };
  try {
    const bundle = openBundle(presented.bundle, trust.maxBundleSize, trust.strict);
    finding.bundle = bundle;

    const askedAt = setting.now(bundle);
    await checkAuthority(bundle, presented, trust, finding);

    // The body is awaited first, or a slow upload could carry a call past an expiry or a revocation.
    const { value: bind, hasWaited } = await notingWait(() => presented.binding?.(bundle));
    // A root may have lost its trust meanwhile, or a DID its key.
    if (hasWaited || setting.now(bundle) > askedAt + 1)
      await checkAuthority(bundle, presented, trust, finding);

    finding.block = 'E';
    checkTime(bundle, setting.now(bundle));

    finding.block = 'F';
    await checkFlags(bundle.chain, setting.ask);
    if (isListed(bundle.chain)) {
      await checkLists(bundle.chain, trust, setting.ask);
      // Nor may a slow status list.
      await checkFlags(bundle.chain, setting.ask);
      finding.block = 'E';
      checkTime(bundle, setting.now(bundle));
      finding.block = 'F';
    }

    if (bind) {
      finding.block = 'binding';
      finding.details = bind(bundle.invocation.claims.args);
    }
  } catch (error) {
    if (!(error instanceof PctError)) throw error;
    finding.error = error;
  }
  return finding;
}
