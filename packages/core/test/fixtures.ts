import assert from 'node:assert/strict';
import { createIssuer, createVerifier, generateKey, memoryStore } from '../src/entries/index.ts';

export const ID = 'https://clinic.example';
export const NOW = 1_800_000_000;
export const USE = { action: 'process', purpose: 'clinical_analytics' };
export const SEED = { seed: 20_261_221 };
export const key = await generateKey();

export const defaults = {
  subject_id: 'visit:17',
  subject_type: 'dataset',
  data_origin: 'GB',
  data_categories: ['health', 'personal'],
  lawful_basis: { bases: ['consent'] },
  allowed_purposes: ['clinical_analytics', 'treatment_support'],
  consent_status: true,
  consent_scope: ['clinical_analytics', 'treatment_support'],
  jurisdiction_rules: { permitted_regions: ['GB', 'DE'] },
};

export const bytes = (text) => new TextEncoder().encode(text);
export const text = (data) => new TextDecoder('utf-8', { ignoreBOM: true }).decode(data);

export async function all(items) {
  const list = [];
  for await (const item of items) list.push(item);
  return list;
}

export async function* inChunks(data, size) {
  for (let at = 0; at < data.length; at += size) yield data.subarray(at, at + size);
}

/** An issuer and a verifier on one store and one clock, which `time.now` sets in seconds. */
export async function setUp({ issuer: issuerOptions, verifier: verifierOptions, trust } = {}) {
  const time = { now: NOW };
  const clock = () => time.now * 1000;
  const store = memoryStore();
  const issuer = createIssuer({ id: ID, key, defaults, store, clock, ...issuerOptions });
  const issuers = { [ID]: trust ?? { jwks: await issuer.jwks() } };
  const verifier = createVerifier({ issuers, region: 'GB', store, clock, ...verifierOptions });
  /** `ALLOW`, or the code of the refusal. */
  const outcome = async (token, input = { json: 1 }) => {
    const result = await verifier.verify({ token, ...USE, ...input });
    return result.code ?? result.decision;
  };
  const token = async (claims, by = issuer) => (await by.issue({ json: 1, claims })).token;
  /** Verifies a token until the verifier has cached it, as it does from the second time. */
  async function cache(seen) {
    const claimsOf = async () => (await verifier.verify({ token: seen, json: 1, ...USE })).claims;
    await claimsOf();
    const claims = await claimsOf();
    assert(claims && claims === (await claimsOf()), 'the token is cached');
  }
  return { time, clock, store, issuer, verifier, outcome, token, cache };
}
