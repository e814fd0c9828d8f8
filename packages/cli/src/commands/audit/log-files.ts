import { createReadStream, existsSync } from 'node:fs';
import { Option } from '@commander-js/extra-typings';
import { PctError } from '@pctkit/core';
import type { Cli } from '../../command/cli.ts';
import { EXIT, UsageError } from '../../command/failure.ts';
import { someText } from '../../command/values.ts';
import { atPath, collect, textIn } from '../../files/read.ts';

/** Past the largest proof, in UTF-16. */
const LARGEST_FILE = 5 * 1024 * 1024;

/** These say that a log or a proof does not hold. Any other failure is the user's to mend. */
const VERDICTS = new Set([
  'key_unknown',
  'signature_invalid',
  'proof_invalid',
  'record_damaged',
  'tree_damaged',
  'log_damaged',
  'log_diverged',
]);

export const isVerdict = (error: unknown): boolean => error instanceof PctError && VERDICTS.has(error.code);

/** A key, checkpoint or proof. */
export async function readLogFile(path: string): Promise<string> {
  const bytes = await atPath(path, () => collect(createReadStream(path, { end: LARGEST_FILE }), path));
  if (bytes.length <= LARGEST_FILE) return textIn(bytes, path, 'bulk');
  throw new UsageError(`${path} is larger than any key, checkpoint or proof. Is it the right file?`);
}

/** A key that is given in place of a path must not be quoted as one, since it may be the secret. */
const isKeyText = (given: string): boolean => given.includes('+') && !existsSync(given);

export function readKeyFile(path: string): Promise<string> {
  if (isKeyText(path)) throw new UsageError('--key takes the file that "pctkit audit keygen" made.');
  return readLogFile(path);
}

export const logKeyOption = (): Option<'--log-key <key>', undefined, undefined, string> =>
  new Option('--log-key <key>', 'the verifier key that "audit keygen" printed, or a file with it').argParser(
    someText,
  );

export const readLogKey = async (given: string): Promise<string> =>
  isKeyText(given) ? given : readLogFile(given);

/**
 * Reports a verdict against the log or proof on standard error, and then gives nothing. `advice` follows the
 * message of a code, and `sources` names the file or option that a code is about.
 */
export async function unlessRefused<T>(
  cli: Cli,
  work: () => Promise<T>,
  {
    sources = {},
    advice = {},
  }: Partial<Record<'sources' | 'advice', Record<string, string | undefined>>> = {},
): Promise<T | undefined> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof PctError)) throw error;
    const source = sources[error.code];
    const message = source ? `${source}: ${error.message}` : error.message;
    if (!isVerdict(error)) throw source ? new UsageError(message) : error;
    if (cli.wantsJson) await cli.report({ json: { ok: false, code: error.code, message }, lines: [] });
    else cli.fail(message, advice[error.code]);
    cli.exitCode = EXIT.refused;
    return undefined;
  }
}
