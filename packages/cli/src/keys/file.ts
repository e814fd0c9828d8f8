import { isUtf8 } from 'node:buffer';
import {
  type Clock,
  createIssuer,
  createKeyRegistry,
  type Issuer,
  type IssuerOptions,
  type IssuerTrust,
  type KeyRegistry,
} from '@pctkit/core';
import { conversionFor } from '@pctkit/core/internal';
import { blaming, UsageError } from '../command/failure.ts';
import { jsonIn, readBytes, textIn } from '../files/read.ts';

type KeyFile = { registry: KeyRegistry } | { jwks: string } | { key: string };

/** The text of a file that should hold keys. */
export async function readKeyText(path: string): Promise<string> {
  const bytes = await readBytes(path);
  const isBinary = !isUtf8(bytes) || bytes.includes(0);
  const conversion = isBinary && conversionFor(bytes, path);
  if (conversion) throw new UsageError(`${path} ${conversion}.`);
  return textIn(bytes, path);
}

/** Tells a registry, a key set and a lone JWK or PEM apart by their content. */
async function readKeyFile(path: string, clock: Clock): Promise<KeyFile> {
  const text = await readKeyText(path);
  const isPem = text.includes('-----BEGIN ') && !text.trimStart().startsWith('{');
  if (isPem || !(text.includes('{') || path.endsWith('.json'))) return { key: text };
  const fields: object = Object(jsonIn(text, path));
  if (!('keys' in fields)) return { key: text };
  if (!('format' in fields)) return { jwks: text };
  return { registry: await blaming(path, () => createKeyRegistry({ saved: text, clock })) };
}

export async function readRegistry(path: string, clock: Clock): Promise<KeyRegistry> {
  const file = await readKeyFile(path, clock);
  if ('registry' in file) return file.registry;
  throw new UsageError(`${path} is not a key registry. Make one with: pctkit keys new FILE [--import KEY]`);
}

/** An issuer that signs with a registry's active key, or with a private JWK or PEM. */
export async function issuerFrom(
  path: string,
  options: Pick<IssuerOptions, 'id' | 'store' | 'ttl' | 'statusUrl' | 'subjectIds'> & { clock: Clock },
): Promise<Issuer> {
  const file = await readKeyFile(path, options.clock);
  if ('jwks' in file)
    throw new UsageError(`${path} is a public key set. Signing needs the private key file.`);
  if ('registry' in file && !file.registry.list().some(({ status }) => status === 'active')) {
    throw new UsageError(`${path} has no active key. Make one with: pctkit keys rotate ${path}`);
  }
  return blaming(path, () => createIssuer({ ...options, ...file }));
}

export const isHttpUrl = (location: string): boolean => /^https?:\/\//i.test(location);

/** What a verifier needs of a URL, or of any kind of key file. */
export const trustIn = async (location: string, clock: Clock): Promise<IssuerTrust> =>
  isHttpUrl(location) ? { jwksUrl: location } : readKeyFile(location, clock);
