import { Option } from '@commander-js/extra-typings';
import { PctError } from '@pctkit/core';
import { verifyCheckpoint } from '@pctkit/core/audit';
import type { Cli } from '../../command/cli.ts';
import { UsageError } from '../../command/failure.ts';
import { loadSettings, type TrustOptions } from '../../config/load.ts';
import type { CheckedCheckpoint } from '../../export/verdict.ts';
import { readText } from '../../files/read.ts';

/** These say that the checkpoint is forged or disowned, which is a verdict. The rest are the user's to mend. */
const VERDICTS = new Set(['signature_invalid', 'key_revoked', 'key_unknown', 'issuer_untrusted']);

export const checkpointOption = (): Option<'--checkpoint <file>'> =>
  new Option(
    '--checkpoint <file>',
    'compare with a signed checkpoint; needs --issuer and --jwks, or --config',
  );

export async function readCheckpoint(
  cli: Cli,
  options: TrustOptions & { checkpoint?: string },
): Promise<CheckedCheckpoint> {
  const path = options.checkpoint;
  if (path === undefined) return {};
  const { clock } = cli.host;
  const token = (await readText(path, 'bulk')).trim();
  const { issuers } = await loadSettings(options, clock);
  try {
    return { checkpoint: await verifyCheckpoint(token, { issuers, clock }) };
  } catch (error) {
    if (!(error instanceof PctError)) throw error;
    if (!VERDICTS.has(error.code)) throw new UsageError(`${path}: ${error.message}`);
    return { refusal: { code: error.code, message: error.message } };
  }
}
