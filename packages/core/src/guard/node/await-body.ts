import type { IncomingMessage, ServerResponse } from 'node:http';
import type { PctError } from '../../base/refusal/error.ts';
import type { BodyLimits } from '../contract.ts';
import { nodeArrival } from '../web/arrival.ts';

export function awaitBody(
  req: IncomingMessage,
  res: ServerResponse,
  limits: Required<BodyLimits>,
): Promise<boolean> {
  // Node throws away a body that the handler left unread, but not one that has been asked for.
  res.once('finish', () => req.resume?.());
  return nodeArrival(req, limits).catch((error: PctError) => {
    const isStalled = error.code === 'body_timeout';
    if (isStalled && req.httpVersionMajor === 1 && !res.headersSent) res.setHeader('Connection', 'close');
    throw error;
  });
}
