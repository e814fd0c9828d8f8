import { markedEncoding } from '../../base/bytes/text.ts';
import { decodeUtf8 } from '../../base/bytes/view.ts';
import { PctError } from '../../base/refusal/error.ts';
import { FORM_FORMAT, type Format, isJson, isText, isUtf8Name } from './format.ts';

const ASCII_COMPATIBLE = /^(?:utf8|(?:us)?ascii|iso8859\d+|windows125\d)$/;
const ESCAPE_BEYOND_ASCII = /%(?![0-7][\da-f])/i;

function plainName(charset: string): string {
  const name = charset.toLowerCase().replaceAll('-', '');
  return name === 'latin1' ? 'iso88591' : name;
}

/** A form's percent escapes are decoded by its charset too. */
const isAscii = (bytes: Uint8Array, { type }: Format): boolean =>
  bytes.every((byte) => byte < 0x80) &&
  !(type === FORM_FORMAT && ESCAPE_BEYOND_ASCII.test(decodeUtf8(bytes)));

/** The built-in methods hash the text as UTF-8 has it, whatever the format says. */
const isBoundAsUtf8 = (format: Format): boolean =>
  isJson(format) || format.parameters.canon === 'rfc4180' || format.parameters.canon === 'jcs-lines';

function misread(charset: string, signed: string): PctError {
  const name = /^[\w.:-]{1,40}$/.test(charset) ? `charset ${charset.toLowerCase()}` : 'charset';
  const fix = isUtf8Name(signed) ? 'Send UTF-8' : `Send the body with charset=${signed}, as the token has it`;
  return new PctError(
    'body_unsupported',
    `The ${name} would not be read as the text that was signed. ${fix}.`,
  );
}

/** Refuses a declared charset that gives other text than the signed one. On both sides, none means UTF-8. */
export function checkCharset(bytes: Uint8Array, declared: string | undefined, bound: Format): void {
  const named = isBoundAsUtf8(bound) ? undefined : bound.parameters.charset;
  const [sent, signed] = [declared ?? 'utf-8', named ?? 'utf-8'];
  // Binary data may begin with the bytes of a byte-order mark.
  const marked = named === undefined && (isText(bound) || isBoundAsUtf8(bound)) && markedEncoding(bytes);
  if (marked && marked !== 'utf-8') throw misread(marked, signed);

  if (sent === signed) return;
  const names = [plainName(sent), plainName(signed)];
  if (names[0] === names[1]) return;
  if (!names.every((name) => ASCII_COMPATIBLE.test(name)) || !isAscii(bytes, bound))
    throw misread(sent, signed);
}
