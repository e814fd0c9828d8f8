import type { IncomingMessage } from 'node:http';
import { bodyUnavailable } from '../body/faults.ts';

/** A host that parses before any of the app's code leaves no place for `keepRawBody`. Each is known by what it adds. */
function fixFor(req: IncomingMessage): string {
  if ('previewData' in req)
    return 'In a Next.js API route, add: export const config = { api: { bodyParser: false } }. Parse the body after pctkit.';
  if (Object.hasOwn(req, 'cookies') && Object.hasOwn(req, 'read'))
    return "Turn off Vercel's Node helpers with the environment variable NODEJS_HELPERS=0. Parse the body after pctkit.";
  return 'Add app.use(keepRawBody()) above the body parser, or move the parser after pctkit.';
}

export const takenByParser = (req: IncomingMessage): Error => bodyUnavailable(fixFor(req));

/** Vercel parses in a getter, which throws on a body that is not what its type says. */
export function bodyFromHost(req: IncomingMessage & { body?: unknown }): unknown {
  try {
    return req.body;
  } catch {
    throw takenByParser(req);
  }
}

/**
 * serverless-express marks its mock request unreadable as soon as the app waits for anything, as every guard does. A
 * later parser would then skip the body. So on a mock request, `readable` follows the stream and cannot be set.
 */
export function keepReadable(req: IncomingMessage): void {
  if (!req.complete || !Object.hasOwn(req, '_read')) return;
  req.readable = true;
  const get = (): boolean => !req.readableEnded && !req.destroyed;
  Object.defineProperty(req, 'readable', { configurable: true, get, set() {} });
}
