import { brotliCompressSync, deflateSync, gzipSync } from 'node:zlib';
import fastifyMultipart from '@fastify/multipart';
import { getRequestListener } from '@hono/node-server';
import { bodyParser } from '@koa/bodyparser';
import * as forExpress from '@pctkit/express';
import * as forFastify from '@pctkit/fastify';
import * as forFetch from '@pctkit/fetch';
import * as forHono from '@pctkit/hono';
import * as forKoa from '@pctkit/koa';
import express from 'express';
import * as fc from 'fast-check';
import fastify from 'fastify';
import { Hono } from 'hono';
import Koa from 'koa';
import multer from 'multer';
import { expect, test } from 'vitest';
import { sendRaw, serve, setUp } from '../frameworks/setup.ts';
import { listenerOf } from '../frameworks/versions.ts';

const FORM = 'application/x-www-form-urlencoded';
const MULTIPART = 'multipart/form-data';
const oneOf = fc.constantFrom;

async function readAsWeb(request) {
  const type = request.headers.get('content-type') ?? '';
  if (/json/i.test(type)) return request.json();
  return /form/i.test(type) ? Object.fromEntries(await request.formData()) : request.text();
}

/** Each framework with its usual parsers. The handler answers with what it read. */
const APPS = {
  Express: (route) =>
    express()
      .set('env', 'test')
      .use(
        forExpress.requirePct(route),
        express.json(),
        express.text(),
        express.urlencoded(),
        multer().none(),
      )
      .use((req, res) => res.json({ read: req.body })),
  Fastify: (route) =>
    listenerOf(
      fastify()
        .register(fastifyMultipart, { attachFieldsToBody: 'keyValues' })
        .setErrorHandler((_error, _request, reply) => reply.code(400).send())
        .post('/', { preParsing: forFastify.requirePct(route) }, async ({ body }) => ({ read: body })),
    ),
  'a fetch handler': (route) =>
    getRequestListener(
      forFetch.requirePct(route)((request) =>
        readAsWeb(request).then(
          (read) => Response.json({ read }),
          () => new Response(null, { status: 400 }),
        ),
      ),
    ),
  Koa: (route) =>
    Object.assign(new Koa(), { silent: true })
      .use(forKoa.requirePct(route))
      .use(bodyParser({ enableTypes: ['json', 'form', 'text'] }))
      .use((ctx) => void Object.assign(ctx, { body: { read: ctx.request.body } }))
      .callback(),
  Hono: (route) =>
    getRequestListener(
      new Hono()
        .onError((_error, c) => c.body(null, 400))
        .use(forHono.requirePct(route), async (c) => {
          const type = c.req.header('content-type') ?? '';
          if (/json/i.test(type)) return c.json({ read: await c.req.json() });
          return c.json({
            read: /form/i.test(type) ? Object.fromEntries(await c.req.formData()) : await c.req.text(),
          });
        }).fetch,
    ),
};

// Each document has what is `signed`, the `body` that is sent, and what the issuer `meant` by it.

const name = oneOf('Sam', 'José', '&dose=500&', '+ADw-', '%zz%41');

const SPELLINGS = [
  String,
  (n) => `${n}.0`,
  (n) => `${n}e0`,
  (n) => `${n}00E-2`,
  (n) => `0.${n}e+${`${n}`.length}`,
];
const json = fc
  .tuple(name, oneOf(5n, 2n ** 53n, 10n ** 22n), oneOf(0n, 0n, 1n), oneOf(...SPELLINGS))
  .map(([name, id, drift, spell]) => {
    const meant = { name, id: Number(id) };
    const body = `{"name":${JSON.stringify(name)},"id":${spell(id + drift)}}`;
    // A double hides the drift, which a reader of exact integers would see.
    return { type: 'application/json', signed: { json: meant }, body, meant, isForged: drift !== 0n };
  });

const asBytes = (type, body, meant) => ({ type, signed: { data: body, format: type }, body, meant });
const text = name.map((name) => asBytes('text/plain', name, name));
const form = name.map((name) => asBytes(FORM, `name=${encodeURIComponent(name)}`, { name }));

const field = (boundary, key, value) =>
  `--${boundary}\r\nContent-Disposition: form-data; name="${key}"\r\n\r\n${value}\r\n`;
