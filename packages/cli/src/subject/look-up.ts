import { type SubjectHistory, type SubjectQuery, subjectHistory } from '@pctkit/core/internal';
import { UsageError } from '../command/failure.ts';
import { unwrapped } from '../terminal/typography.ts';

/** A database of schema 1 has no index of subjects, and is read whole. */
export const SEARCH_TIMEOUT_MS = 10 * 60_000;

export const NEEDS_SECRET =
  "This log keeps subjects under a secret that was not given. Name its file with --subject-secret, or the subject's tokens with --pct-id.";

export const isKnown = ({ tokens, withdrawals, erasures }: SubjectHistory): boolean =>
  tokens.length + withdrawals.length + erasures.length > 0;

/**
 * The subject's history. Where an empty one would mislead, it throws: a secret is lacking, or the id seems to have been
 * pasted with what stood around it.
 */
export async function lookUp(
  query: Omit<SubjectQuery, 'timeoutMs'>,
  isExact = false,
): Promise<SubjectHistory> {
  const { subjectId, pctIds } = query;
  const history = await subjectHistory({ ...query, timeoutMs: SEARCH_TIMEOUT_MS });
  if (history.unsearchable.includes('digest') && !pctIds) throw new UsageError(NEEDS_SECRET);
  if (seemsPasted(subjectId) && !isExact && !isKnown(history) && history.otherIssuers.length === 0)
    throw pastedId(subjectId);
  return history;
}

export const seemsPasted = (id: string): boolean => unwrapped(id) !== id;

export const pastedId = (id: string): UsageError =>
  new UsageError(
    `The log has no subject ${JSON.stringify(id)}. Write the id with no quotes, spaces, full stop or invisible marks around it, or add --exact if they are part of it.`,
  );
