import type { Request } from 'express';

// An error handler may end a stream just as its handler would have, and Express has no event for an error. But
// each one reaches its error handler through one method of `Layer`, which is watched from the first stream on.

interface Layered {
  stack?: object[];
  /** Express 4 keeps an app's router here, and throws if asked for `router`. */
  _router?: Layered;
  router?: Layered;
  parent?: Layered;
}

const watchedLayers = new WeakSet<object>();
const listeners = new WeakMap<object, () => void>();

function watchLayers(router: Layered | undefined): void {
  const [layer] = router?.stack ?? [];
  const prototype = layer && Object.getPrototypeOf(layer);
  if (!prototype || watchedLayers.has(prototype)) return;
  watchedLayers.add(prototype);
  const name = 'handleError' in prototype ? 'handleError' : 'handle_error';
  const handleError = prototype[name];
  prototype[name] = function (this: unknown, error: unknown, req: object, ...rest: unknown[]): unknown {
    listeners.get(req)?.();
    return handleError.call(this, error, req, ...rest);
  };
}

/** Calls `listener` when an error in this request is on its way to an error handler. */
export function onError(req: Request, listener: () => void): undefined {
  listeners.set(req, listener);
  // A router or a mounted app may come from another copy of Express.
  watchLayers(req.route);
  for (let app = req.app as Layered | undefined; app; app = app.parent)
    watchLayers(app._router ?? app.router);
}
