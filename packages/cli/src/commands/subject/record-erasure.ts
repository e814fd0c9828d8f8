import { recordErasure as record, type Store } from '@pctkit/core';
import type { Cli } from '../../command/cli.ts';
import type { MakeCommand } from '../../command/define.ts';
import { UsageError } from '../../command/failure.ts';
import { withStore } from '../../store/open.ts';
import { isKnown, lookUp, SEARCH_TIMEOUT_MS } from '../../subject/look-up.ts';
import { readSecrets } from '../../subject/options.ts';
import { type TargetOptions, targetCommand } from './target.ts';

type Erasure = Parameters<typeof record>[0];

async function erasuresOf(cli: Cli, store: Store, options: TargetOptions): Promise<Erasure[]> {
  const { issuer, reason, subject: subjectId, pctId: pctIds = [] } = options;
  const shared = { store, issuer, reason, clock: cli.host.clock, timeoutMs: SEARCH_TIMEOUT_MS };
  if (subjectId === undefined) return pctIds.map((pctId) => ({ ...shared, pctId }));

  const subjectIds = await readSecrets(options.subjectSecret);
  const history = await lookUp({ store, subjectId, issuers: [issuer], subjectIds }, options.exact);
  if (history.unsearchable.includes('omit') && !subjectIds)
    throw new UsageError(
      'Some of this log keeps no subjects, so the record would name nobody. Use --pct-id in place of --subject.',
    );
  if (!isKnown(history)) cli.note('The log has nothing else of this subject. Check --subject and --issuer.');
  else if (history.tokens.some(({ withdrawn }) => !withdrawn))
    cli.note('Some of this data is not withdrawn, and an erasure blocks nothing. See pctkit withdraw.');
  return [{ ...shared, subjectId, ...(subjectIds && { subjectIds }) }];
}

export const recordErasure: MakeCommand = (cli) =>
  targetCommand(
    'record-erasure',
    "Record your word that a subject's data, or one token's, has been deleted",
    ['pctkit record-erasure --store audit.db --issuer https://clinic.example --subject patient:17'],
  ).action(async (options) => {
    if (options.subject !== undefined && options.pctId)
      throw new UsageError('Give --subject or --pct-id, not both.');
    const auditIds: string[] = [];
    await withStore(cli, options.store, 'change', async (store) => {
      for (const erasure of await erasuresOf(cli, store, options))
        auditIds.push((await record(erasure)).auditId);
    });
    await cli.report({
      json: { auditIds },
      lines: auditIds.map((id) => `The erasure is on record as ${id}.`),
    });
  });
