import type { IncomingMessage, ServerResponse } from 'node:http';
import { sendReply } from '../base/refusal/send-node.ts';
import { type JwksSource, jwksReply } from './serve.ts';

/**
 * A Node handler that serves the public key set, as it is at each request.
 *
 * @example
 * app.get('/jwks.json', jwksHandler(issuer));
 */
export function jwksHandler(
  source: JwksSource,
): (req: IncomingMessage, res: ServerResponse) => Promise<void> {
  return async (req, res) => {
    const reply = await jwksReply(source, req.method).catch((error: unknown) => {
      console.error('pctkit: The key set could not be served.', error);
      return { status: 500, headers: {}, body: null };
    });
    sendReply(res, reply);
  };
}
