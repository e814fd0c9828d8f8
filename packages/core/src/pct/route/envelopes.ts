import { pickItems } from '../../base/json/pick.ts';
import { PctError } from '../../base/refusal/error.ts';
import { JSON_FORMAT } from '../binding/format.ts';
import { checkData } from '../verifier/check-data.ts';
import { checkToken } from '../verifier/check-token.ts';
import type { VerifierInternals } from '../verifier/internals.ts';
import { type Item, MOST_ITEMS } from '../verifier/list.ts';
import { openEnvelope, refusedAs } from './envelope.ts';

/** Splits a canonical JSON list as bytes. Nothing, if it is no list. */
export function splitList(json: Uint8Array): Uint8Array[] | undefined {
  const items = pickItems(json, MOST_ITEMS + 1);
  if (!items || items.length <= MOST_ITEMS) return items;
  throw new PctError('body_too_large', `The limit is ${MOST_ITEMS} envelopes in a list. Send it in parts.`);
}

/** The first three checks on a canonical `{ data, pct }`. */
export async function checkEnvelope(verifier: VerifierInternals, json: Uint8Array): Promise<Item> {
  try {
    const { token: text, data: content } = openEnvelope(json);
    const token = await checkToken(verifier, await verifier.authenticate(text));
    if (!token.claims || !content) return { token, data: undefined };
    const binding = verifier.bind(token.claims, { content, format: JSON_FORMAT, isHttp: true });
    return { token, data: await checkData(binding.then(() => content)) };
  } catch (error) {
    return { token: await refusedAs(verifier, error), data: undefined };
  }
}
