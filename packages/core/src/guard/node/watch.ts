import { Buffer } from 'node:buffer';
import type { ServerResponse } from 'node:http';
import type { ResponseWatcher } from '../contract.ts';
import { headerText, pretend } from './takeover.ts';
import { callbackOf, chunkOf } from './write-arguments.ts';

interface Write {
  chunk: Uint8Array;
  callback: (() => void) | undefined;
  isLast: boolean;
}

/** Shows `watcher` each chunk. While it works on one, that chunk and all after it wait. Otherwise nothing changes. */
export function watchNodeResponse(res: ServerResponse, watcher: ResponseWatcher): void {
  const inner = { write: res.write, end: res.end };
  const header = (name: string): string | undefined => headerText(res.getHeader(name));
  const waiting: Write[] = [];
  let isEnded = false;
  /** HTTP/2's `end` calls `write`. */
  let isInside = false;

  function call(name: keyof typeof inner, values: unknown[]): unknown {
    isInside = true;
    try {
      return Reflect.apply(inner[name], res, values);
    } finally {
      isInside = false;
    }
  }

  async function sendWaiting(first: Promise<void>): Promise<void> {
    let hasRoom = false;
    for (let seen: Promise<void> | undefined = first; waiting[0]; ) {
      await seen;
      const { chunk, callback, isLast } = waiting.shift() as Write;
      if (!isLast) hasRoom = call('write', [chunk, callback]) !== false;
      else {
        if (chunk.length > 0) call('write', [chunk]);
        call('end', callback ? [callback] : []);
      }
      seen = waiting[0] && watcher(waiting[0].chunk, waiting[0].isLast, header);
    }
    // The handler's own call of compression's `flush` came before these bytes.
    (res as { flush?(): void }).flush?.();
    if (hasRoom && !isEnded) res.emit('drain');
  }

  function take(name: keyof typeof inner, values: unknown[]): unknown {
    if (isInside) return Reflect.apply(inner[name], res, values);
    const isLast = name === 'end';
    if (isEnded) return waiting.length > 0 ? isLast && res : call(name, values);
    const chunk = chunkOf(values);
    const seen = waiting.length > 0 ? undefined : watcher(chunk, isLast, header);
    if (!seen && waiting.length === 0) return call(name, values);

    // A copy, since a writer may use its buffer again.
    waiting.push({ chunk: Buffer.from(chunk), callback: callbackOf(values), isLast });
    // To the handler and its error handlers the response has begun, so the head must be fixed now.
    if (seen && !res.headersSent) res.writeHead(res.statusCode);
    isEnded = isLast;
    if (seen) sendWaiting(seen).catch(() => res.destroy());
    return isLast && res;
  }

  Object.assign(res, {
    write: (...values: unknown[]) => take('write', values),
    end: (...values: unknown[]) => take('end', values),
  });
  pretend(res, 'writableEnded', () => isEnded && !isInside);
}
