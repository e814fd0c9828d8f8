import type { AuditRecord } from '@pctkit/core';
import { type ArchiveFiles, readSealed } from '@pctkit/core/audit';
import { verifyReceipts, verifySigchain } from '@pctkit/pcap';
import type { SqlStore } from '@pctkit/sql';
import type { Report } from '../../command/cli.ts';
import { command, type MakeCommand } from '../../command/define.ts';
import { UsageError } from '../../command/failure.ts';
import { repeated, someText } from '../../command/values.ts';
import { readJson } from '../../files/read.ts';
import { storeOption, withStore } from '../../store/open.ts';
import { counted } from '../../terminal/layout.ts';
import { archiveOption, openArchive, withArchiveHint } from '../audit/archive-option.ts';
import { decide } from './decide.ts';
import { readPcapFile } from './file.ts';
import { reportOutcome } from './outcome.ts';
import { verbsOption } from './verbs.ts';

const FOR_SIGCHAIN = ['issuer', 'grants', 'audit', 'archive'];
const FOR_PRESENTATION = ['identity', 'owner', 'action', 'resource', 'region', 'context', 'verbs'];

/** An option that was skipped in silence would pass for a check that was made. */
function refuseStray(options: object, names: readonly string[], reason: string): void {
  const stray = names.find((name) => name in options);
  if (stray) throw new UsageError(`--${stray} ${reason}.`);
}

/** The store comes first, so that a record which is archived meanwhile is met all the same. Some come twice. */
async function* wholeLog(store: SqlStore, archive: ArchiveFiles | undefined): AsyncIterable<AuditRecord> {
  yield* store.records();
  if (!(await (await store.archives())?.list(0))?.length) return;
  try {
    for await (const { record } of readSealed(store, { after: -1, archive })) if (record) yield record;
  } catch (error) {
    withArchiveHint(error);
  }
}

async function checkSigchain(
  sigchain: unknown,
  { issuer: expected, grants: files }: { issuer?: string; grants?: string[] },
  records?: AsyncIterable<AuditRecord>,
): Promise<Report> {
  const grants = files && (await Promise.all(files.map(readJson)));
  const claims = await verifySigchain(sigchain);
  const head = claims.at(-1);
  if (!head) throw new UsageError('The sigchain has no claims, so it proves nothing.');
  const issuer = expected ?? head.payload.iss;
  const receipts = await verifyReceipts(sigchain, { enforcer: issuer, grants, records });
  const withdrawn = receipts.filter((receipt) => receipt.withdrawn).length;
  const compared = [grants && 'their grants', records && 'the audit log'].filter(Boolean).join(' and ');
  const notes = [withdrawn > 0 && `${withdrawn} withdrawn`, compared && `in agreement with ${compared}`];
  return {
    json: { ok: true, issuer, claims: claims.length, head: head.ref, receipts: receipts.length, withdrawn },
    lines: [
      `OK: ${counted(claims.length, 'claim')} by ${issuer}, ending in ${head.ref}.`,
      ...(receipts.length > 0
        ? [`${[counted(receipts.length, 'access receipt'), ...notes].filter(Boolean).join(', ')}.`]
        : []),
    ],
  };
}

export const verify: MakeCommand = (cli) =>
  command('verify', 'Verify a sigchain and its receipts, or decide on a presentation and record that', [
    'pctkit pcap verify receipts.json --issuer did:key:z6Mk... --grants alice.sigchain.json',
    'pctkit pcap verify presentation.txt --identity gateway.json --owner did:key:z6Mk... \\',
    '  --action deploy:to_env --resource https://api.example/envs/staging',
  ])
    .argument('<file>', 'an exported sigchain, or a presentation')
    .option('--issuer <did>', 'sigchain: whose it must be', someText)
    .option('--grants <file>', "sigchain: another that holds its receipts' grants; may be repeated", repeated)
    .option('--audit', 'sigchain: compare its receipts with the audit log in --store')
    .addOption(archiveOption())
    .option('--identity <file>', "presentation: the enforcer's identity file")
    .option('--owner <did>', 'presentation: who may grant at the root; may be repeated', repeated)
    .option('--action <verb>', 'presentation: what will be done')
    .option('--resource <uri>', 'presentation: what it will be done to')
    .option('--region <region>', 'presentation: where the enforcer is')
    .option('--context <file>', "presentation: the enforcer's context, as JSON or YAML")
    .addOption(verbsOption())
    .addOption(storeOption())
    .action(async (file, options) => {
      const read = await readPcapFile(file);
      if ('presentation' in read) {
        refuseStray(options, FOR_SIGCHAIN, `is for a sigchain, and ${file} is not one`);
        return cli.report(await decide(cli, read.presentation, options));
      }
      refuseStray(options, FOR_PRESENTATION, `is for a presentation, and ${file} is not one`);
      const check = (records?: AsyncIterable<AuditRecord>): Promise<void> =>
        reportOutcome(cli, () => checkSigchain(read.sigchain, options, records));
      if (!options.audit) {
        refuseStray(options, ['store', 'archive'], 'is read only with --audit. Add that');
        return check();
      }
      const { archive } = await openArchive(options);
      await withStore(cli, options.store, 'read', (store) => check(wholeLog(store, archive)));
    });
