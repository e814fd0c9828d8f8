import { Option } from '@commander-js/extra-typings';
import { secondsNow } from '@pctkit/core/internal';
import { command, type MakeCommand } from '../../command/define.ts';
import { UsageError } from '../../command/failure.ts';
import { repeated } from '../../command/values.ts';
import { storeOption, withStore } from '../../store/open.ts';
import { answerOf } from '../../subject/answer.ts';
import { lookUp } from '../../subject/look-up.ts';
import { exactIssuer, exactOption, pctIdOption, readSecrets, secretOption } from '../../subject/options.ts';
import { subjectPage } from '../../subject/page.ts';
import { answerLines } from '../../subject/text.ts';

export const subject: MakeCommand = (cli) =>
  command(
    'subject',
    "Answer a person's access request: what was held, used, made, sent, withdrawn and erased",
    [
      'pctkit subject patient:17 --store audit.db',
      'pctkit subject patient:17 --store audit.db --issuer https://clinic.example --format html > answer.html',
    ],
  )
    .argument('<id>', 'the subject_id of their tokens')
    .option(
      '--issuer <uri>',
      'whose subject it is; repeat it if the id is the same person under several',
      (text, earlier: string[] | undefined) => repeated(exactIssuer(text), earlier),
    )
    .addOption(new Option('--format <format>', 'what to write').choices(['text', 'html'] as const))
    .addOption(pctIdOption('a token of theirs for which the log keeps no subject'))
    .addOption(secretOption())
    .addOption(exactOption())
    .addOption(storeOption())
    .action(async (subjectId, options) => {
      const { issuer: issuers = [], pctId: pctIds, format } = options;
      if (options.json && format) throw new UsageError(`--json cannot go with --format ${format}.`);
      if (pctIds && issuers.length === 0) throw new UsageError('--pct-id needs the --issuer of the token.');
      const subjectIds = await readSecrets(options.subjectSecret);
      const history = await withStore(cli, options.store, 'read', (store) =>
        lookUp({ store, subjectId, issuers, pctIds, subjectIds }, options.exact),
      );
      const { otherIssuers } = history;
      if (history.issuers.length === 0 && otherIssuers.length > 0) {
        throw new UsageError(
          `Several issuers use this id, perhaps for different people: ${otherIssuers.join(', ')}. Choose with --issuer.`,
        );
      }

      const held = new Set(history.tokens.map(({ pctId }) => pctId.toLowerCase()));
      const absent = pctIds?.find((pctId) => !held.has(pctId.toLowerCase()));
      if (absent) throw new UsageError(`The log has no token ${absent} from ${issuers.join(' or ')}.`);

      const answer = answerOf(subjectId, history, secondsNow(cli.host.clock));
      if (!answer.found && otherIssuers.length > 0)
        cli.note('The log has this id under another issuer. Check --issuer.');
      if (format !== 'html') return cli.report({ json: answer, lines: answerLines(answer) });
      // The page goes to a file, and may be sent on unread.
      if (!answer.found) cli.note('The log has no record of this subject, and the page says so.');
      for (const { message } of answer.missing) cli.note(`Incomplete: ${message}`);
      await cli.write(subjectPage(answer));
    });
