import type { PctError } from '@pctkit/core';
import { type BodyLimits, isPreflight, type Reply, webExchange } from '@pctkit/core/guard';
import { beforeSignature, checkBodyLimits, withBody, withMembersOf } from '@pctkit/core/internal';
import { Batch, type PctContext } from './batch.ts';

/** The request for tRPC. Its body comes from the one that guards check, and only when tRPC reads it. */
function withLazyBody<Req extends Request>(
  raw: Req,
  holder: { raw: Request },
  settle: () => Promise<unknown>,
): Req {
  if (raw.method === 'GET' || raw.method === 'HEAD' || raw.bodyUsed) return raw;
  let reader: ReadableStreamDefaultReader<Uint8Array> | undefined;
  const body = new ReadableStream<Uint8Array>(
    {
      async pull(controller) {
        // A guard reports a bad body itself. An unguarded procedure reads on, as it would without pctkit.
        if (!reader) await settle().catch(() => {});
        reader ??= holder.raw.body?.getReader();
        const next = await reader?.read();
        if (!next || next.done) controller.close();
        else controller.enqueue(next.value);
      },
    },
    { highWaterMark: 0 },
  );
  return withMembersOf(raw, withBody(raw, body));
}

/**
 * Wraps a fetch-style tRPC handler, so that procedures can reach the HTTP request. `limits` apply when tRPC
 * reads the body before any guard has, as it may in a batch with an unguarded procedure.
 *
 * @example
 * export default {
 *   fetch: withPct((req, context) => fetchRequestHandler({ endpoint: '/trpc', req, router, createContext: () => context })),
 * };
 */
export function withPct<Rest extends unknown[] = [], Req extends Request = Request>(
  handler: (request: Req, context: PctContext, ...rest: Rest) => Response | Promise<Response>,
  limits: BodyLimits = {},
): (request: Req, ...rest: Rest) => Promise<Response> {
  checkBodyLimits('withPct', limits);
  return async (raw, ...rest) => {
    const holder: { raw: Request } = { raw };
    const renderFailure = (error: PctError): Reply => batch.failureReply(error);
    const { request, finish } = webExchange({ holder, env: rest[0], renderFailure });
    const batch = new Batch(request, request.url);
    const response = await handler(
      withLazyBody(raw, holder, () => beforeSignature(request, () => request.body(limits))),
      { pctkit: batch },
      ...rest,
    );
    // tRPC refuses the method. Any CORS headers that the handler set are kept.
    if (isPreflight(request) && !response.ok)
      return new Response(null, { status: 204, headers: response.headers });
    return finish(response);
  };
}
