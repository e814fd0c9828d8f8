import { requirePct } from '@pctkit/express';
import express from 'express';
import { issuer, verifier } from '../../lab.ts';

export const config = { api: { bodyParser: false, externalResolver: true } };

const analytics = requirePct({ verifier, issuer, action: 'process', purpose: 'clinical_analytics' });

export default express().use(analytics, (req, res) => {
  req.pct.derive({ transformation: 'aggregation', stream: true });
  res.type('text/event-stream').end('data: Rest.\n\n');
});
