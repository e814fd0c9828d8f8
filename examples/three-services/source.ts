import { type Clock, createIssuer, type KeyRegistry, type Store } from '@pctkit/core';
import { jwksHandler, statusHandler } from '@pctkit/core/node';
import { issuePct } from '@pctkit/express';
import express, { type Express } from 'express';
import { CLINIC } from '../clinic/parties.ts';
import visit from '../clinic/visit.json' with { type: 'json' };
import { visitClaims } from '../clinic/visit.ts';

interface SourceOptions {
  url: string;
  registry: KeyRegistry;
  store: Store;
  clock: Clock;
}

/** The clinic's service. It gives out a record with its token, and publishes its keys and its withdrawals. */
export function createSource({ url, ...options }: SourceOptions): Express {
  const issuer = createIssuer({ id: CLINIC, statusUrl: `${url}/status/`, ...options });
  const app = express();
  app.get('/jwks.json', jwksHandler(issuer));
  app.use('/status', statusHandler(issuer));
  // A real service would authenticate the caller first: a token limits the data's use, not who may read it.
  app.get('/visits/:patient', issuePct({ issuer }), (req, res) => {
    req.pct.issue({ ...visitClaims, subject_id: `patient:${req.params.patient}` });
    res.json(visit);
  });
  return app;
}
