import { createIssuer } from '@pctkit/core';
import { issuePct } from '@pctkit/hono';
import { Hono } from 'hono';
import { cors } from 'hono/cors';

const issuing = issuePct((c) => ({ issuer: createIssuer(JSON.parse(c.env.ISSUER)) }));

/** Gives an upstream server's answer a token. Behind `cors`, Hono rebuilds it, so that it no longer looks fetched. */
export default new Hono().use('/cors/*', cors()).get('/:chain/:name', issuing, (c) => {
  c.var.pct.issue();
  return fetch(`${c.env.UPSTREAM}/${c.req.param('name')}`);
});
