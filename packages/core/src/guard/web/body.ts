import { bodyBehind } from '#incoming';
import { readStream } from '../../base/bytes/read-stream.ts';
import { NO_BYTES, unshared } from '../../base/bytes/view.ts';
import { PctError } from '../../base/refusal/error.ts';
import { codingsOf, decodeContent } from '../body/decode.ts';
import { alreadyParsed, bodyCutShort, bodyUnavailable, readFault, readUndecoded } from '../body/faults.ts';
import type { ReadLimits } from '../budget/unsigned.ts';
import type { BodyLimits } from '../contract.ts';
import { mendedJsonType } from '../json-type.ts';
import { isDrainedBehind } from './runtime.ts';

/** Where a fetch-style framework keeps a request's body. */
export interface BodyHost {
  /** The request that the handler will get. A body can be read once, so pctkit puts a copy here. */
  readonly holder: { raw: Request };
  /** What the framework has cached of the body, and will give the handler: its bytes, or something made of them. */
  cachedBody?(): Promise<ArrayBuffer> | 'parsed' | undefined;
  /** The runtime's second argument to `fetch`, which knows the peer. */
  readonly env?: unknown;
}

/** A copy of a request, with another body. */
export function withBody(
  original: Request,
  body: NonNullable<RequestInit['body']>,
  headers: Headers = original.headers,
): Request {
  const { method, redirect, signal } = original;
  const canHaveBody = method !== 'GET' && method !== 'HEAD';
  const init = { method, headers, redirect, signal, body: canHaveBody ? body : null, duplex: 'half' };
  // Workers keep their facts about a request in `cf`.
  const { cf } = original as { cf?: unknown };
  return new Request(original.url, { ...init, ...(cf ? { cf } : {}) });
}

const isTaken = (request: Request): boolean => request.bodyUsed || request.body?.locked === true;

/** Swaps the restored body for plain `bytes`, and makes the headers say so. */
function swapBody(holder: BodyHost['holder'], bytes: Uint8Array, changes: Record<string, string> = {}): void {
  const { raw } = holder;
  const headers = new Headers(raw.headers);
  headers.delete('content-encoding');
  headers.delete('transfer-encoding');
  headers.set('content-length', String(bytes.length));
  for (const [name, value] of Object.entries(changes)) headers.set(name, value);
  holder.raw = withBody(raw, unshared(bytes), headers);
  // Whoever still holds the old request, or the Node stream behind it, must find nothing there.
  raw.arrayBuffer().catch(() => {});
}

export function replaceBody(host: BodyHost, bytes: Uint8Array, headers: Record<string, string>): void {
  if (host.cachedBody?.() || isTaken(host.holder.raw)) throw alreadyParsed();
  swapBody(host.holder, bytes, headers);
}

async function readWireBytes(host: BodyHost, limits: ReadLimits): Promise<Uint8Array> {
  const { raw } = host.holder;
  const cached = host.cachedBody?.();
  if (cached && cached !== 'parsed') {
    if (codingsOf(raw.headers.get('content-encoding')).length > 0) throw readUndecoded();
    return cached.then(
      (buffer) => new Uint8Array(buffer),
      () => Promise.reject(bodyCutShort()),
    );
  }

  const incoming = !cached && bodyBehind(raw, host.env);
  if (incoming) return incoming.read(limits);
  if (!raw.body && !raw.bodyUsed) return NO_BYTES;
  if (!raw.body || cached || isTaken(raw)) {
    throw bodyUnavailable('Move the pctkit middleware above the one that reads it.');
  }
  const read = await readStream(raw.body, limits.maxBodySize, limits.bodyTimeoutMs, undefined, limits.hold);
  host.holder.raw = withBody(raw, read.fault ? read.rest : unshared(read.bytes));
  if (read.fault) throw readFault(read.fault, limits);
  return read.bytes;
}

const drainedByHost = (): PctError =>
  bodyUnavailable('Mount this app above the body parser of its host, or keep the bytes in req.rawBody.');

/** A host that has read the body hands on an empty or a broken one, which must not pass for the sender's. */
async function readSentBytes(host: BodyHost, limits: ReadLimits): Promise<Uint8Array> {
  const { raw } = host.holder;
  if (raw.method === 'GET' || raw.method === 'HEAD') return readWireBytes(host, limits);
  const wasDrained = isDrainedBehind(raw, host.env);
  const wire = await readWireBytes(host, limits).catch((error: unknown) => {
    const isBroken = !(error instanceof PctError) || error.code === 'body_invalid';
    throw wasDrained && isBroken ? drainedByHost() : error;
  });
  if (wire.length === 0 && (wasDrained || Number(raw.headers.get('content-length')) > 0))
    throw drainedByHost();
  return wire;
}

/** The decoded body. Whatever the outcome, the request in the holder stays readable. */
export async function readBody(host: BodyHost, limits: ReadLimits): Promise<Uint8Array> {
  const wire = await readSentBytes(host, limits);
  const bytes = await decodeContent(
    wire,
    host.holder.raw.headers.get('content-encoding'),
    limits.maxBodySize,
    limits.hold,
  );
  const type = mendedJsonType(host.holder.raw.headers.get('content-type'));
  if (bytes !== wire || type) swapBody(host.holder, bytes, type ? { 'content-type': type } : {});
  return bytes;
}

/** Waits for the last byte, and leaves the body as it came. */
export async function awaitBody({ holder, env }: BodyHost, limits: Required<BodyLimits>): Promise<boolean> {
  const { raw } = holder;
  const incoming = bodyBehind(raw, env);
  if (incoming) return incoming.gather(limits);
  if (raw.bodyUsed || !raw.body) return true;
  if (raw.body.locked) return false;
  const read = await readStream(raw.body, limits.maxBodySize, limits.bodyTimeoutMs);
  holder.raw = withBody(raw, read.fault ? read.rest : unshared(read.bytes));
  if (read.fault && read.fault !== 'too_large') throw readFault(read.fault, limits);
  return !read.fault;
}
