import type { IncomingMessage } from 'node:http';
import type { Peer } from '../contract.ts';
import { socketPeer } from '../request/peer.ts';

/** The second argument that a runtime gives a `fetch` handler. */
export interface RuntimeEnv {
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
