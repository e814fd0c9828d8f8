import { pipeline, Readable } from 'node:stream';
import * as adapter from '@pctkit/express';
import { handled, isJson, middlewareOf, stateOf } from './route.ts';

const own = {
  setHeaders: (headers) => (_req, res, next) => {
    res.set(headers);
    next();
  },
};

function send(res, { status, headers, json, body }) {
  res.status(status).setHeaders(new Headers(headers));
  if (json !== undefined) res.json(json);
  else if (body instanceof ReadableStream) pipeline(Readable.fromWeb(body), res, () => {});
  else res.end(body);
}

const handlerOf = (route) => (req, res, next) => {
  const { method, headers, body } = req;
  route
    .handler({ state: stateOf(route, (name) => req[name]), method, headers, input: body })
    .then((answer) => send(res, answer))
    .catch(next);
};

export function expressDriver(express) {
  const limit = '64mb';
  const parsers = [
    express.json({ limit, strict: false, type: (req) => isJson(req.headers['content-type']) }),
    express.raw({ limit, type: () => true }),
  ];
  return {
    framework: 'express',
    headersOf: (req) => req.headers,
    serve(base, routes) {
      const app = express().set('env', 'test');
      for (const route of routes) {
        app.all(
          `${base}/${route.name}`,
          middlewareOf(route, adapter, own),
          route.parser === 'auto' ? parsers : [],
          handlerOf(route),
          route.errorHandler ? (error, _req, res, _next) => res.status(422).json(handled(error)) : [],
        );
      }
      return { listener: app };
    },
  };
}
