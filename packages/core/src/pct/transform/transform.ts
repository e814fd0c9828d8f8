import * as base64url from 'jose/base64url';
import * as z from 'zod/mini';
import { platform } from '#platform';
import { unshared } from '../../base/bytes/view.ts';
import { readJson } from '../../base/json/canonical-bytes.ts';
import { ifNamed } from '../../base/options/check.ts';
import { OptionError } from '../../base/options/error.ts';
import { PctError } from '../../base/refusal/error.ts';
import { inSlicesBySize } from '../../base/time/lines.ts';
import { naming, parseSecret } from '../../keys/parse.ts';
import { steady } from '../binding/data.ts';
import { isJson, JSON_FORMAT, parseFormat } from '../binding/format.ts';
import type { Claims } from '../claims/types.ts';
import { DATA_CATEGORIES, type DataCategory } from '../claims/vocabulary.ts';
import type { Issuer } from '../issuer/issuer.ts';
import { POINTER } from './pointer.ts';
import { rewrite } from './rewrite.ts';

/** How a route makes data of a refused category fit to use. Pointers follow RFC 6901; `*` is every item. */
export interface Transform {
  /** The refused categories that the changed data no longer has. */
  cures: readonly DataCategory[];
  /** Members to remove. An item of a list becomes null, so that the others keep their places. */
  redact?: readonly string[];
  /** Values to replace with their HMAC-SHA-256 under `secret`, in base64url. */
  pseudonymise?: readonly string[];
  /** 32 bytes or more. One secret always gives one value the same pseudonym. */
  secret?: string | Uint8Array;
}

export interface Transformed {
  /** The changed data, as canonical JSON but for its numbers, which stay as they were written. */
  data: Uint8Array;
  token: string;
  claims: Claims;
  instructions: { redact: readonly string[]; pseudonymise: readonly string[] };
}

const pointers = ifNamed(
  z.array(z.string().check(z.regex(POINTER, 'must be a JSON Pointer, such as /patient/name'))),
);

export const transformSchema = z.strictObject({
  cures: z.array(z.enum(DATA_CATEGORIES)).check(z.minLength(1)),
  redact: pointers,
  pseudonymise: pointers,
  secret: z.optional(z.unknown()),
});

/** The rules between `transform` and its neighbours, which a schema of one field cannot state. */
export function checkTransform(
  where: string,
  {
    transform,
    issuer,
    refuseCategories,
  }: { transform?: Transform; issuer?: Issuer; refuseCategories?: readonly DataCategory[] },
): void {
  if (!transform) return;
  const wrong = (advice: string): OptionError => new OptionError(where, `${advice}.`, { path: 'transform' });
  if (!issuer) throw wrong('needs an "issuer" to sign the changed data');
  if (!transform.redact?.length && !transform.pseudonymise?.length)
    throw wrong('needs a pointer in "redact" or "pseudonymise"');
  if (!transform.cures.every((category) => refuseCategories?.includes(category))) {
    throw wrong('can cure only what "refuseCategories" lists');
  }
  if (transform.pseudonymise?.length)
    naming(where, { path: 'transform.secret' }, () => parseSecret(transform.secret));
}

export function curedCategories(claims: Claims, { cures, pseudonymise }: Transform): DataCategory[] {
  const left = claims.data_categories.filter(
    (category) => !cures.includes(category) && category !== 'pseudonymised',
  );
  // Removing fields does not make data anonymous, so what has no other category is still pseudonymised.
  const isPseudonymised =
    claims.data_categories.includes('pseudonymised') || pseudonymise?.length || left.length === 0;
  return isPseudonymised ? [...left, 'pseudonymised'] : left;
}

function pseudonymiser(secret: Transform['secret']): (canonical: Uint8Array) => Promise<string> {
  let key: CryptoKey | undefined;
  return async (canonical) => {
    if (!key) {
      const bytes = unshared(platform.decodeBase64url(parseSecret(secret).signing?.k as string));
      key = await crypto.subtle.importKey('raw', bytes, { name: 'HMAC', hash: 'SHA-256' }, false, ['sign']);
    }
    return base64url.encode(new Uint8Array(await crypto.subtle.sign('HMAC', key, unshared(canonical))));
  };
}

const cannotCure = (why: string): PctError =>
  new PctError('category_not_allowed', `This route takes such data only after changing it, and ${why}.`);

/** @throws PctError `category_not_allowed`, if the data is not of a shape that the transform can change */
export async function applyTransform(
  bytes: Uint8Array,
  parent: Claims,
  {
    transform,
    issuer,
    requestId,
    maxJsonDepth,
  }: { transform: Transform; issuer: Issuer; requestId: string; maxJsonDepth?: number | undefined },
): Promise<Transformed> {
  const { redact = [], pseudonymise = [] } = transform;
  let json: Uint8Array;
  try {
    // In health and financial data, 5.40 is not 5.4.
    const reading = readJson(await steady(bytes), { maxDepth: maxJsonDepth, keepsNumbers: true });
    json = (await inSlicesBySize(bytes.length, reading)).canonical;
  } catch {
    throw cannotCure('can change only well-formed JSON. Send JSON');
  }
  const data = await rewrite(json, { redact, pseudonymise }, pseudonymiser(transform.secret));
  if (!data) throw cannotCure('found none of the fields to change. Send the shape that it expects');

  // The request keeps its Content-Type, which a later guard compares with the new token's.
  const format = parseFormat(parent.data_format ?? JSON_FORMAT);
  const { token, claims } = await issuer.derive(
    { ...parent, data_categories: curedCategories(parent, transform) },
    {
      data,
      format: isJson(format) ? format.type : JSON_FORMAT,
      transformation: pseudonymise.length > 0 ? 'pseudonymisation' : 'redaction',
      requestId,
    },
  );
  return { data, token, claims, instructions: { redact, pseudonymise } };
}
