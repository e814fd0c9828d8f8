import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { all, defaults, ID, key, NOW, setUp, USE } from '../../../test/fixtures.ts';
import { addDuration } from '../../base/time/duration.ts';
import { createIssuer, createVerifier, decodeUnverified, EEA, EU } from '../../entries/index.ts';
import { claimGroups, claimsSchema } from '../claims/schema.ts';

const { issuer, store, outcome, cache } = await setUp();
const ai = { model_id: 'triage', model_region: 'GB', risk_tier: 'high', prohibited_use_check: true };
const transfer = { permitted_destinations: ['DE'], transfer_mechanism: 'adequacy_decision' };

describe('issue', () => {
  it.each([
    { restricted_reason: 'Under review' },
    { permitted_reasons: ['audit'] },
    { consent_score: 0.9 },
    { consent_state: 'granted' },
    { data_category: 'imaging' },
    { expired_at: NOW - 60, expires_at: NOW + 60 },
  ])('keeps a claim that only resembles one of the specification: %o', async (claims) => {
    expect((await issuer.issue({ json: 1, claims })).claims).toMatchObject(claims);
  });

  it('lets an empty default be unset, which lifts nothing', async () => {
    const plain = createIssuer({ id: ID, key, defaults: { ...defaults, extensions: {} } });
    const { claims } = await plain.issue({ json: 1, claims: { extensions: undefined } });
    expect(claims).not.toHaveProperty('extensions');
  });

  it('signs the claims that it returns, under the header of §5.2', async () => {
    const { token, claims } = await issuer.issue({ json: 1, claims: { site: { ward: 4 } } });
    expect(decodeUnverified(token)).toEqual({
      header: { alg: 'RS256', kid: key.kid, typ: 'PCT', pct_version: '0.1' },
      payload: claims,
    });
    expect(claims).toMatchObject({
      ...defaults,
      issuer: ID,
      issued_at: NOW,
      valid_from: NOW,
      expires_at: NOW + 3600,
      site: { ward: 4 },
    });
    expect((await all(store.records())).at(-1)).toMatchObject({
      record_type: 'issuance',
      pct_id: claims.pct_id,
      kid: key.kid,
    });
  });

  it.each([
    [{ subject_id: undefined }, '"subject_id" is missing. It must be a string.'],
    [{ subject_type: 'file' }, '"subject_type" must be one of dataset, data_flow'],
    [{ data_categories: [] }, '"data_categories" must not be empty'],
    [{ data_categories: ['health', 'medical'] }, '"data_categories[1]" must be one of personal'],
    [{ data_origin: 'UK' }, 'Write GB for the United Kingdom'],
    [
      { jurisdiction_rules: { permitted_regions: ['GB', 'eu'] } },
      /"jurisdiction_rules.permitted_regions\[1\]".*exported list EU/,
    ],
    [
      { jurisdiction_rules: { restricted_region: ['US'] } },
      '"jurisdiction_rules.restricted_region" is not a claim',
    ],
    [{ retentionLimit: 'P1Y' }, 'Write "retention_limit"'],
    [{ restricted_regions: ['US'] }, 'Write "jurisdiction_rules.restricted_regions"'],
    [{ retention_limit: '2 years' }, 'such as P2Y'],
    [{ consent_status: undefined }, '"consent_status" is required when'],
    [{ consent_scope: undefined }, '"consent_scope" is required when'],
    [
      { lawful_basis: { bases: ['legitimate_interests'] } },
      '"lawful_basis.legitimate_interests_assessment_ref" is required',
    ],
    [{ lawful_basis: { bases: ['legal_obligation'] } }, '"lawful_basis.legal_obligation_ref" is required'],
    [{ subject_type: 'transfer' }, '"transfer_restrictions" is required'],
    [{ subject_type: 'ai_interaction' }, '"ai_context" is required'],
    [{ ai_context: { ...ai, risk_tier: undefined } }, '"ai_context.risk_tier" is missing'],
    [{ hash_algorithm: 'md5' }, 'sha-256, sha-384, sha-512'],
    [{ expires_at: NOW * 1000 }, 'not milliseconds'],
    [{ expires_at: NOW - 1 }, 'must not be before "valid_from"'],
    [{ valid_from: 20_270_301 }, /"valid_from" must be in seconds since 1970, not a date.*Date.parse/],
    [{ valid_from: 2027, expires_at: NOW + 60 }, '"valid_from" must be in seconds'],
    [{ valid_from: NOW * 1000 }, '"valid_from" must be in seconds since 1970, not milliseconds'],
    [{ valid_from: 0 }, '"expires_at" must be in seconds'],
    [{ expires_at: 3600 }, 'not a date or a length of time'],
    [{ valid_from: Number.NaN }, '"valid_from" must be a whole number'],
    [{ retention_limit: null }, '"retention_limit" must be a string'],
    [{ retention_limit: '' }, 'such as P2Y'],
    [{ retenton_limt: 'P1Y' }, 'Write "retention_limit"'],
    [{ restrictedRegions: ['US'] }, 'Write "jurisdiction_rules.restricted_regions"'],
    [{ 'jurisdiction_rules.restricted_regions': ['US'] }, 'Write it inside its group'],
    [{ extensions: { 'x-hippa:phi_flag': true } }, 'Write "x-hipaa:phi_flag"'],
    [{ data_hash: 'x' }, '"data_hash" is set by the issuer'],
    [{ extensions: { issuer: 1 } }, 'x-label:field'],
    [{ 'x-hipaa:phi_flag': true }, 'belongs inside "extensions"'],
    [{ extensions: { 'x-hipaa:phi_flag': 'yes' } }, '"extensions.x-hipaa:phi_flag" must be true or false'],
    [{ note: new Map() }, 'a Map'],
    [{ note: 'x'.repeat(16_384) }, 'maxTokenSize'],
  ])('names the field and what to write (%#)', async (claims, fault) => {
    const issuing = issuer.issue({ json: 1, claims });
    await expect(issuing).rejects.toThrow(fault);
    await expect(issuing).rejects.toMatchObject({ code: 'claims_invalid' });
  });

  it('takes regions in lower case, and keeps the rest of a default group', async () => {
    const own = createIssuer({
      id: ID,
      key,
      defaults: { ...defaults, jurisdiction_rules: { restricted_regions: ['us'] } },
    });
    const { claims } = await own.issue({
      json: 1,
      claims: { data_origin: 'gb', jurisdiction_rules: { permitted_regions: EEA } },
    });
    expect(claims).toMatchObject({
      data_origin: 'GB',
      jurisdiction_rules: { permitted_regions: EEA, restricted_regions: ['US'] },
    });
    expect([EU.length, EEA.length]).toEqual([27, 30]);
  });

  it('lets no undefined value lift a default limit', async () => {
    const limits = {
      retention_limit: 'P1D',
      jurisdiction_rules: { permitted_regions: ['*'], restricted_regions: ['US'] },
    };
    const own = createIssuer({ id: ID, key, defaults: { ...defaults, ...limits } });
    for (const claims of [
      { retention_limit: undefined },
      { jurisdiction_rules: { restricted_regions: undefined } },
    ]) {
      await expect(own.issue({ json: 1, claims })).rejects.toThrow('would lift its default');
    }
  });

  it("signs a user's own claims that only resemble the specification's, and a start of 0", async () => {
    const claims = {
      subject_ip: 'a',
      issued_by: 'b',
      context: 'c',
      data_region: 'd',
      valid_from: 0,
      expires_at: NOW,
    };
    expect((await issuer.issue({ json: 1, claims })).claims).toMatchObject(claims);
  });

  it('lets undefined drop a default that limits nothing, or stand where there is none', async () => {
    const own = createIssuer({
      id: ID,
      key,
      defaults: {
        ...defaults,
        consent_record_ref: 'https://clinic.example/consents/1',
        ai_context: { ...ai, training_data_flag: true },
        extensions: { 'x-hipaa:phi_flag': true, 'x-hipaa:baa_in_place': true },
        data_format: undefined,
        expires_at: undefined,
      },
    });
    const unset = {
      consent_status: undefined,
      consent_scope: undefined,
      consent_record_ref: undefined,
      retention_limit: undefined,
    };
    const { claims } = await own.issue({
      json: 1,
      claims: {
        ...unset,
        lawful_basis: { bases: ['contract'] },
        ai_context: { training_data_flag: undefined },
        extensions: { 'x-hipaa:baa_in_place': undefined },
      },
    });
    expect(Object.keys(unset).filter((name) => name in claims)).toEqual([]);
    expect([claims.ai_context, claims.extensions]).toEqual([ai, { 'x-hipaa:phi_flag': true }]);
  });

  it('takes a region option in lower case, and refuses UK and EU', async () => {
    const lower = await setUp({ verifier: { region: 'gb' } });
    expect(await lower.outcome(await lower.token(), { json: 1, destination: 'gb' })).toBe('ALLOW');
    await expect(setUp({ verifier: { region: 'UK' } })).rejects.toThrow('Write GB');
    await expect(setUp({ verifier: { region: 'EU' } })).rejects.toThrow('name its members');
  });

  it('gives no token that it could not record', async () => {
    const broken = await setUp({
      issuer: { store: { ...store, append: () => Promise.reject(new Error('full')) } },
    });
    await expect(broken.token()).rejects.toMatchObject({ code: 'store_unavailable' });
  });

  it.skipIf(!process.env.PCTKIT_VECTORS)(
    'knows the fields of the published JSON Schema, and which are required',
    () => {
      const published = JSON.parse(
        readFileSync(`${process.env.PCTKIT_VECTORS}/pct/pct-schema-0.1.json`, 'utf8'),
      );
      const { derived_from: _, ...core } = claimsSchema.shape;
      const pairs = [
        [core, published],
        ...Object.entries(claimGroups).map(([name, { shape }]) => [shape, published.properties[name]]),
      ];
      for (const [shape, { properties, required }] of pairs) {
        expect(Object.keys(shape).sort()).toEqual(Object.keys(properties).sort());
        expect(
          Object.keys(shape)
            .filter((name) => shape[name].def.type !== 'optional')
            .sort(),
        ).toEqual(required.toSorted());
      }
    },
  );
});

