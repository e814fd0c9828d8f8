import { existsSync } from 'node:fs';
import { Option } from '@commander-js/extra-typings';
import { type ClaimsInput, PctError } from '@pctkit/core';
import { writeSidecar } from '@pctkit/core/node';
import { command, type MakeCommand } from '../command/define.ts';
import { blaming, UsageError } from '../command/failure.ts';
import { duration, issuerId, repeated, statusUrl } from '../command/values.ts';
import { readClaims } from '../files/claims.ts';
import { dataFault, formatOf, openData, STANDARD_INPUT } from '../files/data.ts';
import { issuerFrom } from '../keys/file.ts';
import { storeOption, withStore } from '../store/open.ts';
import { readSecret } from '../subject/options.ts';
import { utcTime } from '../terminal/layout.ts';
import { chunkSizeOption, formatOption, merkleOf } from '../token/binding.ts';
import { unknownClaims } from '../token/describe.ts';

/** Refuses a claim that a default or a flag would replace unseen. */
function checkStated(claims: ClaimsInput, path: string, options: { ttl?: number; format?: string }): void {
  const { ttl, format } = options;
  const unknown = unknownClaims(claims);
  for (const [name, value] of Object.entries(claims)) {
    if ((value === null || value === '') && !unknown.includes(name))
      throw new UsageError(`${path}: "${name}" has no value. Write one, or remove the claim.`);
  }
  if (ttl && claims.expires_at !== undefined)
    throw new UsageError(`${path} sets expires_at. Remove it, or leave out --ttl.`);
  if (format && (claims.data_format ?? format) !== format)
    throw new UsageError(`${path} sets another data_format. Remove it, or leave out --format.`);
}

export const issue: MakeCommand = (cli) =>
  command('issue', 'Sign a token for a file, and write it beside the file as FILE.pct', [
    'pctkit issue visit.json --claims claims.yaml --issuer https://clinic.example --key keys.json --ttl 30d',
  ])
    .argument('<file>', 'the data')
    .requiredOption('--claims <file>', 'the claims, in JSON or YAML', repeated)
    .requiredOption('--issuer <uri>', 'the name that verifiers know you by', issuerId)
    .requiredOption('--key <file>', 'a key registry, or a private key as a JWK or PEM')
    .option('--ttl <duration>', "the token's life, such as 15m or 30d (default: 1h)", duration)
    .addOption(formatOption())
    .option('--merkle', 'bind a Merkle root, so that one chunk can be verified alone')
    .addOption(chunkSizeOption())
    .option('--status-url <url>', 'give the token an entry in a status list under this URL', statusUrl)
    .option('--subject-secret <file>', "record the subject's id as its digest under this secret")
    .addOption(new Option('--omit-subject', "record nothing of the subject's id").conflicts('subjectSecret'))
    .option('--force', 'replace an existing FILE.pct')
    .addOption(storeOption())
    .action(async (file, options) => {
      if (file === STANDARD_INPUT) throw new UsageError('The token is written beside its data. Name a file.');
      const data = await openData(cli, file);
      const { path, claims } = await readClaims(options.claims);
      checkStated(claims, path, options);
      if (!options.force && existsSync(`${file}.pct`)) {
        throw new UsageError(`${file}.pct already exists. Add --force to replace it.`);
      }
      const format = options.format ?? (claims.data_format === undefined ? formatOf(file) : undefined);
      const plainly = options.omitSubject ? 'omit' : 'clear';
      const subjectIds =
        options.subjectSecret === undefined ? plainly : await readSecret(options.subjectSecret);

      const issued = await withStore(cli, options.store, 'write', async (store) => {
        const settings = { id: options.issuer, ttl: options.ttl, store, clock: cli.host.clock };
        const issuer = await issuerFrom(options.key, {
          ...settings,
          subjectIds,
          ...(options.statusUrl && { statusUrl: options.statusUrl }),
        });
        return issuer.issue({ data, format, claims, merkle: merkleOf(options) }).catch((error: unknown) => {
          if (!(error instanceof PctError) || error.code === 'store_unavailable') throw error;
          throw error.code === 'claims_invalid'
            ? new UsageError(`${path}: ${error.message}`)
            : dataFault(file, error);
        });
      });
      for (const name of unknownClaims(claims)) {
        cli.note(`"${name}" is not a PCT claim. It is signed, but no verifier will enforce it.`);
      }
      const sidecar = await blaming(`${file}.pct`, () => writeSidecar(file, issued.token));
      const { pct_id, expires_at, data_format } = issued.claims;
      await cli.report({
        json: { file: sidecar, ...issued },
        lines: [
          `Wrote ${sidecar}.`,
          `Token ${pct_id} binds the data as ${data_format} until ${utcTime(expires_at)}.`,
        ],
      });
    });
