import * as adapter from '@pctkit/hono';
import { streamSSE } from 'hono/streaming';
import { handled, isJson, middlewareOf, stateOf } from './route.ts';

const own = {
  setHeaders: (headers) => (c, next) => {
    for (const [name, value] of Object.entries(headers)) c.header(name, value);
    return next();
  },
};

async function parse({ req }) {
  const bytes = new Uint8Array(await req.arrayBuffer());
  return isJson(req.header('content-type')) && bytes.length > 0 ? req.json() : bytes;
}

const handlerOf = (route) => async (c) => {
  const { status, headers, json, body, viaHelper } = await route.handler({
    state: stateOf(route, (name) => c.get(name)),
    method: c.req.method,
    headers: c.req.header(),
    input: route.parser === 'auto' ? await parse(c) : undefined,
  });
  if (viaHelper) return streamSSE(c, (stream) => stream.pipe(body));
  return json === undefined ? c.body(body ?? null, status, headers) : c.json(json, status, headers);
};

export const honoDriver = (Hono) => ({
  framework: 'hono',
  headersOf: (c) => c.req.header(),
  serve(base, routes) {
    const app = new Hono();
    for (const route of routes) {
      const part = new Hono();
      if (route.errorHandler) part.onError((error, c) => c.json(handled(error), 422));
      part.all(`/${route.name}`, ...middlewareOf(route, adapter, own), handlerOf(route));
      app.route(base, part);
    }
    return { fetch: app.fetch };
  },
});