describe('derive', async () => {
  const { claims: parent } = await issuer.issue({
    json: 1,
    claims: {
      expires_at: NOW + 600,
      retention_limit: 'P30D',
      consent_scope: ['clinical_analytics'],
      jurisdiction_rules: { restricted_regions: ['US'], residency_required: true },
      transfer_restrictions: { ...transfer, onward_transfer_permitted: false },
      ai_context: { ...ai, human_oversight_required: true, output_retention_permitted: false },
      extensions: { 'x-hipaa:phi_flag': true },
      automated_decision_flag: false,
      ward: 4,
    },
  });
  const derive = (claims, transformation = 'aggregation', from = parent) =>
    issuer.derive(from, { json: 2, transformation, claims });

  it('inherits the claims, binds the new data, and records both ids', async () => {
    const { token, claims } = await derive({
      allowed_purposes: ['clinical_analytics'],
      jurisdiction_rules: { permitted_regions: ['gb'] },
    });
    expect(claims).toMatchObject({
      derived_from: parent.pct_id,
      expires_at: NOW + 600,
      ward: 4,
      jurisdiction_rules: { restricted_regions: ['US'] },
    });
    expect((await all(store.records())).at(-1)).toMatchObject({
      record_type: 'derivation',
      pct_id: claims.pct_id,
      derived_from: parent.pct_id,
      details: { transformation: 'aggregation' },
    });
    expect([await outcome(token, { json: 2 }), await outcome(token, { json: 1 })]).toEqual([
      'ALLOW',
      'data_integrity_failure',
    ]);
  });

  const WIDENINGS = [
    { allowed_purposes: ['marketing_general'] },
    { jurisdiction_rules: { permitted_regions: ['*'] } },
    { jurisdiction_rules: { restricted_regions: [] } },
    { jurisdiction_rules: { residency_required: false } },
    { transfer_restrictions: undefined },
    { transfer_restrictions: { permitted_destinations: ['FR'] } },
    { transfer_restrictions: { onward_transfer_permitted: true } },
    { consent_scope: ['treatment_support'] },
    { expires_at: NOW + 601 },
    { valid_from: NOW - 1 },
    { retention_limit: 'P31D' },
    { retention_limit: undefined },
    { data_categories: ['health'] },
    { data_categories: ['health', 'personal', 'anonymised'] },
    { lawful_basis: { bases: ['contract'] } },
    { data_origin: 'DE' },
    { automated_decision_flag: true },
    { automated_decision_flag: undefined },
    { ai_context: undefined },
    { ai_context: { model_id: 'other' } },
    { ai_context: { model_region: 'DE' } },
    { ai_context: { risk_tier: 'minimal' } },
    { ai_context: { training_data_flag: true } },
    { ai_context: { human_oversight_required: false } },
    { ai_context: { output_retention_permitted: true } },
    { extensions: { 'x-hipaa:phi_flag': false } },
    { extensions: { 'x-hipaa:baa_in_place': true } },
    { ward: undefined },
  ];
  it.each(WIDENINGS)('refuses %o, unless it is anonymisation', async (claims) => {
    await expect(derive(claims)).rejects.toThrow(
      new RegExp(`"${Object.keys(claims)[0]}[\\w.]*" must be the parent's`),
    );
    expect((await derive(claims, 'anonymisation')).claims.derived_from).toBe(parent.pct_id);
  });

  it('refuses to open a transfer, or restore a consent, that the parent lacks', async () => {
    const { claims: plain } = await issuer.issue({ json: 1, claims: { consent_status: false } });
    await expect(derive({ transfer_restrictions: transfer }, 'aggregation', plain)).rejects.toThrow(
      'transfer_restrictions',
    );
    await expect(derive({ consent_status: true }, 'aggregation', plain)).rejects.toThrow('consent_status');
  });

  it.each([
    { ai_context: { ...ai, training_data_flag: true } },
    { ai_context: { ...ai, output_retention_permitted: true } },
    { jurisdiction_rules: { sovereignty_framework: 'APEC_CBPR' } },
    { transfer_restrictions: { ...transfer, permitted_destinations: [], onward_transfer_permitted: true } },
    { consent_record_ref: 'https://clinic.example/consents/2' },
    { extensions: { 'x-ai-act:training_data_flag': true } },
    { extensions: { 'x-pecr:marketing_permission': true } },
    { extensions: { 'x-hipaa:permitted_disclosure': 'treatment' } },
  ])('grants nothing on which the parent is silent: %j', async (claims) => {
    const { claims: plain } = await issuer.issue({ json: 1 });
    await expect(derive(claims, 'aggregation', plain)).rejects.toThrow("must be the parent's");
  });

  it('may add limits on which the parent is silent, and not swap its framework', async () => {
    const jurisdiction_rules = { sovereignty_framework: 'UK_adequacy' };
    const { claims: from } = await issuer.issue({ json: 1, claims: { jurisdiction_rules } });
    const added = { ai_context: ai, extensions: { 'x-hipaa:phi_flag': true }, ward: 4 };
    expect((await derive(added, 'aggregation', from)).claims).toMatchObject(added);
    const swapped = { jurisdiction_rules: { sovereignty_framework: 'APEC_CBPR' } };
    await expect(derive(swapped, 'aggregation', from)).rejects.toThrow('sovereignty_framework');
  });

  it('keeps the retention deadline where it was, and refuses a parent past its time', async () => {
    const later = await setUp();
    later.time.now += 500;
    const input = { json: 2, transformation: 'aggregation' };
    const { token } = await later.issuer.derive(parent, input);
    expect((await later.verifier.verify({ token, json: 2, ...USE })).obligations.retentionDeadline).toBe(
      NOW + 30 * 86_400,
    );
    await expect(later.issuer.derive({ ...parent, retention_limit: 'PT499S' }, input)).rejects.toThrow(
      'retention limit has passed',
    );
    later.time.now += 101;
    await expect(later.issuer.derive(parent, input)).rejects.toThrow('has expired');
    await expect(later.issuer.derive('a token', input)).rejects.toThrow("verified token's claims");
  });
});

