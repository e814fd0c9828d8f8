import { requirePct } from '@pctkit/express';
import express from 'express';
import { issuer, summarise, verifier } from '../../lab.ts';

export const config = { api: { bodyParser: false, externalResolver: true } };

const analytics = requirePct({ verifier, issuer, action: 'process', purpose: 'clinical_analytics' });

export default express().use(analytics, express.json(), (req, res) => {
  req.pct.derive({ transformation: 'aggregation' });
  res.json(summarise(req.body));
});
