export const JSON_FORMAT = 'application/json';
export const BYTES_FORMAT = 'application/octet-stream';
export const FORM_FORMAT = 'application/x-www-form-urlencoded';

/** A `data_format` or `Content-Type`, taken apart. Names are in lower case. */
export interface Format {
  type: string;
  parameters: Record<string, string | undefined>;
}

export const PLAIN_JSON: Format = { type: JSON_FORMAT, parameters: {} };
/** For `checkMediaType`, where no token has said which JSON type the body must have. */
export const ANY_JSON: Format = { type: JSON_FORMAT, parameters: {} };

// RFC 9110 §5.6.6. Lenient, since a signed data_format may be any text; `readContentType` is the strict reader.
const PARAMETER = /;[ \t]*([^\s;="]+)[ \t]*=[ \t]*(?:"([^"]*)"|([^;]*))/g;

export function parseFormat(text: string): Format {
  if (text === JSON_FORMAT) return PLAIN_JSON;
  const parameters: Format['parameters'] = Object.create(null);
  for (const [, name = '', quoted, bare = ''] of text.matchAll(PARAMETER)) {
    parameters[name.toLowerCase()] ??= quoted ?? bare.trim();
  }
  return { type: (text.split(';', 1)[0] as string).trim().toLowerCase(), parameters };
}

export const isJson = ({ type }: Format): boolean =>
  type === JSON_FORMAT || /^[\w.+-]+\/[\w.+-]+\+json$/.test(type);

/** Whether an ordinary body parser decodes this type as text. */
export const isText = (format: Format): boolean =>
  isJson(format) || format.type === FORM_FORMAT || /^text\/|[/+]xml$|ndjson$/.test(format.type);

export const isUtf8Name = (charset: string): boolean => /^utf-?8$/i.test(charset);

/** The parameters that decide how a body is hashed or read. */
const SIGNED_PARAMETERS = ['canon', 'charset', 'boundary', 'start', 'header'];

/** The `data_format` for an HTTP body: its media type, and how to read it. UTF-8 goes without saying. */
export function formatOfBody(bytes: Uint8Array, contentType: string | null | undefined): string {
  if (bytes.length === 0 || !contentType) return BYTES_FORMAT;
  const { type, parameters } = parseFormat(contentType);
  const signed = SIGNED_PARAMETERS.flatMap((name) => {
    const value = parameters[name];
    if (value === undefined || (name === 'charset' && isUtf8Name(value))) return [];
    return /^[\w.+-]+$/.test(value) ? `${name}=${value}` : `${name}="${value}"`;
  });
  return [type, ...signed].join('; ');
}
