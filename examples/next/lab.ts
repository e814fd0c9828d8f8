import { createIssuer, createVerifier, memoryStore } from '@pctkit/core';
import { CLINIC, LAB } from '../clinic/parties.ts';

export { summarise } from '../clinic/visit.ts';

// Next.js may load this module once for each route. In production, give them all one database through @pctkit/sql.
const store = memoryStore();
const issuers = { [CLINIC]: { jwks: process.env.CLINIC_JWKS ?? '' } };

export const verifier = createVerifier({ issuers, region: 'GB', store });
export const issuer = createIssuer({ id: LAB, key: process.env.LAB_KEY ?? '', store });
