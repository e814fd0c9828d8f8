import type { Auditor } from '../../audit/auditor/auditor.ts';
import { type Finding, findingOf } from '../checks/check.ts';
import { REPLAYED, usedKey } from '../checks/expiry.ts';
import type { Claims } from '../claims/types.ts';

/** A mark outlives its token by this much, for a server whose clock runs behind the one that sweeps. */
const MARK_MARGIN_SECONDS = 3600;

/** The use-once marks of one request. Its stacked guards share them, so it is not its own replay. */
export class RequestMarks {
  readonly #held = new Map<string, { isFirst: Promise<boolean>; holders: number }>();

  /** Resolves to whether this request is the mark's first use. Only the first to ask runs `spend`. */
  hold(key: string, spend: () => Promise<boolean>): Promise<boolean> {
    const mark = this.#held.get(key) ?? { isFirst: spend(), holders: 0 };
    mark.holders++;
    this.#held.set(key, mark);
    return mark.isFirst;
  }

  /** Returns whether no decision rests on the mark any more, so that it may be given back. */
  release(key: string): boolean {
    const mark = this.#held.get(key);
    return mark !== undefined && --mark.holders === 0 && this.#held.delete(key);
  }
}

/** Marks a token as used, across every verifier that shares the store. It fails if the token was used before. */
export async function useUp(
  auditor: Auditor,
  claims: Claims,
  marks = new RequestMarks(),
): Promise<{ failure?: Finding; giveBack?: () => Promise<void> }> {
  const key = usedKey(claims);
  const quota = { key, limit: 1, expiresAt: claims.expires_at + MARK_MARGIN_SECONDS };
  const spend = async (): Promise<boolean> => (await auditor.spend([quota], auditor.now())) === undefined;
  const giveBack = async (): Promise<void> => {
    if (marks.release(key)) await auditor.refund([key]);
  };
  try {
    return (await marks.hold(key, spend)) ? { giveBack } : { failure: REPLAYED };
  } catch (error) {
    return { failure: findingOf(error) };
  }
}
