import { itemsOf } from '../../base/json/pick.ts';
import { PctError } from '../../base/refusal/error.ts';
import { inSlices, type Pace, type Work } from '../../base/time/slices.ts';
import { JSON_FORMAT } from '../binding/format.ts';
import { checkData } from '../verifier/check-data.ts';
import { checkToken } from '../verifier/check-token.ts';
import type { VerifierInternals } from '../verifier/internals.ts';
import { type Item, MOST_ITEMS } from '../verifier/list.ts';
import { openEnvelope, refusedAs } from './envelope.ts';

/** Splits a canonical JSON list as bytes. Nothing, if it is no list. */
export function* splitList(json: Uint8Array): Work<Uint8Array[] | undefined> {
  const items = yield* itemsOf(json, MOST_ITEMS + 1);
  if (!items || items.length <= MOST_ITEMS) return items;
  throw new PctError('body_too_large', `The limit is ${MOST_ITEMS} envelopes in a list. Send it in parts.`);
}

/** What it costs to check a token's signature and claims. */
const TOKEN_COST = 8 * 1024;

/** The first three checks on a canonical `{ data, pct }`. The envelopes of a list share a `pace`. */
export async function checkEnvelope(
  verifier: VerifierInternals,
  json: Uint8Array,
  pace?: Pace,
): Promise<Item & { text?: unknown }> {
  try {
    await pace?.after(TOKEN_COST + json.length);
    const { token: text, data: content } = await inSlices(openEnvelope(json));
    const token = await checkToken(verifier, await verifier.authenticate(text));
    if (!token.claims || !content) return { token, data: undefined };
    const binding = verifier.bind(token.claims, { content, format: JSON_FORMAT, isHttp: true });
    return { token, text, data: await checkData(binding.then(() => content)) };
  } catch (error) {
    return { token: await refusedAs(verifier, error), data: undefined };
  }
}