describe('deprecate', () => {
  it('blocks the token wherever the store is shared, records that, and ends derivation', async () => {
    const { token, claims } = await issuer.issue({ json: 1 });
    await cache(token);
    await issuer.deprecate(claims.pct_id.toUpperCase(), { reason: 'Replaced.' });
    expect((await all(store.records({ pctId: claims.pct_id }))).at(-1)).toMatchObject({
      record_type: 'deprecation',
      details: { reason: 'Replaced.' },
    });
    expect(await outcome(token)).toBe('token_deprecated');
    await expect(issuer.derive(claims, { json: 2, transformation: 'aggregation' })).rejects.toThrow(
      'deprecated',
    );
  });

  it('knows a pct_id by its verification, and not by who deprecated it before it was seen', async () => {
    const { token, claims } = await createIssuer({ id: ID, key, defaults, clock: () => NOW * 1000 }).issue({
      json: 1,
    });
    const other = createIssuer({ id: 'https://other.example', key, store });
    await other.deprecate(claims.pct_id);
    expect(await outcome(token)).toBe('ALLOW');
    await expect(other.deprecate(claims.pct_id)).rejects.toThrow("another issuer's");
    await issuer.deprecate(claims.pct_id);
    expect(await outcome(token)).toBe('token_deprecated');
  });

  it("cannot touch another issuer's token", async () => {
    const { token, claims } = await issuer.issue({ json: 1 });
    const other = createIssuer({ id: 'https://other.example', key, store });
    await expect(other.deprecate(claims)).rejects.toThrow("another issuer's");
    await expect(other.deprecate(claims.pct_id.toUpperCase())).rejects.toThrow("another issuer's");
    expect(await all(store.records({ pctId: claims.pct_id }))).toHaveLength(1);
    expect(await outcome(token)).toBe('ALLOW');
    await expect(createIssuer({ id: ID, key }).deprecate(claims)).rejects.toThrow('"store"');
  });
});

