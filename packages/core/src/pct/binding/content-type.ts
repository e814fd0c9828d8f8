import { PctError } from '../../base/refusal/error.ts';
import { type Format, isText, parseFormat } from './format.ts';

const TOKEN = "[\\w!#$%&'*+.^`|~-]+";
const QUOTED = '"[ !#-:<-[\\]-~]*"';

/** RFC 9110 §8.3.1, less what common parsers stumble on: tabs, empty parameters, and `\` or `;` within quotes. */
const PLAIN_PARAMETER = new RegExp(` *; *(${TOKEN})=(${TOKEN}|${QUOTED})`, 'y');
/** Other types come with the likes of `type=application/dicom` and `codecs=vp8,opus`. */
const LOOSE_PARAMETER = new RegExp(
  String.raw` *; *(${TOKEN})=("(?:[ !#-[\]-~]|\\[ -~])*"|[^\s",;\\]+(?:,[\w.]+)*)`,
  'y',
);
const MEDIA_TYPE = new RegExp(`^${TOKEN}/${TOKEN}`);

/** Also their RFC 2231 forms, and what a parser that searches the header would take for them. */
const DECISIVE = /(?:charset|boundary)[\s*\d]*=/i;

export const isMediaType = (text: string): boolean => MEDIA_TYPE.exec(text)?.[0] === text;

const QUOTED_OR_SEPARATOR = /"(?:[^"\\]|\\.)*"|[ \t]*;[ \t;]*/g;

/** The same `Content-Type` without the tabs and empty parameters that RFC 9110 allows and `readContentType` does not. */
export const plainContentType = (header: string): string =>
  header.replace(QUOTED_OR_SEPARATOR, (found, at: number) => {
    if (found.startsWith('"')) return found;
    if (at + found.length === header.length) return '';
    return found === ';' ? found : '; ';
  });

const ambiguous = (): PctError =>
  new PctError(
    'body_unsupported',
    'Parsers would differ on this Content-Type. Send one media type, with one charset and one boundary at most, each as "; name=value", and no ";" at the end.',
  );

/**
 * Reads a `Content-Type` that has one reading. A parser that cannot read the header skips the body in silence,
 * and parsers differ on which of two values counts.
 *
 * @throws PctError `body_unsupported`
 */
export function readContentType(header: string): Format {
  const text = header.trim();
  const format = parseFormat(text);
  const grammar = isText(format) || format.type === 'multipart/form-data' ? PLAIN_PARAMETER : LOOSE_PARAMETER;
  const names = new Set<string>();
  if (!isMediaType(format.type)) throw ambiguous();
  for (let at = format.type.length; at < text.length; at = grammar.lastIndex) {
    grammar.lastIndex = at;
    const [parameter, given, value = ''] = grammar.exec(text) ?? [];
    const name = given?.toLowerCase();
    if (!parameter || !name || names.has(name)) throw ambiguous();
    if (name === 'charset' || name === 'boundary' ? value.includes('\\') : DECISIVE.test(parameter)) {
      throw ambiguous();
    }
    names.add(name);
  }
  return format;
}
