import { createVerifier, memoryStore } from '@pctkit/core';
import { requirePct } from '@pctkit/express';
import express from 'express';

const verifier = createVerifier({
  issuers: JSON.parse(process.env.ISSUERS),
  region: 'GB',
  store: memoryStore(),
});
const guard = requirePct({ verifier, action: 'process', purpose: 'service_delivery' });
const app = express().use(guard, express.json(), (req, res) => res.json(req.body));

export default (req, res) => app(req, res);
