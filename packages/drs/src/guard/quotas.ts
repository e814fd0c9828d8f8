import type { PctError } from '@pctkit/core';
import type { Quota } from '@pctkit/core/audit';
import type { Auditor } from '@pctkit/core/guard';
import { REPLAY_MARGIN_SECONDS } from '@pctkit/core/internal';
import type { OpenBundle } from '../receipt/bundle.ts';
import { perChain } from '../receipt/seen.ts';
import { type Block, receiptName, refusal } from '../refusal/codes.ts';
import { FRESH_SECONDS } from '../verify/time.ts';

/** By hash: a `jti` is its issuer's choice, and could be chosen to use up another's calls. */
const callsKey = (hash: string): string => `drs:1:calls ${hash}`;

const callQuotas = perChain((chain) =>
  chain.flatMap(({ hash, claims: { policy, exp } }): Quota[] => {
    const expiresAt = exp === null ? undefined : exp + REPLAY_MARGIN_SECONDS;
    return policy.max_calls === undefined
      ? []
      : [Object.freeze({ key: callsKey(hash), limit: policy.max_calls, expiresAt })];
  }),
);

function quotasOf({ chain, invocation }: OpenBundle, isCounted: boolean): Quota[] {
  const { iss, jti, iat } = invocation.claims;
  const used = {
    key: `drs:1:used ${iss} ${jti}`,
    limit: 1,
    expiresAt: iat + FRESH_SECONDS + REPLAY_MARGIN_SECONDS,
  };
  return isCounted ? [used, ...callQuotas(chain)] : [used];
}

function exhausted({ chain }: OpenBundle, key: string): { block: Block; error: PctError } {
  const index = chain.findIndex(({ hash }) => callsKey(hash) === key);
  if (index === -1) {
    const reason = 'The invocation has been used before. Sign a new one for each call.';
    return { block: 'E', error: refusal('invocation_replayed', reason) };
  }
  const reason = `${receiptName(index)} has used up its max_calls. Ask for a new delegation.`;
  return { block: 'D', error: refusal('policy_violation', reason) };
}

/** Takes the invocation's replay mark and, if it `isCounted`, one call from each limited receipt, in one atomic step. */
export async function spend(
  bundle: OpenBundle,
  auditor: Auditor,
  isCounted: boolean,
): Promise<{ keys: string[]; error?: undefined } | { block: Block; error: PctError }> {
  const quotas = quotasOf(bundle, isCounted);
  const keys = quotas.map(({ key }) => key);
  try {
    const usedUp = await auditor.spend(quotas, auditor.now());
    return usedUp === undefined ? { keys } : exhausted(bundle, usedUp);
  } catch (error) {
    return { block: 'E', error: error as PctError };
  }
}