it.each([
  ['2024-01-31T12:00:00Z', 'P1M', '2024-02-29T12:00:00Z'],
  ['2024-02-29T00:00:00Z', 'P1Y', '2025-02-28T00:00:00Z'],
  ['2026-03-28T12:00:00Z', 'P1W2DT1H30M5S', '2026-04-06T13:30:05Z'],
  ['2026-11-30T00:00:00Z', 'P2Y14M', '2030-01-30T00:00:00Z'],
  ['2026-01-01T00:00:00Z', 'PT1,5H', '2026-01-01T01:30:00Z'],
])('counts %s and %s as %s', (start, duration, end) => {
  expect(addDuration(Date.parse(start) / 1000, duration)).toBe(Date.parse(end) / 1000);
});

it.each([
  [() => createIssuer({ id: 'clinic', key }), 'createIssuer: "id" must be a URI'],
  [() => createIssuer({ id: ID, key, ttl: '1h' }), '"ttl" must be a number'],
  [() => createIssuer({ id: ID, key, default: {} }), 'has no "default". Use one of id, key'],
  [
    () => createVerifier({ issuers: { [ID]: { key } }, region: 'GB' }),
    '"store" is missing. It must be a store',
  ],
  [() => createVerifier({ issuers: {}, region: 'GB', store }), 'at least one issuer'],
  [() => createVerifier(), 'createVerifier: the options object is missing'],
])('refuses a wrong option at start-up (%#)', (make, fault) => {
  expect(make).toThrow(fault);
});
