import { decodeText } from '../bytes/text.ts';
import { encodeUtf8 } from '../bytes/view.ts';
import { atOnce, type Work } from '../time/slices.ts';
import { canonicalJsonBytes, parseJson, readJson } from './canonical-bytes.ts';
import { canonicalJson } from './canonical-value.ts';

/** Escapes and quotes are matched only to tell a number from digits in a string. */
const ESCAPE_QUOTE_OR_NUMBER = /\\.|"|-?\d[\d.eE+-]*/g;

/** Well-formed JSON, with `replace` applied to each number that RFC 8785 spells another way. */
function mapRespelled(json: string, replace: (literal: string) => string): string {
  let isInString = false;
  return json.replace(ESCAPE_QUOTE_OR_NUMBER, (found) => {
    if (found === '"') isInString = !isInString;
    return isInString || found === '"' || String(Number(found)) === found ? found : replace(found);
  });
}

/**
 * JSON to send: canonical, which costs the server one hash and no parse, unless that would respell a number.
 * To a receiver that reads decimals, 5.40 is not 5.4.
 *
 * @throws PctError `body_invalid`, naming the fault.
 */
export function* sendableJson(bytes: Uint8Array): Work<Uint8Array> {
  const { canonical, text, hasRespelled } = yield* readJson(bytes);
  return hasRespelled ? text : canonical;
}

/** `sendableJson`, at once. */
export const jsonToSend = (bytes: Uint8Array): Uint8Array => atOnce(sendableJson(bytes));

/** JSON to edit and write again. In `value`, a string stands in for each number that a parser would respell. */
export function editableJson(bytes: Uint8Array): { value: unknown; write(edited: unknown): string } {
  canonicalJsonBytes(bytes);
  const mark = crypto.randomUUID();
  const marked = mapRespelled(decodeText(bytes), (literal) => `"${mark}${literal}"`);
  return {
    value: parseJson(encodeUtf8(marked)),
    write: (edited) => canonicalJson(edited).replace(new RegExp(`"${mark}([^"]+)"`, 'g'), '$1'),
  };
}
