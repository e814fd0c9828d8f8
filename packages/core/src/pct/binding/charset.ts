import { markedEncoding } from '../../base/bytes/text.ts';
import { PctError } from '../../base/refusal/error.ts';
import { inSteps, STEP, type Work } from '../../base/time/slices.ts';
import { FORM_FORMAT, type Format, isJson, isText, isUtf8Name } from './format.ts';

const ASCII_COMPATIBLE = /^(?:utf8|(?:us)?ascii|iso8859\d+|windows125\d)$/;

function plainName(charset: string): string {
  const name = charset.toLowerCase().replaceAll('-', '');
  return name === 'latin1' ? 'iso88591' : name;
}

const PERCENT = 0x25;
const isOctal = (byte = 0): boolean => byte >= 0x30 && byte <= 0x37;
const isHex = (byte = 0): boolean =>
  (byte >= 0x30 && byte <= 0x39) || ((byte | 0x20) >= 0x61 && (byte | 0x20) <= 0x66);

/** A form's percent escapes are decoded by its charset too. */
function* isAscii(bytes: Uint8Array, { type }: Format): Work<boolean> {
  const isForm = type === FORM_FORMAT;
  let isAll = true;
  yield* inSteps(0, bytes.length, STEP, 1 / 4, (from, to) => {
    for (let at = from; at < to; at++) {
      const byte = bytes[at] as number;
      const isEscape = isForm && byte === PERCENT;
      if (byte >= 0x80 || (isEscape && !(isOctal(bytes[at + 1]) && isHex(bytes[at + 2])))) isAll = false;
    }
  });
  return isAll;
}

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
export function* checkCharset(bytes: Uint8Array, declared: string | undefined, bound: Format): Work<void> {
  const named = isBoundAsUtf8(bound) ? undefined : bound.parameters.charset;
  const [sent, signed] = [declared ?? 'utf-8', named ?? 'utf-8'];
  // Binary data may begin with the bytes of a byte-order mark.
  const marked = named === undefined && (isText(bound) || isBoundAsUtf8(bound)) && markedEncoding(bytes);
  if (marked && marked !== 'utf-8') throw misread(marked, signed);

  if (sent === signed) return;
  const names = [plainName(sent), plainName(signed)];
  if (names[0] === names[1]) return;
  if (!names.every((name) => ASCII_COMPATIBLE.test(name)) || !(yield* isAscii(bytes, bound)))
    throw misread(sent, signed);
}
