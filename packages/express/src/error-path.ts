import type { ServerResponse } from 'node:http';
import { type GuardRequest, withdrawPasses } from '@pctkit/core/guard';
import { isAnswerTo, keepPassesIfRead } from '@pctkit/core/internal';
import type { Request } from 'express';

/** Express tells an error handler by its four parameters. */
const isErrorHandler = ({ handle }: { handle: { length: number } }): boolean => handle.length === 4;

/** Whether an error handler on the route could lead back to an ordinary one. */
function canResume({ stack }: { stack: { handle: { length: number } }[] }): boolean {
  const first = stack.findIndex(isErrorHandler);
  return first !== -1 && !stack.slice(first).every(isErrorHandler);
}

/** Whether a handler may have run and called `next()`: one has answered, or the request has been through a route. */
export function mayFollowHandler(req: Request, res: ServerResponse, next: unknown): boolean {
  // Express leaves `req.route` set after a route. Inside one, `next` is the route's own and not the router's.
  return res.headersSent || (req.route !== undefined && next === req.next);
}

/**
 * An error handler may call `next()`, and Express does not say whether one did. So what earlier guards spent comes
 * back only once the answer is out, if that is a refusal and no route's handler can have given it.
 */
export function withdrawOnceAnswered(
  request: GuardRequest,
  req: Request,
  res: ServerResponse,
  error: unknown,
): void {
  const { route } = req;
  if (route?.stack && canResume(route)) return;
  keepPassesIfRead(request, req);
  res.once('finish', () => {
    // Outside a route the handler may be any middleware, and a 500 its own failure.
    const isRefusal = route ? res.statusCode >= 400 : isAnswerTo(error, res.statusCode);
    if (isRefusal && req.route === route) void withdrawPasses(request, error);
  });
}
