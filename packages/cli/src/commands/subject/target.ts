import type { Command } from '@commander-js/extra-typings';
import { command } from '../../command/define.ts';
import { UsageError } from '../../command/failure.ts';
import { storeOption } from '../../store/open.ts';
import { exactIssuer, exactOption, pctIdOption, secretOption } from '../../subject/options.ts';

export type TargetOptions = {
  issuer: string;
  subject?: string;
  pctId?: string[];
  reason?: string;
  subjectSecret?: string[];
  exact?: true;
  store?: string;
  json?: true;
};

/** A command that acts on an issuer's subject, or on some of its tokens. */
export const targetCommand = (...about: Parameters<typeof command>): Command<[], TargetOptions> =>
  command(...about)
    .requiredOption('--issuer <uri>', 'the issuer of the tokens, exactly as they name it', exactIssuer)
    .option('--subject <id>', 'the subject_id of the tokens')
    .addOption(pctIdOption('one token'))
    .option('--reason <text>', 'why, for the record; the subject may come to read it')
    .addOption(secretOption())
    .addOption(exactOption())
    .addOption(storeOption())
    .hook('preAction', (self) => {
      const { subject, pctId } = self.opts();
      if (subject === undefined && !pctId)
        throw new UsageError('Say whose data is meant, with --subject or --pct-id.');
    });
