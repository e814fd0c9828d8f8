import type { Link } from '../chain/read-link.ts';
import type { ChainHead } from '../record.ts';
import { type LogFault, recordFault } from './fault.ts';

export interface Finding {
  fault: LogFault;
  /** Set if records are missing before this one, as after a restore. An acknowledged gap excuses no other fault. */
  resumesAt?: Link;
}

/** Checks that a record follows `last`, the latest that is known of its chain. */
export function checkLink(
  link: Link,
  last: ChainHead | undefined,
  index: number | null,
): Finding | undefined {
  const expected = (last?.sequence ?? 0) + 1;
  if (link.sequence > expected) {
    const what = `follows a gap: record ${link.sequence - 1} was removed, or lost in a restore from backup`;
    return { fault: recordFault('removed', link, index, what), resumesAt: link };
  }
  if (link.sequence < expected)
    return {
      fault: recordFault('inserted', link, index, 'was inserted or moved: its chain is past that place'),
    };
  if (link.previous_hash === (last?.record_hash ?? null)) return undefined;
  return {
    fault: recordFault('edited', link, index, 'does not link to the one before: one of them was edited'),
  };
}
