import { Buffer } from 'node:buffer';
import type { OutgoingHttpHeader, ServerResponse } from 'node:http';
import type { Reply } from '../../base/refusal/error.ts';
import { overridesCacheControl, revalidationHeaders, uncached } from '../response/caching.ts';
import { describesContent } from '../response/token.ts';

// What it takes to stand between a handler and its response, whether that is held or streamed.

export type WritingMethod = 'writeHead' | 'flushHeaders' | 'write' | 'end';

export const headerText = (value: OutgoingHttpHeader | undefined): string | undefined =>
  Array.isArray(value) ? value.join(', ') : value?.toString();

export function forbidCaching(res: ServerResponse): void {
  for (const name of res.getHeaderNames()) if (overridesCacheControl(name)) res.removeHeader(name);
  res.setHeader('Cache-Control', uncached(headerText(res.getHeader('cache-control'))));
}

function forbidRevalidation(res: ServerResponse, method: string): void {
  const asked = res.req?.headers ?? {};
  for (const name of revalidationHeaders(method, (key) => headerText(asked[key]))) delete asked[name];
}

/** Rules out a 304, sends each call of a writing method to `take`, and gives the methods as they were. */
export function takeOver(
  res: ServerResponse,
  method: string,
  take: (name: WritingMethod, values: unknown[]) => unknown,
): Pick<ServerResponse, WritingMethod> {
  forbidRevalidation(res, method);
  const { writeHead, flushHeaders, write, end } = res;
  const inner = { writeHead, flushHeaders, write, end };
  for (const name of Object.keys(inner) as WritingMethod[])
    Object.assign(res, { [name]: (...values: unknown[]) => take(name, values) });
  return inner;
}

/** Makes a flag read as true for as long as `isSo`. */
export function pretend(
  res: ServerResponse,
  name: 'headersSent' | 'writableEnded',
  isSo: () => boolean,
): void {
  const prototype = Object.getPrototypeOf(res);
  const earlier = Object.getOwnPropertyDescriptor(res, name)?.get;
  let isSetting = false;
  const get = (): boolean =>
    (!isSetting && isSo()) || (earlier ? earlier.call(res) : Reflect.get(prototype, name, res));
  Object.defineProperty(res, name, { configurable: true, get });
  if (name !== 'headersSent') return;

  // Next.js silently drops a header once `headersSent` is true, and would drop the token. So `setHeader` sees the truth.
  const { setHeader } = res;
  res.setHeader = (...values) => {
    isSetting = true;
    try {
      return Reflect.apply(setHeader, res, values);
    } finally {
      isSetting = false;
    }
  };
}

/** Gives the response the head of the error that goes out in its place, and returns that error's body. */
export function replaceHead(res: ServerResponse, reply: Reply, tokenHeader: string): Uint8Array {
  for (const name of res.getHeaderNames()) if (describesContent(name)) res.removeHeader(name);
  for (const [name, value] of Object.entries(reply.headers)) res.setHeader(name, value);
  const body = Buffer.from(reply.body ?? '');
  res.removeHeader(tokenHeader);
  res.setHeader('Content-Length', body.length);
  res.statusCode = reply.status;
  if (res.req?.httpVersionMajor !== 2) res.statusMessage = '';
  return body;
}
