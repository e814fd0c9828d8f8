import { bodyParser } from '@koa/bodyparser';
import Router from '@koa/router';
import {
  type Clock,
  createIssuer,
  createVerifier,
  type Jwk,
  type Store,
  statusHandler,
  type Verifier,
} from '@pctkit/core';
import { requirePct } from '@pctkit/koa';
import Koa from 'koa';
import { CLINIC, LAB } from '../clinic/parties.ts';
import { summarise } from '../clinic/visit.ts';

interface ProcessorOptions {
  url: string;
  sourceUrl: string;
  gatewayUrl: string;
  key: Jwk;
  store: Store;
  clock: Clock;
}

const USE = { action: 'process', purpose: 'clinical_analytics' } as const;

/** The lab's service. It verifies records by what the clinic publishes, summarises them, and publishes in its turn. */
export function createProcessor(options: ProcessorOptions): { app: Koa; verifier: Verifier } {
  const { url, sourceUrl, gatewayUrl, key, store, clock } = options;
  const issuers = { [CLINIC]: { jwksUrl: `${sourceUrl}/jwks.json`, statusUrl: `${sourceUrl}/status/` } };
  // They share a store, so that the issuer's list shows what the verifier has heard.
  const verifier = createVerifier({ issuers, region: 'GB', store, clock });
  const issuer = createIssuer({ id: LAB, key, statusUrl: `${url}/status/`, store, clock });
  const serveStatus = statusHandler(issuer);
  const router = new Router();

  router.get('/jwks.json', async (ctx) => {
    ctx.body = await issuer.jwks();
  });
  router.get('/status/:list', async (ctx) => {
    ctx.body = await serveStatus(ctx.request);
  });

  router.post('/analyse/:model', requirePct({ verifier, ...USE }), bodyParser(), async (ctx) => {
    const summary = summarise(ctx.request.body);
    const { token } = await issuer.derive(ctx.state.pct.claims, {
      json: summary,
      transformation: 'aggregation',
    });
    const answer = await fetch(`${gatewayUrl}/models/${encodeURIComponent(String(ctx.params.model))}`, {
      method: 'POST',
      headers: { 'Content-Type': 'application/json', 'PCT-Token': token },
      body: JSON.stringify(summary),
    });
    ctx.status = answer.status;
    ctx.body = await answer.json();
  });

  router.post('/cohorts', requirePct({ verifier, issuer, token: 'envelopes', ...USE }), async (ctx) => {
    const { results, derive } = ctx.state.pct;
    derive({ transformation: 'aggregation', claims: { subject_id: `cohort:${crypto.randomUUID()}` } });
    ctx.body = { visits: results.length };
  });

  const app = new Koa();
  app.use(router.routes());
  return { app, verifier };
}
