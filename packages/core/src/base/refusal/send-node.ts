import { Buffer } from 'node:buffer';
import type { ServerResponse } from 'node:http';
import type { Reply } from './error.ts';

/** Sends a reply, keeping the headers already set, such as those for CORS. */
export function sendReply(res: ServerResponse, { status, headers, body }: Reply): void {
  if (res.headersSent) return;
  res.statusCode = status;
  for (const [name, value] of Object.entries(headers)) res.setHeader(name, value);
  if (body !== null) res.setHeader('Content-Length', Buffer.byteLength(body));
  res.end(body ?? undefined);
}
