import { Buffer } from 'node:buffer';
import type { OutgoingHttpHeaders, ServerResponse } from 'node:http';
import { asBytes, NO_BYTES } from '../../base/bytes/view.ts';

/** The bytes among the arguments of `write` or `end`. */
export function chunkOf([chunk, encoding]: unknown[]): Uint8Array {
  if (typeof chunk === 'string')
    return Buffer.from(chunk, typeof encoding === 'string' ? (encoding as BufferEncoding) : 'utf8');
  if (chunk === undefined || chunk === null || typeof chunk === 'function') return NO_BYTES;
  const bytes = asBytes(chunk);
  if (!bytes) throw new TypeError('A response chunk must be a string, a Buffer or a Uint8Array.');
  return bytes;
}

export const callbackOf = (values: unknown[]): (() => void) | undefined =>
  values.find((value) => typeof value === 'function') as (() => void) | undefined;

/**
 * Moves what `writeHead` was given onto the response, where it can still be read and added to. The headers leave
 * `values`, so that they are not laid over it again.
 */
export function applyHead(res: ServerResponse, values: unknown[]): void {
  const [status, message, last] = values;
  values.length = typeof message === 'string' ? 2 : 1;
  res.statusCode = status as number;
  if (typeof message === 'string') res.statusMessage = message;
  const given = (typeof message === 'string' ? last : (last ?? message)) as
    | OutgoingHttpHeaders
    | unknown[]
    | undefined;
  if (!Array.isArray(given)) {
    for (const [name, value] of Object.entries(given ?? {}))
      if (value !== undefined) res.setHeader(name, value);
    return;
  }
  const flat = (Array.isArray(given[0]) ? given.flat() : given) as string[];
  for (let at = 0; at < flat.length; at += 2) res.removeHeader(flat[at] as string);
  for (let at = 0; at < flat.length; at += 2) res.appendHeader(flat[at] as string, flat[at + 1] as string);
}
