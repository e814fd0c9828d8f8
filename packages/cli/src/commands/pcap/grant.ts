import type { Store } from '@pctkit/core';
import { type Bind, delegate, grant as grantAtRoot } from '@pctkit/pcap';
import { command, type MakeCommand } from '../../command/define.ts';
import { UsageError } from '../../command/failure.ts';
import { duration, someText, startTime, wholeNumber } from '../../command/values.ts';
import { readOptionalDocument } from '../../files/document.ts';
import { identityOption, readIdentity } from '../../files/identity.ts';
import { storeOption, withStore } from '../../store/open.ts';
import { reportOutcome } from './outcome.ts';
import { readVerbs, verbsOption } from './verbs.ts';

export const grant: MakeCommand = (cli) =>
  command('grant', "Write a grant on the issuer's sigchain, or pass one on, and print its digest", [
    'pctkit pcap grant --identity alice.json --subject did:key:z6Mk... --action deploy:to_env \\',
    "  --resource 'https://api.example/envs/*' --expires-in 30d --ttl 2m",
    'pctkit pcap grant --identity lead.json --subject did:key:z6Mk... --parent sha256:... --max-uses 5',
  ])
    .addOption(identityOption('issuer'))
    .requiredOption('--subject <did>', 'who gets the grant')
    .option('--parent <digest>', 'the grant to delegate; what is left out is taken from it')
    .option('--action <verb>', 'what may be done', someText)
    .option('--resource <uri>', 'what it may be done to', someText)
    .option('--expires-in <duration>', 'how long the grant lasts, such as 12h', duration)
    .option('--not-before <time>', 'when it starts', startTime)
    .option('--bind <file>', 'its conditions, as JSON or YAML')
    .option('--ttl <duration>', 'bind.ttl: the longest life of a presentation', duration)
    .option('--max-uses <count>', 'bind.maxUses: how often it may be used', wholeNumber(1))
    .addOption(verbsOption())
    .addOption(storeOption())
    .action(async (options) => {
      const { subject, parent, action, resource, expiresIn, ttl, maxUses } = options;
      const listed = await readOptionalDocument(options.bind);
      for (const [name, value] of Object.entries({ ttl, maxUses })) {
        if (value !== undefined && listed?.[name] !== undefined && listed[name] !== value)
          throw new UsageError(`${options.bind} sets ${name}, and a flag sets another. Leave one out.`);
      }
      const bind: Bind = { ...listed, ...(ttl && { ttl }), ...(maxUses && { maxUses }) };
      const [issuer, verbs] = [await readIdentity(options.identity), await readVerbs(options.verbs)];
      const terms = {
        issuer,
        subject,
        expiresIn,
        nbf: options.notBefore,
        bind,
        verbs,
        clock: cli.host.clock,
      };
      let sign: (store: Store) => ReturnType<typeof delegate>;
      if (parent !== undefined) sign = (store) => delegate({ ...terms, action, resource, parent, store });
      else if (action && resource && expiresIn)
        sign = (store) => grantAtRoot({ ...terms, action, resource, store });
      else throw new UsageError('A grant needs --action, --resource and --expires-in, or else --parent.');

      await withStore(cli, options.store, parent === undefined ? 'write' : 'change', (store) =>
        reportOutcome(cli, async () => {
          const { ref, payload } = await sign(store);
          return { json: { ok: true, ref, payload }, lines: [ref] };
        }),
      );
    });
