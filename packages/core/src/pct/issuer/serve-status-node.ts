import type { IncomingMessage, ServerResponse } from 'node:http';
import { sendReply } from '../../base/refusal/send-node.ts';
import type { Issuer } from './issuer.ts';
import { statusReplies } from './serve-status.ts';

/**
 * A Node handler that serves an issuer's signed status lists. Mount it on every path under the issuer's `statusUrl`.
 *
 * @example
 * app.use('/status', statusHandler(issuer));
 */
export function statusHandler(issuer: Issuer): (req: IncomingMessage, res: ServerResponse) => Promise<void> {
  const replyTo = statusReplies(issuer);
  return async (req, res) => sendReply(res, await replyTo(req));
}
