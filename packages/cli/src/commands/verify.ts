import { Option } from '@commander-js/extra-typings';
import { type Claims, type DataCategory, decodeUnverified, type VerifyResult } from '@pctkit/core';
import { ACTIONS } from '@pctkit/core/internal';
import { readSidecar } from '@pctkit/core/node';
import { command, type MakeCommand } from '../command/define.ts';
import { blaming, UsageError } from '../command/failure.ts';
import { repeated, someText } from '../command/values.ts';
import { configOption, issuerOption, jwksOption, loadSettings } from '../config/load.ts';
import { verifierFrom } from '../config/verifier.ts';
import { explainHash, keeping } from '../explain/explain.ts';
import { formatOf, openData, STANDARD_INPUT } from '../files/data.ts';
import { readText } from '../files/read.ts';
import { storeName, storeOption, withStore } from '../store/open.ts';
import { checkLines, utcTime } from '../terminal/layout.ts';

const DUTIES = new Map<string, (value: unknown) => string>([
  ['retentionDeadline', (time) => `Delete the data by ${utcTime(time)}.`],
  ['humanOversight', () => "A person must review the model's output."],
  ['noOutputRetention', () => "Do not keep the model's output."],
  ['noOnwardTransfer', () => 'Do not pass the data on.'],
  ['automatedDecisions', (may) => `The data ${may ? 'may' : 'must not'} feed automated decisions.`],
  ['incidentTrigger', () => 'A failure may have to be reported as a DORA incident.'],
  ['accessCondition', (condition) => `Access is on condition: ${condition}`],
]);

function describe(
  { decision, code, checks, reasons, obligations, auditId }: VerifyResult,
  log: string,
): string[] {
  const duties = Object.entries(obligations).map(
    ([name, value]) => `  ${DUTIES.get(name)?.(value) ?? `${name}: ${JSON.stringify(value)}`}`,
  );
  return [
    code ? `${decision} (${code})` : decision,
    '',
    ...checkLines(checks),
    ...(duties.length > 0 ? ['', 'Obligations:', ...duties] : []),
    '',
    auditId ? `Recorded in ${log} as ${auditId}.` : `Not recorded. ${reasons.join(' ')}`,
  ];
}

async function findToken(file: string, tokenFile: string | undefined): Promise<string | undefined> {
  if (tokenFile !== undefined) return (await readText(tokenFile)).trim();
  if (file === STANDARD_INPUT) throw new UsageError('Standard input has no FILE.pct beside it. Add --token.');
  const token = await blaming(`${file}.pct`, () => readSidecar(file));
  if (token !== undefined || !file.endsWith('.pct')) return token;
  throw new UsageError(`${file} is a token. Name its data, such as ${file.slice(0, -'.pct'.length)}.`);
}

type Use = { purpose: string; region: string; destination?: string };

/** Every use that the flags name, so that no value is dropped unchecked. */
function usesIn(given: { [Name in keyof Use]?: string[] }, usualRegion: string | undefined): Use[] {
  const regions = given.region ?? (usualRegion === undefined ? [] : [usualRegion]);
  if (regions.length === 0)
    throw new UsageError('Say where the data will be used: --region GB, for example.');
  const destinations = [...new Set(given.destination ?? [undefined])];
  return [...new Set(given.purpose)].flatMap((purpose) =>
    [...new Set(regions)].flatMap((region) =>
      destinations.map((destination) => ({ purpose, region, ...(destination && { destination }) })),
    ),
  );
}

export const verify: MakeCommand = (cli) =>
  command('verify', "Decide whether a file's token allows a use, and record the decision", [
    'pctkit verify visit.json --issuer https://clinic.example --jwks jwks.json --region GB \\',
    '  --action process --purpose clinical_analytics',
  ])
    .argument('<file>', 'the data, or - for standard input')
    .addOption(new Option('--action <action>', 'what will be done').choices(ACTIONS).makeOptionMandatory())
    .requiredOption('--purpose <purpose>', 'what it will be done for; may be repeated', repeated)
    .option(
      '--region <country>',
      "where it will be done, such as GB; may be repeated (default: the config's)",
      repeated,
    )
    .option('--destination <country>', 'where the data will be sent; may be repeated', repeated)
    .option('--model <id>', 'the AI model that will be called', someText)
    .addOption(issuerOption())
    .addOption(jwksOption())
    .addOption(configOption())
    .option('--token <file>', 'the token (default: FILE.pct)')
    .option('--format <type>', "the data's media type, if the token has no data_format", someText)
    .option('--explain', 'if the data does not match, find the form of it that was hashed')
    .option('--requestor <id>', 'who asks, for the audit record', someText, 'pctkit-cli')
    .option('--request-id <id>', 'ties the audit record to a job of yours', someText)
    .addOption(storeOption())
    .action(async (file, options) => {
      const { clock } = cli.host;
      const settings = await loadSettings(options, clock);
      const uses = usesIn(options, settings.region);
      if (uses.length > 1 && (file === STANDARD_INPUT || settings.singleUse)) {
        throw new UsageError(
          'Standard input and a single-use token serve one use. Give one --purpose, --region and --destination.',
        );
      }
      const opened = await openData(cli, file);
      const copy = options.explain && keeping(opened);
      let data = copy?.data ?? opened;
      const token = await findToken(file, options.token);
      if (token === undefined) cli.note(`${file}.pct does not exist. Name the token's file with --token.`);

      const { action, model, requestor, requestId, format = formatOf(file) } = options;
      const result = await withStore(cli, options.store, 'write', async (store) => {
        const deciders = uses.map(({ region, ...use }) => ({
          use,
          verifier: verifierFrom(settings, { region, store, clock }),
        }));
        let last: VerifyResult | undefined;
        for (const { use, verifier } of deciders) {
          if (last) data = await openData(cli, file);
          last = await verifier.verify({
            ...{ token, data, format, action, requestor, requestId, ...use },
            ...(model && { model }),
            refuseCategories: settings.refuseCategories as DataCategory[] | undefined,
            singleUse: settings.singleUse,
          });
          if (last.decision !== 'ALLOW') break;
        }
        return last as VerifyResult;
      });
      const lines = describe(result, storeName(cli, options.store));
      // The binding is checked only once the token's signature and schema have held.
      const explanation =
        copy && token && result.code === 'data_integrity_failure'
          ? explainHash(decodeUnverified(token).payload as Claims, copy.kept())
          : undefined;
      if (explanation) lines.push('', explanation.message);
      await cli.report({ json: { ...result, explanation }, lines, refused: result.decision !== 'ALLOW' });
    });
