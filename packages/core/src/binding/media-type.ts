import { markedEncoding } from '../bytes/text.ts';
import { PctError } from '../refusal/error.ts';
import { type Format, isJson, JSON_FORMAT, parseFormat } from './format.ts';

const ASCII_COMPATIBLE = /^(?:(?:us-)?ascii|latin-?1|iso-?8859-\d+|windows-125\d)$/;

const unsupported = (reason: string): PctError => new PctError('body_unsupported', reason);

function checkCharset(bytes: Uint8Array, declared: string | undefined): void {
  const marked = markedEncoding(bytes);
  const charset = marked === 'utf-8' ? declared?.toLowerCase() : marked;
  if (charset === undefined || charset === 'utf-8' || charset === 'utf8') return;
  if (ASCII_COMPATIBLE.test(charset) && bytes.every((byte) => byte < 0x80)) return;
  const name = /^[\w.:-]{1,40}$/.test(charset) ? `charset ${charset}` : 'charset';
  throw unsupported(`The ${name} would not be read as the text that was checked. Send UTF-8.`);
}

/** Refuses a body that the handler's parser would read as something other than what the token is for. */
export function checkMediaType(bytes: Uint8Array, contentType: string | undefined, bound: Format): void {
  if (bytes.length === 0) return;
  if (contentType === undefined || (contentType === JSON_FORMAT && isJson(bound))) {
    checkCharset(bytes, undefined);
    return;
  }
  // Parsers differ on which of two types or charsets counts.
  if (contentType.replace(/"[^"\\]*"/g, '').includes(',') || /charset.*charset/i.test(contentType)) {
    throw unsupported('The Content-Type is ambiguous. Send one media type, with one charset at most.');
  }
  const sent = parseFormat(contentType);
  if (isJson(bound) ? !isJson(sent) : sent.type !== bound.type) {
    throw unsupported(`The token is for ${bound.type}. Send the body with that Content-Type.`);
  }
  checkCharset(bytes, sent.parameters.charset ?? (/charset/i.test(contentType) ? '' : undefined));
}
