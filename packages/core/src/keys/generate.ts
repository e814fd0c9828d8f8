import { exportJWK, generateKeyPair, generateSecret } from 'jose';
import * as z from 'zod/mini';
import { aText, checkOptions } from '../base/options/check.ts';
import type { SigningAlgorithm } from '../base/platform/contract.ts';
import { type Jwk, parseKey, thumbprint } from './parse.ts';

export interface GenerateKeyOptions {
  /** RS256 by default. HS256 is only for use inside one organisation. */
  alg?: SigningAlgorithm;
  /** The key's RFC 7638 thumbprint by default. */
  kid?: string;
  /** 2048 by default. */
  modulusLength?: 2048 | 3072 | 4096;
}

const optionsSchema = z.strictObject({
  alg: z.optional(z.enum(['RS256', 'HS256'])),
  kid: z.optional(aText),
  modulusLength: z.optional(z.literal([2048, 3072, 4096])),
});

/**
 * Makes a private signing key, as a JWK with a `kid`. Keep it secret.
 *
 * @example
 * const issuer = createIssuer({ id: 'https://clinic.example', key: await generateKey() });
 */
export async function generateKey(options: GenerateKeyOptions = {}): Promise<Jwk & { kid: string }> {
  checkOptions('generateKey', optionsSchema, options);
  const { alg = 'RS256', modulusLength } = options;
  const key =
    alg === 'RS256'
      ? (await generateKeyPair(alg, { modulusLength, extractable: true })).privateKey
      : await generateSecret(alg, { extractable: true });
  const jwk = await exportJWK(key);
  return { ...jwk, kid: options.kid ?? thumbprint(parseKey(jwk).verifying), alg, use: 'sig' };
}
