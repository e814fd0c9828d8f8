import type { SubjectHistory } from '@pctkit/core/internal';
import { counted } from '../terminal/layout.ts';
import { isKnown } from './look-up.ts';

/** Something that the answer lacks. */
export interface Missing {
  code: SubjectHistory['unsearchable'][number] | 'archived';
  message: string;
}

/** All that is given to the subject, in any format. */
export interface Answer extends Pick<SubjectHistory, 'issuers' | 'tokens' | 'withdrawals' | 'erasures'> {
  subjectId: string;
  /** Seconds since 1970. */
  madeAt: number;
  found: boolean;
  sentTo: string[];
  missing: Missing[];
}

const UNSEARCHABLE = {
  digest:
    'Some of this log keeps subjects under a secret that was not given. Of that part, only tokens named by id are shown.',
  omit: 'Some of this log keeps no subjects. Of that part, only tokens named by id are shown.',
  old: 'An earlier version of pctkit wrote some of this log, and kept no subject for data that it only received. Such data is shown only if its token is named by id.',
};

/** The record of a whole subject's erasure names no token, so it may be archived though none of their tokens' is. */
function archived({ tokens, hasArchives }: SubjectHistory): Missing[] {
  if (!hasArchives) return [];
  const count = tokens.reduce((sum, token) => sum + token.archivedRecords, 0);
  const theirs = count > 0 ? `, with ${counted(count, 'record')} of this data` : '';
  const message = `Older records have been moved to archives${theirs}. Uses, erasures, reasons and the times of single tokens' withdrawals that are in the archives are not shown.`;
  return [{ code: 'archived', message }];
}

export function answerOf(subjectId: string, history: SubjectHistory, madeAt: number): Answer {
  const { issuers, tokens, withdrawals, erasures, unsearchable } = history;
  const sentTo = tokens.flatMap((token) => token.sentTo.map(({ destination }) => destination));
  return {
    subjectId,
    issuers,
    madeAt,
    found: isKnown(history),
    missing: [...unsearchable.map((code) => ({ code, message: UNSEARCHABLE[code] })), ...archived(history)],
    tokens,
    sentTo: [...new Set(sentTo)].sort(),
    withdrawals,
    erasures,
  };
}
