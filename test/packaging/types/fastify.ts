import type { Claims, MaybePct, PctList } from '@pctkit/core';
import type { Guard } from '@pctkit/core/guard';
import type { Drs } from '@pctkit/drs';
import { guard, issuePct, requirePct } from '@pctkit/fastify';
import Fastify from 'fastify';
import { is, issuer, mode, strict } from './given.js';

declare const drs: Guard<'drs', Drs>;
const app = Fastify();
const enforcing = requirePct({ ...strict, purpose: (request) => request.url });

app.post<{ Params: { id: string }; Body: { visit: number }; Reply: { ok: boolean } }>(
  '/:id',
  { preParsing: [enforcing, guard(drs), issuePct({ issuer })] },
  (request, reply) => {
    is<string>()(request.params.id);
    is<number>()(request.body.visit);
    is<Claims>()(request.pct.claims);
    is<Drs>()(request.drs);
    // @ts-expect-error: the route's reply has another shape
    reply.send({ ok: 1 });
  },
);

app.addHook('preParsing', enforcing);
Fastify({ http2: true }).post('/', { preParsing: enforcing }, (request) => is<Claims>()(request.pct.claims));
// @ts-expect-error: it is for another phase
app.post('/', { preHandler: enforcing }, () => {});

for (const lenient of [requirePct({ ...strict, optional: true }), requirePct({ ...strict, mode })]) {
  app.post('/', { preParsing: lenient }, ({ pct }) => {
    // @ts-expect-error: the claims may be absent
    pct.claims.issuer;
    if (pct.claims) is<Uint8Array>()(pct.data);
  });
  app.post('/', { preParsing: [guard(drs), lenient] }, ({ pct }) => {
    // @ts-expect-error: the claims may be absent
    pct.claims.issuer;
  });
  app.post<{ Body: string; Pct: MaybePct }>('/', { preParsing: lenient }, ({ body, pct }) => {
    is<string>()(body);
    // @ts-expect-error: the claims may be absent
    pct.claims.issuer;
  });
  // @ts-expect-error: a generic that is spelled out has to name MaybePct
  app.post<{ Body: string }>('/', { preParsing: lenient }, () => {});
}

app.post('/', { preParsing: requirePct({ ...strict, token: 'envelopes' }) }, ({ pct }) => is<PctList>()(pct));
