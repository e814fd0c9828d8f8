import { createIssuer, createVerifier } from '@pctkit/core';

export const [CLINIC, LAB] = ['https://clinic.example', 'https://lab.example'];

const SIGNING = { secret: 'a signing secret of thirty-two bytes', singleOrganisation: true };
const defaults = {
  subject_type: 'dataset',
  data_origin: 'GB',
  data_categories: ['personal'],
  lawful_basis: { bases: ['contract'] },
  allowed_purposes: ['service_delivery'],
  jurisdiction_rules: { permitted_regions: ['GB'] },
};

export const idsOf = (tokens) => tokens.map(({ claims }) => claims.pct_id).sort();

/** Issuers and a verifier on one store. With no store, the issuers leave no record. */
export function partiesOn(store?, more = {}) {
  const options = { store, timeoutMs: 60_000, ...more };
  const issuers = { [CLINIC]: SIGNING, [LAB]: SIGNING };
  const verifier = store && createVerifier({ issuers, region: 'GB', ...options });
  const issuer = (id) => createIssuer({ id, ...SIGNING, defaults, ...options });
  return {
    issue: (subject_id, id = CLINIC) => issuer(id).issue({ json: 1, claims: { subject_id } }),
    derive: (parents, { id = LAB, transformation = 'aggregation', claims = {} } = {}) =>
      issuer(id).derive(
        parents.map((parent) => parent.claims),
        { json: 1, transformation, claims },
      ),
    /** The refusal's code for each token, or `ALLOW`. */
    async outcomes(tokens, use = {}) {
      const rows = tokens.map(({ token }) => ({ data: 1, pct: token }));
      const results = await verifier.verifyMany(rows, {
        action: 'process',
        purpose: 'service_delivery',
        ...use,
      });
      return results.map(({ code }) => code ?? 'ALLOW');
    },
  };
}