const BOUNDARIES = ['real', 'X', 're', 'REAL', 'real--'];
const multipart = fc
  .tuple(oneOf('X', 'REAL'), oneOf('', 'A preamble\r\n'), oneOf(`${MULTIPART}; boundary=real`, MULTIPART))
  .map(([inner, preamble, format]) => {
    const meant = { dose: '5', note: `Hello\r\n${field(inner, 'dose', '500')}--${inner}--\r\nBye` };
    const body = `${preamble}${field('real', 'dose', '5')}${field('real', 'note', meant.note)}--real--\r\n`;
    return { type: MULTIPART, signed: { data: body, format }, body, meant };
  });

const mostly = (usual, other) => fc.oneof({ weight: 3, arbitrary: usual }, { weight: 1, arbitrary: other });

const parameter = (key, values) =>
  fc
    .tuple(
      mostly(oneOf('; ', ';'), oneOf(' ; ', ';\t', ';; ', ', ')),
      mostly(oneOf(key, key.toUpperCase()), oneOf(`${key}*`, `${key}*0`, `x${key}`, `${key} `)),
      values,
      mostly(
        oneOf(String, (value) => `"${value}"`),
        oneOf(
          (value) => `"\\${value}"`,
          (value) => `utf-8''${value}`,
          (value) => `"${value}`,
          (value) => `"a; ${key}=${value}"`,
        ),
      ),
    )
    .map(([lead, spelled, value, quote]) => `${lead}${spelled}=${quote(value)}`);

const charset = parameter(
  'charset',
  oneOf('utf-8', 'UTF-8', 'iso-8859-1', 'iso-8859-1', 'utf-16le', 'utf-7'),
);
const boundary = parameter('boundary', fc.oneof(fc.constant('real'), oneOf(...BOUNDARIES)));
const OTHER_TYPES = ['application/json', 'application/x+json', 'text/plain', 'text/csv', FORM, MULTIPART];

function contentTypesFor(type) {
  const header = fc
    .tuple(
      mostly(oneOf(type, type, type.toUpperCase()), oneOf(...OTHER_TYPES)),
      type === MULTIPART ? boundary : fc.oneof(fc.constant(''), charset),
      mostly(fc.constant(''), fc.oneof(charset, boundary, oneOf(';', '; flag', '; v=1'))),
    )
    .map((parts) => parts.join(''));
  return fc.oneof(
    { weight: 7, arbitrary: fc.tuple(header) },
    { weight: 1, arbitrary: fc.array(header, { maxLength: 2 }) },
  );
}

const CODINGS = {
  identity: Buffer.from,
  gzip: gzipSync,
  GZIP: gzipSync,
  deflate: deflateSync,
  br: brotliCompressSync,
  'deflate, gzip': (body) => gzipSync(deflateSync(body)),
};

test.each(Object.keys(APPS))(
  'the usual parsers of %s read what was signed, or the handler does not run',
  async (app) => {
    const kit = await setUp();
    const url = await serve(APPS[app](kit.route));
    // Koa's parser has no multipart, and Fastify has none of its own for forms.
    const forms = { Koa: [form], Fastify: [multipart] }[app] ?? [form, multipart];
    const documents = fc.oneof(json, text, ...forms);
    const requests = documents.chain((document) =>
      fc.tuple(fc.constant(document), contentTypesFor(document.type), oneOf(...Object.keys(CODINGS))),
    );
    const tokens = new Map();
    const seen = {};

    const property = fc.asyncProperty(requests, async ([document, types, coding]) => {
      const key = JSON.stringify(document.signed);
      if (!tokens.has(key)) tokens.set(key, (await kit.issuer.issue(document.signed)).token);
      const { status, bytes } = await sendRaw(url, {
        method: 'POST',
        headers: { 'pct-token': tokens.get(key), 'content-type': types, 'content-encoding': coding },
        body: CODINGS[coding](document.body),
      });
      const { decision } = (await kit.records()).at(-1);
      // A parser may still refuse what pctkit allowed, and then no handler runs.
      if (status === 200) expect([decision, JSON.parse(bytes).read]).toEqual(['ALLOW', document.meant]);
      else expect([400, 403, 415]).toContain(status);
      if (document.isForged) expect(decision).toBe('BLOCK');
      seen[document.type] ??= { read: 0, refused: 0 };
      if (status === 200) seen[document.type].read++;
      if (decision === 'BLOCK') seen[document.type].refused++;
    });
    await fc.assert(property, { seed: 20_261_224, numRuns: 400 });

    for (const [type, counts] of Object.entries(seen)) {
      expect(Math.min(counts.read, counts.refused), `${type} ${JSON.stringify(counts)}`).toBeGreaterThan(10);
    }
  },
);
