import * as adapter from '@pctkit/fastify';
import { handled, isJson, middlewareOf, stateOf } from './route.ts';

const own = {
  setHeaders: (headers) => (_request, reply, _payload, done) => {
    reply.headers(headers);
    done();
  },
};

function addParsers(app, route) {
  app.removeAllContentTypeParsers();
  if (route.parser !== 'auto') return app.addContentTypeParser('*', (_request, _payload, done) => done(null));
  const parseJson = app.getDefaultJsonParser('ignore', 'ignore');
  app.addContentTypeParser('*', { parseAs: 'buffer' }, (request, bytes, done) =>
    isJson(request.headers['content-type']) && bytes.length > 0
      ? parseJson(request, bytes.toString(), done)
      : done(null, bytes),
  );
}

const handlerOf = (route) => async (request, reply) => {
  const { status, headers, json, body } = await route.handler({
    state: stateOf(route, (name) => request[name]),
    method: request.method,
    headers: request.headers,
    input: request.body,
  });
  if (json !== undefined) reply.type('application/json');
  return reply
    .code(status)
    .headers(headers)
    .send(json === undefined ? (body ?? undefined) : JSON.stringify(json));
};

export const fastifyDriver = (fastify) => ({
  framework: 'fastify',
  headersOf: (request) => request.headers,
  serve(base, routes) {
    const app = fastify({ bodyLimit: 64 * 1024 * 1024 });
    for (const route of routes) {
      const preParsing = middlewareOf(route, adapter, own);
      app.register(async (scope) => {
        addParsers(scope, route);
        if (route.errorHandler)
          scope.setErrorHandler((error, _, reply) => reply.code(422).send(handled(error)));
        scope.all(`${base}/${route.name}`, { preParsing }, handlerOf(route));
      });
    }
    const ready = app.ready();
    return { listener: (req, res) => ready.then(() => app.routing(req, res)) };
  },
});
