import type { IncomingMessage } from 'node:http';
import { isTaken } from '../body/node-stream.ts';
import type { Peer } from '../contract.ts';
import { socketPeer } from '../request/peer.ts';

/** The second argument that a runtime gives a `fetch` handler. */
interface RuntimeEnv {
  /** @hono/node-server */
  incoming?: IncomingMessage & { originalUrl?: string };
  /** Bun */
  requestIP?(request: Request): { address: string } | null;
  /** Deno */
  remoteAddr?: { hostname?: string };
}

export function runtimePeer(request: Request, given: unknown): Peer {
  const env = Object(given) as RuntimeEnv;
  if (env.incoming?.socket) return socketPeer(env.incoming.socket);
  if (typeof env.requestIP === 'function') return { address: env.requestIP(request)?.address };
  return { address: env.remoteAddr?.hostname || undefined };
}

/** The URL that the caller asked for. Mounting an app cuts a prefix from its `Request`, but Node's own keeps it. */
export function sentUrl(request: Request, env: unknown): string {
  const { incoming } = Object(env) as RuntimeEnv;
  const path = incoming?.originalUrl ?? incoming?.url;
  return path?.startsWith('/') ? new URL(request.url).origin + path : request.url;
}

/** Whether the Node stream that a fetch-style request stands on has given bytes to anyone, up to its end. */
export function isDrainedBehind(request: Request, env: unknown): boolean {
  const held = Object.getOwnPropertySymbols(request).map((key): unknown => Reflect.get(request, key));
  return [Object(env).incoming, ...held].some(
    (stream?: Partial<IncomingMessage>) => stream?.readableDidRead === true && stream.readableEnded === true,
  );
}

/**
 * The unread Node stream that a request of @hono/node-server will take its body from. Reading it directly
 * spares two web streams and two `Request`s, which cost more than the whole verification.
 */
export function streamBehind(request: Request, env: unknown): IncomingMessage | undefined {
  const { incoming } = Object(env) as RuntimeEnv;
  // That server prefers `rawBody` to the stream, and gives a GET no body at all.
  if (!incoming || 'rawBody' in incoming || !/^(?:POST|PUT|PATCH)$/.test(request.method)) return undefined;
  // A middleware may have put another request in its place. Only the server's own holds the stream.
  const holdsIt = Object.getOwnPropertySymbols(request).some((key) => Reflect.get(request, key) === incoming);
  return holdsIt && !request.bodyUsed && !isTaken(incoming) ? incoming : undefined;
}
