import { type Store, type Withdrawal, withdraw as withdrawFrom } from '@pctkit/core';
import { subjectHistory } from '@pctkit/core/internal';
import type { Cli } from '../../command/cli.ts';
import type { MakeCommand } from '../../command/define.ts';
import { UsageError } from '../../command/failure.ts';
import { withStore } from '../../store/open.ts';
import { isKnown, NEEDS_SECRET, pastedId, SEARCH_TIMEOUT_MS, seemsPasted } from '../../subject/look-up.ts';
import { readSecrets } from '../../subject/options.ts';
import { counted, utcTime } from '../../terminal/layout.ts';
import { type TargetOptions, targetCommand } from './target.ts';

const NEEDS_TOKENS =
  "Some of this log keeps no subjects. Name the subject's tokens with --pct-id, beside --subject.";
const OLD_LOG =
  'An earlier version of pctkit kept no subject for tokens that it only received. To reach what was made from those, name them with --pct-id.';

async function bySubject(
  cli: Cli,
  store: Store,
  subjectId: string,
  options: TargetOptions,
): Promise<Withdrawal> {
  const { issuer, reason, pctId: pctIds, exact } = options;
  const subjectIds = await readSecrets(options.subjectSecret);
  const search = { store, subjectId, timeoutMs: SEARCH_TIMEOUT_MS, ...(subjectIds && { subjectIds }) };
  // A withdrawal cannot be taken back, and one that missed its subject would look done.
  const history = await subjectHistory({ ...search, issuers: [issuer], pctIds });
  if (!pctIds && history.unsearchable.includes('digest')) throw new UsageError(NEEDS_SECRET);
  if (!pctIds && history.unsearchable.includes('omit')) throw new UsageError(NEEDS_TOKENS);
  if (seemsPasted(subjectId) && !exact && !isKnown(history)) throw pastedId(subjectId);
  if (!pctIds && history.unsearchable.includes('old')) cli.note(OLD_LOG);
  return withdrawFrom({ ...search, issuer, reason, clock: cli.host.clock, ...(pctIds && { pctIds }) });
}

async function byToken(
  cli: Cli,
  store: Store,
  { issuer, reason, pctId: pctIds = [] }: TargetOptions,
): Promise<Withdrawal> {
  const done: Withdrawal[] = [];
  for (const pctId of pctIds)
    done.push(
      await withdrawFrom({
        store,
        issuer,
        pctId,
        reason,
        clock: cli.host.clock,
        timeoutMs: SEARCH_TIMEOUT_MS,
      }),
    );
  const all = (field: 'tokens' | 'sentTo' | 'otherIssuers'): string[] => [
    ...new Set(done.flatMap((each) => each[field])),
  ];
  return {
    ...(done[0] as Withdrawal),
    tokens: all('tokens'),
    sentTo: all('sentTo').sort(),
    otherIssuers: all('otherIssuers'),
  };
}

const listed = (heading: string, items: readonly string[]): string[] =>
  items.length > 0 ? [heading, ...items.map((item) => `  ${item}`)] : [];

function linesOf({ tokens, sentTo, withdrawnAt, otherIssuers }: Withdrawal): string[] {
  return [
    `Withdrawn as of ${utcTime(withdrawnAt)}.`,
    ...(tokens.length === 0
      ? ['The log has no token of this subject, so check the id. Any that was issued by now will be refused.']
      : []),
    ...listed(
      `Delete the data of ${counted(tokens.length, 'token')}, and then run pctkit record-erasure:`,
      tokens,
    ),
    ...listed('Tell those to whom it was sent:', sentTo),
    ...listed('Check --issuer. The log has this id only under:', otherIssuers),
  ];
}

export const withdraw: MakeCommand = (cli) =>
  targetCommand('withdraw', "Withdraw a subject's data or one token's, and all that was made from it", [
    'pctkit withdraw --store audit.db --issuer https://clinic.example --subject patient:17 --reason "Consent withdrawn"',
    'pctkit withdraw --store audit.db --issuer https://clinic.example --pct-id 3f2b8c1e-7a54-4d09-9c6e-1b0a5d7e8f21',
  ]).action(async (options) => {
    const withdrawal = await withStore(cli, options.store, 'change', (store) =>
      options.subject === undefined
        ? byToken(cli, store, options)
        : bySubject(cli, store, options.subject, options),
    );
    await cli.report({ json: withdrawal, lines: linesOf(withdrawal) });
  });
