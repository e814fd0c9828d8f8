import { errorMonitor } from 'node:events';
import type { Context } from 'koa';

const watchedApps = new WeakSet<object>();
const listeners = new WeakMap<object, () => void>();

/** For an error that comes out through a guard. Middleware above may yet end the stream as if all were well. */
export const noteError = (ctx: Context): void => listeners.get(ctx)?.();

/** Calls `listener` on an error in this request: one given to `noteError`, or one reported to the app. */
export function onError(ctx: Context, listener: () => void): undefined {
  listeners.set(ctx, listener);
  if (watchedApps.has(ctx.app)) return;
  watchedApps.add(ctx.app);
  ctx.app.on(errorMonitor, (_error: unknown, failed: Context) => noteError(failed));
}
