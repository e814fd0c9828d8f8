import { subscribe } from 'node:diagnostics_channel';
import type { FastifyReply } from 'fastify';

// A handler may end its stream in `finally`, and an error handler may end it just as the handler would have.

const listeners = new WeakMap<object, () => void>();
let isSubscribed = false;

/** Fastify reports a handler's error only if someone was listening before the handler began. */
export function watchHandlers(): void {
  if (isSubscribed) return;
  isSubscribed = true;
  subscribe('tracing:fastify.request.handler:error', (message) => listeners.get(Object(message).reply)?.());
}

/** Calls `listener` when this request's handler throws, or sends an error. */
export function onError(reply: FastifyReply, listener: () => void): undefined {
  listeners.set(reply, listener);
  const { send } = reply;
  reply.send = (...values: unknown[]) => {
    if (values[0] instanceof Error) listener();
    return Reflect.apply(send, reply, values);
  };
}
