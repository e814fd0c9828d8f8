import type { Auditor } from '../../audit/auditor/auditor.ts';
import type { Store } from '../../audit/store/contract.ts';
import { groupsOf } from '../../base/time/in-turns.ts';
import type { Claims } from '../claims/types.ts';
import { type TokenFacts, unseenToken } from '../lineage/facts.ts';
import { nameOf, parentsLog, parentTag } from './keys.ts';
import type { Subjects } from './subjects.ts';

type Entry = [pctId: string, issuedAt: number];

const GROUP_SIZE = 1000;

/**
 * A derivation's records are found by the child's subject. A parent with another subject may have no record here, as
 * when it was verified elsewhere, so it is kept where a search for that subject finds it.
 */
export async function indexParents(
  auditor: Auditor,
  subjects: Subjects,
  child: Claims,
  parents: readonly Claims[],
): Promise<void> {
  const entries = parents.flatMap(({ pct_id, issuer, subject_id, issued_at }) => {
    const subject = subject_id === child.subject_id ? undefined : subjects.recorded(subject_id);
    if (subject === undefined) return [];
    return { value: JSON.stringify([pct_id, issued_at] satisfies Entry), tags: [parentTag(issuer, subject)] };
  });
  for (const [at, group] of groupsOf(entries, GROUP_SIZE).entries())
    await auditor.ask((store) => store.extendLog(parentsLog(nameOf(child)), at * GROUP_SIZE, group));
}

/** `subject` is as it was recorded. */
export async function indexedParents(store: Store, issuer: string, subject: string): Promise<TokenFacts[]> {
  return (await store.findLogEntries([parentTag(issuer, subject)])).map(({ value }) => {
    const [pctId, issuedAt] = JSON.parse(value) as Entry;
    return { ...unseenToken(pctId, issuer), subject, issuedAt };
  });
}
