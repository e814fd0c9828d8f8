import type { Auditor } from '../../audit/auditor/auditor.ts';
import { inTurns } from '../../base/time/in-turns.ts';
import { flagDeprecated, flagWithdrawn } from './flags.ts';
import type { TokenName } from './keys.ts';

const MARKED_AT_ONCE = 32;

/**
 * Where tokens become withdrawn or deprecated. It is safe to repeat.
 *
 * @throws PctError `store_unavailable`
 */
export async function markTokens(
  auditor: Auditor,
  tokens: readonly TokenName[],
  state: 'withdrawn' | 'deprecated',
): Promise<void> {
  const flag = state === 'withdrawn' ? flagWithdrawn : flagDeprecated;
  await inTurns(tokens, MARKED_AT_ONCE, (token) => auditor.ask((store) => flag(store, token)));
}
