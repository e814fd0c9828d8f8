import { fromBase64 } from '../../base/bytes/base64.ts';
import { HASH_SIZE, type Hash } from '../tree/hash.ts';

/**
 * Undoes what editors and shells do to a file: a byte-order mark, Windows line ends, and space at the end of
 * a line or around the text. No checkpoint or proof of pctkit's holds any of these, so no two of them become one.
 */
export const asWritten = (text: string): string =>
  `${text
    .trim()
    .replace(/\r\n?/g, '\n')
    .replace(/(?<! ) +\n/g, '\n')}\n`;

/** A decimal with no leading zero, if JavaScript can count that far. */
export const countIn = (text = ''): number | undefined =>
  /^(?:0|[1-9]\d{0,15})$/.test(text) && Number.isSafeInteger(Number(text)) ? Number(text) : undefined;

export function hashIn(text = ''): Hash | undefined {
  const hash = fromBase64(text);
  return hash?.length === HASH_SIZE ? hash : undefined;
}
