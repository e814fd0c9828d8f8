import { awaitBuffered, isTaken, readAndRestore } from '../body/node-stream.ts';
import type { ReadLimits } from '../budget/unsigned.ts';
import type { BodyLimits } from '../contract.ts';
import type { RuntimeEnv } from './runtime.ts';

export interface IncomingBody {
  read(limits: ReadLimits): Promise<Uint8Array>;
  gather(limits: Required<BodyLimits>): Promise<boolean>;
}

/**
 * The unread Node stream that a request of @hono/node-server will take its body from. Reading it directly
 * spares two web streams and two `Request`s, which cost more than the whole verification.
 */
export function bodyBehind(request: Request, env: unknown): IncomingBody | undefined {
  const { incoming } = Object(env) as RuntimeEnv;
  // That server prefers `rawBody` to the stream, and gives a GET no body at all.
  if (!incoming || 'rawBody' in incoming || !/^(?:POST|PUT|PATCH)$/.test(request.method)) return undefined;
  // A middleware may have put another request in its place. Only the server's own holds the stream.
  const holdsIt = Object.getOwnPropertySymbols(request).some((key) => Reflect.get(request, key) === incoming);
  if (!holdsIt || request.bodyUsed || isTaken(incoming)) return undefined;
  return {
    read: (limits) => readAndRestore(incoming, limits),
    gather: (limits) => awaitBuffered(incoming, limits),
  };
}
