import { type DataCategory, PctError, type Store, type Transform } from '@pctkit/core';
import { sendReply } from '@pctkit/core/node';
import type { EnforcementOptions } from '../api/options.ts';
import { problemReply } from '../api/routes.ts';
import type { Cli } from '../command/cli.ts';
import { messageOf } from '../command/failure.ts';
import { loadSettings, type Settings, type TrustOptions } from '../config/load.ts';
import { verifierFrom } from '../config/verifier.ts';
import { readText } from '../files/read.ts';
import { issuerFrom } from '../keys/file.ts';
import { enforcementHandler } from '../node.ts';
import { keptFresh } from './fresh.ts';
import type { Handler } from './server.ts';

type ApiOptions = Pick<EnforcementOptions, 'bearerToken' | 'findData' | 'maxBodySize'> & { store: Store };

/** The verifier wants a region of its own, but here every request states the one that counts. */
const UNUSED_REGION = 'AQ';

async function transformOf(
  { transform, subjectIds, locate }: Settings,
  { host: { clock } }: Cli,
  store: Store,
): Promise<Pick<EnforcementOptions, 'transform' | 'issuer'>> {
  if (!transform) return {};
  const { issuer: id, key, secret, statusUrl, ...changes } = transform;
  return {
    issuer: await issuerFrom(locate(key), { id, store, clock, subjectIds, ...(statusUrl && { statusUrl }) }),
    transform: { ...changes, secret: secret && (await readText(locate(secret))).trim() } as Transform,
  };
}

/** Says each trouble once, and again only after another, so that an outage does not flood the log. */
function troubleLog(cli: Cli): (trouble: string) => void {
  let last: string | undefined;
  return (trouble) => {
    if (trouble !== last) cli.note(`pctkit: ${trouble}`);
    last = trouble;
  };
}

/** The API under the config and key files as they are at each request. It fails now if they are wrong now. */
export async function configuredHandler(cli: Cli, trust: TrustOptions, api: ApiOptions): Promise<Handler> {
  const { clock } = cli.host;
  const { store } = api;
  const log = troubleLog(cli);
  const current = keptFresh(async (beforeRead) => {
    const settings = await loadSettings(trust, clock, beforeRead);
    const verifier = verifierFrom(settings, {
      ...{ region: settings.region ?? UNUSED_REGION, store, clock },
      onDecision: ({ stored, error }) => stored || log(`The audit store failed: ${messageOf(error)}`),
    });
    return enforcementHandler({
      ...api,
      ...(await transformOf(settings, cli, store)),
      verifier,
      clock,
      refuseCategories: settings.refuseCategories as DataCategory[] | undefined,
      singleUse: settings.singleUse,
    });
  });
  await current();

  return (req, res) =>
    current().then(
      (handler) => handler(req, res),
      (error: unknown) => {
        log(`Nothing is decided until this is mended. ${messageOf(error)}`);
        const reason = "The service's config or keys cannot be read. See its log.";
        sendReply(res, problemReply(new PctError('keys_unavailable', reason)));
      },
    );
}
