import type { Auditor } from '../../audit/auditor/auditor.ts';
import { createSubjects, formsIn, type SubjectIds } from './subjects.ts';

export interface SubjectSearch {
  /** Each text under which records may hold the subject. */
  names: string[];
  /** What a new record should hold. Nothing, if the caller does not say and the log is known not to keep ids in clear. */
  recorded: string | undefined;
  /** Set if some records hold subjects in a form that `names` cannot find. */
  unsearchable: 'digest' | 'omit' | undefined;
}

/** How to find a subject in this store, by the `subjectIds` that the caller says its writers have or had. */
export async function subjectSearch(
  auditor: Auditor,
  subjectId: string,
  given: SubjectIds | readonly SubjectIds[] | undefined,
): Promise<SubjectSearch> {
  const known = [given ?? []].flat().map((option) => createSubjects(option));
  const forms = await auditor.ask(formsIn);
  const missed = forms.filter((form) => form === 'omit' || known.every((subjects) => subjects.form !== form));
  const [first = createSubjects(forms.length > 0 ? 'omit' : 'clear')] = known;
  return {
    names: [...new Set([subjectId, ...known.flatMap((subjects) => subjects.recorded(subjectId) ?? [])])],
    recorded: first.recorded(subjectId),
    unsearchable: missed.some((form) => form !== 'omit') ? 'digest' : missed.length > 0 ? 'omit' : undefined,
  };
}
