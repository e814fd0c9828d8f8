import type { AuditRecord } from '@pctkit/core';
import { type ArchiveOptions, signCheckpoint, verifyLog, verifyStore } from '@pctkit/core/audit';
import type { SqlStore } from '@pctkit/sql';
import type { Cli } from '../../command/cli.ts';
import { blaming, EXIT, UsageError } from '../../command/failure.ts';
import type { TrustOptions } from '../../config/load.ts';
import { CSV_HEADER, csvRow } from '../../export/csv.ts';
import { custodyOf } from '../../export/custody.ts';
import { type Doubt, doubtAbout } from '../../export/deprecation.ts';
import { conditionsOf, type Filter, selectRecords } from '../../export/select.ts';
import { type CheckedCheckpoint, type Findings, type Verdict, verdictOf } from '../../export/verdict.ts';
import { issuerFrom } from '../../keys/file.ts';
import { reportPage } from '../../report/page.ts';
import { safeJson } from '../../terminal/safe.ts';
import type { ArchiveFlags } from './archive-option.ts';
import { exportSealed } from './export-sealed.ts';
import { readLogKey } from './log-files.ts';
import { sealedVerdict } from './verify-sealed.ts';

export interface ExportOptions extends Filter, TrustOptions, ArchiveFlags {
  format: 'jsonl' | 'csv' | 'html' | 'checkpoint';
  key?: string;
  checkpoint?: string;
  logKey?: string;
  after?: number;
  afterHash?: string;
  follow?: true;
  json?: true;
}

interface Job {
  cli: Cli;
  store: SqlStore;
  options: ExportOptions;
  earlier: CheckedCheckpoint;
  files: ArchiveOptions;
}

const MOST_REPORT_RECORDS = 50_000;
const WRITE_SIZE = 64 * 1024;

async function* selected({ cli, store, options }: Job): AsyncIterable<AuditRecord> {
  let isEmpty = true;
  const records = selectRecords(store, options, ({ chain_id, sequence, reason }) => {
    cli.exitCode = EXIT.refused;
    cli.note(`Record ${sequence} of chain ${chain_id} is damaged, and was left out: ${reason}`);
  });
  for await (const record of records) {
    isEmpty = false;
    yield record;
  }
  if (isEmpty) cli.note(`The log has no records ${conditionsOf(options).join(', ') || 'yet'}.`);
  if ((await (await store.archives())?.list(0))?.length)
    cli.note('Archived records are left out. They are in the archive files, as JSONL.');
}

async function writeLines(
  job: Job,
  header: string,
  lineOf: (record: AuditRecord) => string | Promise<string>,
): Promise<void> {
  let pending = header;
  for await (const record of selected(job)) {
    pending += await lineOf(record);
    if (pending.length < WRITE_SIZE) continue;
    await job.cli.write(pending);
    pending = '';
  }
  await job.cli.write(pending);
}

function noteIfFailed(cli: Cli, verdict: Verdict): Verdict {
  if (!verdict.holds) {
    cli.exitCode = EXIT.refused;
    cli.note(`${verdict.headline} ${verdict.faults[0]}`);
  }
  return verdict;
}

/** Verifies the whole log, whatever the filter, and says so if it fails. */
async function examine({ cli, store, earlier, files }: Job): Promise<Findings> {
  const findings = {
    ...earlier,
    chains: await verifyStore(store, { checkpoint: earlier.checkpoint, ...files }),
  };
  noteIfFailed(cli, verdictOf(findings));
  return findings;
}

async function jsonl(job: Job): Promise<void> {
  const { after, afterHash, follow } = job.options;
  if (after !== undefined)
    return exportSealed(job.cli, job.store, { after, afterHash, follow, archive: job.files.archive });
  await writeLines(job, '', (record) => `${safeJson(record)}\n`);
  if (conditionsOf(job.options).length > 0) {
    job.cli.note('A filtered export has gaps in its chains. For pctkit audit verify, export the whole log.');
  }
}

/** A damaged record is reported where it is selected or verified. */
const doubtIn = ({ store }: Job, record: AuditRecord): Promise<Doubt | undefined> =>
  doubtAbout(record, { records: (query) => store.records(query, { onDamaged: () => {} }) });

const csv = (job: Job): Promise<void> =>
  writeLines(job, CSV_HEADER, async (record) => csvRow(record, await doubtIn(job, record)));

async function html(job: Job): Promise<void> {
  const records: AuditRecord[] = [];
  for await (const record of selected(job)) {
    if (records.push(record) <= MOST_REPORT_RECORDS) continue;
    throw new UsageError(
      'A report holds up to 50,000 records, and more match. Filter them with --from, --to, --decision, --pct-id or --lineage, or use --format csv.',
    );
  }
  const doubts = new Map<AuditRecord, Doubt | undefined>();
  for (const record of records) doubts.set(record, await doubtIn(job, record));
  // The check comes second, so that it covers every record that is shown.
  const { cli, store, options, files } = job;
  const sealed =
    options.logKey === undefined
      ? undefined
      : await verifyLog(store, { logKey: await readLogKey(options.logKey), ...files });
  const verdict = sealed ? noteIfFailed(cli, sealedVerdict(sealed, false)) : verdictOf(await examine(job));
  const custody = await custodyOf(store, sealed);
  const madeAt = job.cli.host.clock() / 1000;
  await job.cli.write(
    reportPage({ records, doubts, verdict, custody, conditions: conditionsOf(job.options), madeAt }),
  );
}

async function checkpoint(job: Job): Promise<void> {
  const { cli, options } = job;
  const { key = '', issuer: id = '' } = options;
  const { clock } = cli.host;
  const issuer = await issuerFrom(key, { id, clock });
  const findings = await examine(job);
  if (!verdictOf(findings).holds) return cli.note('No checkpoint was signed, since it would vouch for that.');
  const { heads, records } = findings.chains;
  const token = await blaming(key, () => signCheckpoint(issuer, heads, { clock }));
  await cli.report({ json: { checkpoint: token, records, heads }, lines: [token] });
}

export const WRITERS = { jsonl, csv, html, checkpoint };
