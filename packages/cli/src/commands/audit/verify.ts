import { open, stat } from 'node:fs/promises';
import { setFlagsFromString } from 'node:v8';
import {
  type ArchiveOptions,
  type ChainReport,
  type Checkpoint,
  verifyChains,
  verifyStore,
} from '@pctkit/core/audit';
import type { Cli } from '../../command/cli.ts';
import { command, type MakeCommand } from '../../command/define.ts';
import { blaming, UsageError } from '../../command/failure.ts';
import { someText } from '../../command/values.ts';
import { configOption, issuerOption, jwksOption } from '../../config/load.ts';
import { type Verdict, verdictOf } from '../../export/verdict.ts';
import { openData, STANDARD_INPUT } from '../../files/data.ts';
import { linesOf } from '../../files/lines.ts';
import { atPath } from '../../files/read.ts';
import { isD1Export } from '../../store/d1-export.ts';
import { isFileLocation, storeLocation, storeOption, withStore } from '../../store/open.ts';
import { counted } from '../../terminal/layout.ts';
import { withRecordsBar } from '../../terminal/progress.ts';
import { archiveOption, deletedBeforeOption, openArchive } from './archive-option.ts';
import { checkpointOption, readCheckpoint } from './checkpoint.ts';
import { logKeyOption } from './log-files.ts';
import { gapLine, sealedVerdict, verifySealed } from './verify-sealed.ts';

const SQLITE_MARK = 'SQLite format 3\0';
const MOST_FAULTS_SHOWN = 20;

/** Little stays alive here, yet on a large machine V8 lets the garbage of a long log grow past 150 MB. */
function keepHeapSmall(): void {
  setFlagsFromString('--semi-space-growth-factor=1');
  setFlagsFromString('--heap-growing-percent=50');
}

/** Goes by the file's content, so that it does not matter which way it was named. */
async function isExport(location: string): Promise<boolean> {
  if (!isFileLocation(location) || (await isD1Export(location))) return false;
  if (location === STANDARD_INPUT) return true;
  return atPath(location, async () => {
    const facts = await stat(location);
    // A pipe can be read only once.
    if (!facts.isFile()) return true;
    const file = await open(location);
    const { buffer } = await file.read(Buffer.alloc(SQLITE_MARK.length)).finally(() => file.close());
    return buffer.toString('latin1') !== SQLITE_MARK;
  });
}

async function verifyExport(
  cli: Cli,
  path: string,
  checkpoint: Checkpoint | undefined,
): Promise<ChainReport> {
  const name = path === STANDARD_INPUT ? 'The input' : path;
  let hasRecord = false;
  let hasText = false;
  let badlyEncoded = false;
  async function* lines(): AsyncIterable<string> {
    for await (const line of linesOf(await openData(cli, path), name)) {
      hasText ||= line.trim() !== '';
      hasRecord ||= /^\s*\{.*"record_hash"/s.test(line);
      badlyEncoded ||= line.includes('\ufffd');
      yield line;
    }
  }
  const report = await blaming(name, () => verifyChains(lines(), { checkpoint }));
  if (hasText && !hasRecord) {
    throw new UsageError(
      `${name} is not a SQLite log, nor a JSONL export in UTF-8 with one record on each line.`,
    );
  }
  if (!hasText && report.ok) throw new UsageError(`${name} is empty. Did its export fail?`);
  if (!report.ok && badlyEncoded) cli.note(`${name} may have been saved in an encoding other than UTF-8.`);
  return report;
}

function linesOfVerdict({ headline, faults, scope }: Verdict): string[] {
  const unshown = faults.length - MOST_FAULTS_SHOWN;
  return [
    headline,
    ...faults.slice(0, MOST_FAULTS_SHOWN).map((fault) => `  ${fault}`),
    ...(unshown > 0 ? [`  --json lists the other ${counted(unshown, 'fault')}.`] : []),
    scope,
  ];
}

async function reportSealed(
  cli: Cli,
  location: string,
  logKey: string,
  since: string | undefined,
  files: ArchiveOptions & { signedArchives?: boolean },
): Promise<void> {
  const report = await verifySealed(cli, location, logKey, since, files);
  if (!report) return;
  const lines = [...linesOfVerdict(sealedVerdict(report, since !== undefined)), ...report.gaps.map(gapLine)];
  await cli.report({ json: report, lines, refused: !report.ok });
}

export const verify: MakeCommand = (cli) =>
  command('verify', 'Check that no record was edited, removed, reordered or inserted', [
    'pctkit audit verify --store audit.db',
    'pctkit audit verify --store audit.db --log-key log.vkey --since march.checkpoint',
    'pctkit audit verify audit.jsonl --checkpoint march.jws --issuer https://clinic.example --jwks jwks.json',
  ])
    .argument('[export]', 'a JSONL export, or - for standard input, in place of --store')
    .addOption(storeOption())
    .addOption(logKeyOption())
    .option(
      '--since <checkpoint>',
      'with --log-key: a checkpoint that you kept, which the log must extend',
      someText,
    )
    .option('--signed-archives', 'with --log-key: accept only what "audit archive --key" archived')
    .addOption(archiveOption())
    .addOption(deletedBeforeOption())
    .addOption(checkpointOption())
    .addOption(issuerOption())
    .addOption(jwksOption())
    .addOption(configOption())
    .action(async (file, options) => {
      if (file !== undefined && options.store !== undefined)
        throw new UsageError('Give an export or --store, not both.');
      if (
        options.checkpoint === undefined &&
        (options.issuer ?? options.jwks ?? options.config) !== undefined
      ) {
        throw new UsageError(
          '--issuer, --jwks and --config check the signature of a checkpoint. Add --checkpoint.',
        );
      }
      const { logKey, since, signedArchives = false } = options;
      if (signedArchives && logKey === undefined) throw new UsageError('--signed-archives needs --log-key.');
      if (since !== undefined && logKey === undefined)
        throw new UsageError('--since takes a checkpoint of "pctkit audit seal". Add --log-key.');
      if (logKey !== undefined && options.checkpoint !== undefined)
        throw new UsageError(
          '--checkpoint is for a JWS, and is checked in a run of its own. With --log-key, use --since.',
        );
      keepHeapSmall();
      const location = file ?? storeLocation(cli, options.store);
      const fromExport = await isExport(location);
      const files = await openArchive(options);
      if (files.archive && fromExport)
        throw new UsageError(`--archive needs the store, which lists the files. ${location} is not one.`);
      if (logKey !== undefined) {
        if (fromExport)
          throw new UsageError(`--log-key needs the store, which holds the tree. ${location} is not one.`);
        return reportSealed(cli, location, logKey, since, { ...files, signedArchives });
      }
      const { checkpoint, refusal } = await readCheckpoint(cli, options);
      const chains = fromExport
        ? await verifyExport(cli, location, checkpoint)
        : await withStore(cli, location, 'read', (store) =>
            withRecordsBar(cli.host.stderr, (onProgress) =>
              verifyStore(store, { checkpoint, ...files, onProgress }),
            ),
          );

      const verdict = verdictOf({ chains, checkpoint, refusal }, fromExport ? 'Line' : undefined);
      await cli.report({
        json: { ...chains, ok: verdict.holds, checkpoint: checkpoint ?? null, checkpoint_refusal: refusal },
        lines: linesOfVerdict(verdict),
        refused: !verdict.holds,
      });
    });
