import { dirname, resolve } from 'node:path';
import { Option } from '@commander-js/extra-typings';
import { type Clock, createVerifier, type IssuerTrust, memoryStore, type SubjectIds } from '@pctkit/core';
import { describeFaults } from '@pctkit/core/internal';
import { blaming, UsageError } from '../command/failure.ts';
import { issuerId } from '../command/values.ts';
import { readDocument } from '../files/document.ts';
import { isHttpUrl, trustIn } from '../keys/file.ts';
import { readSecret } from '../subject/options.ts';
import { type Config, configSchema, type IssuerConfig } from './schema.ts';

export interface TrustOptions {
  config?: string;
  issuer?: string;
  jwks?: string;
}

export interface Settings extends Omit<Config, 'issuers' | 'subjectIds'> {
  issuers: Record<string, IssuerTrust>;
  subjectIds: SubjectIds;
  /** Gives the path of a file that the config names. */
  locate(path: string): string;
}

export const issuerOption = (): Option<'--issuer <uri>', undefined, undefined, string> =>
  new Option('--issuer <uri>', 'the issuer to trust').argParser(issuerId);

export const jwksOption = (): Option<'--jwks <file-or-url>'> =>
  new Option('--jwks <file-or-url>', "that issuer's public keys: a key set, registry, JWK or PEM");

export const configOption = (): Option<'--config <file>'> =>
  new Option('--config <file>', 'trusted issuers and policy, in JSON or YAML');

const VARIABLE = /\$\{\w[^}]*\}|^\$[A-Z_][A-Z\d_]*$|^%[A-Z_][A-Z\d_]*%$/;

/** Taken as it stands, a variable's name in a list of what to refuse would refuse nothing. */
function variableIn(value: unknown): string | undefined {
  if (typeof value === 'string') return VARIABLE.exec(value)?.[0];
  return Object.values(Object(value)).map(variableIn).find(Boolean);
}

async function readConfig(path: string): Promise<Config> {
  const config = await readDocument(path);
  const [fault] = describeFaults(configSchema, config, 'The config');
  if (fault) throw new UsageError(`${path}: ${fault}`);
  const variable = variableIn(config);
  if (variable)
    throw new UsageError(`${path} has ${variable}, but pctkit expands no variables. Write its value.`);
  return config;
}

/** Tries each issuer's keys alone, so that a complaint can name their file. */
async function checked(source: string, id: string, trust: IssuerTrust): Promise<IssuerTrust> {
  await blaming(source, () =>
    createVerifier({ issuers: { [id]: trust }, region: 'GB', store: memoryStore() }),
  );
  return trust;
}

function sourceOf(id: string, { jwks, jwksUrl, key }: IssuerConfig, locate: Settings['locate']): string {
  const [source, second] = [jwks, key, jwksUrl].filter((given) => given !== undefined);
  if (source && !second) return isHttpUrl(source) ? source : locate(source);
  throw new UsageError(`In the config, issuer ${id} needs exactly one of jwks, jwksUrl and key.`);
}

/** `--config`, with `--issuer` and `--jwks` added. `beforeRead` hears of each file that the result rests on. */
export async function loadSettings(
  options: TrustOptions,
  clock: Clock,
  beforeRead: (path: string) => void = () => {},
): Promise<Settings> {
  const announced = (path: string): string => {
    beforeRead(path);
    return path;
  };
  const locate = (path: string): string => announced(resolve(dirname(options.config ?? '.'), path));
  const config = options.config === undefined ? {} : await readConfig(announced(options.config));

  const issuers = new Map<string, IssuerTrust>();
  for (const [id, entry] of Object.entries(config.issuers ?? {})) {
    const { jwks: _jwks, jwksUrl: _url, key: _key, ...rest } = entry;
    const source = sourceOf(id, entry, locate);
    issuers.set(id, await checked(source, id, { ...(await trustIn(source, clock)), ...rest } as IssuerTrust));
  }
  const { issuer, jwks } = options;
  if (issuer !== undefined && jwks !== undefined) {
    if (issuers.has(issuer))
      throw new UsageError(`${options.config} already trusts ${issuer}. Name it once.`);
    issuers.set(issuer, await checked(jwks, issuer, await trustIn(announced(jwks), clock)));
  } else if (issuer !== undefined || jwks !== undefined || issuers.size === 0) {
    throw new UsageError('Say whom to trust: give both --issuer and --jwks, or a --config with "issuers".');
  }
  const { subjectIds: kept = 'clear' } = config;
  const subjectIds = typeof kept === 'string' ? kept : await readSecret(locate(kept.secret));
  return { ...config, issuers: Object.fromEntries(issuers), subjectIds, locate };
}
