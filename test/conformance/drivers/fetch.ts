import * as adapter from '@pctkit/fetch';
import { handled, isJson, middlewareOf, stateOf } from './route.ts';

/** A wrapper outside the guards sees refusals too. It leaves alone what the handler has set, and pctkit added to. */
const own = {
  setHeaders:
    (headers) =>
    (handler) =>
    async (...values) => {
      const response = await handler(...values);
      for (const [name, value] of Object.entries(headers))
        if (!response.headers.has(name)) response.headers.set(name, value);
      return response;
    },
};

async function parse(request) {
  const bytes = new Uint8Array(await request.arrayBuffer());
  const isParsed = isJson(request.headers.get('content-type')) && bytes.length > 0;
  return isParsed ? new Response(bytes).json() : bytes;
}

const handlerOf = (route) => async (request, states) => {
  const { status, headers, json, body } = await route.handler({
    state: stateOf(route, (name) => states?.[name]),
    method: request.method,
    headers: Object.fromEntries(request.headers),
    input: route.parser === 'auto' ? await parse(request) : undefined,
  });
  const init = { status, headers: Object.assign({}, ...route.steps.map((step) => step.setHeaders), headers) };
  return json === undefined ? new Response(body ?? null, init) : Response.json(json, init);
};

/** There is no framework, so the answer to an error is the one that the manual gives. */
const answerTo = (route, error) =>
  route.errorHandler
    ? Response.json(handled(error), { status: 422, headers: { 'PCT-Audit-Id': error.auditId } })
    : (error.getResponse?.() ?? new Response(null, { status: 500 }));

function endpointOf(route) {
  const guarded = middlewareOf(route, adapter, own).reduceRight(
    (inner, wrap) => wrap(inner),
    handlerOf(route),
  );
  return (...values) => guarded(...values).catch((error) => answerTo(route, error));
}

export const fetchDriver = {
  framework: 'fetch',
  headersOf: (request) => Object.fromEntries(request.headers),
  serve(base, routes) {
    const endpoints = new Map(routes.map((route) => [`${base}/${route.name}`, endpointOf(route)]));
    return {
      fetch: (request, ...rest) =>
        endpoints.get(new URL(request.url).pathname)?.(request, ...rest) ??
        new Response(null, { status: 404 }),
    };
  },
};
