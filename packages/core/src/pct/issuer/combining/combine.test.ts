import { describe, expect, it } from 'vitest';
import * as z from 'zod/mini';
import { all } from '../../../../test/fixtures.ts';
import { createIssuer, createVerifier, defineExtension, memoryStore } from '../../../entries/index.ts';

const NOW = 1_800_000_000;
const id = 'https://clinic.example';
const signing = { secret: 'a secret of thirty-two bytes, or more', singleOrganisation: true };
const [CARE, STUDY] = ['treatment_support', 'clinical_analytics'];
const defaults = {
  subject_id: 'patient:1',
  subject_type: 'dataset',
  data_origin: 'GB',
  data_categories: ['health'],
  lawful_basis: { bases: ['consent'] },
  allowed_purposes: [CARE, STUDY],
  consent_status: true,
  consent_scope: [CARE, STUDY],
  jurisdiction_rules: { permitted_regions: ['GB', 'DE'] },
};
const clock = () => NOW * 1000;
const issuerWith = (options) => createIssuer({ id, ...signing, defaults, clock, ...options });
const issuer = issuerWith();
const issue = (...list) =>
  Promise.all(list.map(async (claims) => (await issuer.issue({ json: 1, claims })).claims));
const derive = (parents, input, by = issuer) =>
  by.derive(parents, { json: 1, transformation: 'aggregation', ...input });
const combine = async (list, input, by) => (await derive(await issue(...list), input, by)).claims;
const copies = (claims, length) => Array.from({ length }, () => ({ ...claims, pct_id: crypto.randomUUID() }));
const refusal = (text) => ({ code: 'claims_invalid', message: expect.stringContaining(text) });

async function outcome({ token }, use) {
  const verifier = createVerifier({ issuers: { [id]: signing }, region: 'GB', store: memoryStore(), clock });
  const result = await verifier.verify({ token, json: 1, action: 'process', purpose: CARE, ...use });
  return result.code ?? result.decision;
}

const regions = (permitted_regions, more) => ({ jurisdiction_rules: { permitted_regions, ...more } });
const sendTo = (permitted_destinations, more) => ({
  transfer_restrictions: { permitted_destinations, transfer_mechanism: 'adequacy_decision', ...more },
});
const model = (more) => ({
  ai_context: {
    model_id: 'triage',
    model_region: 'GB',
    risk_tier: 'high',
    prohibited_use_check: true,
    ...more,
  },
});
const extension = (key, value) => ({ extensions: { [key]: value } });
const interests = (ref) => ({
  lawful_basis: { bases: ['legitimate_interests'], legitimate_interests_assessment_ref: ref },
});

describe('the claims of a child of several parents', () => {
  it("combine a hundred of one clinic's records", async () => {
    const parents = await issue(
      ...Array.from({ length: 100 }, (_, at) => ({
        subject_id: `patient:${at}`,
        consent_record_ref: `${id}/consent/${at}`,
        expires_at: NOW + 90_000 - at,
        retention_limit: `P${at + 2}D`,
      })),
    );
    const child = await derive(parents, { ttl: 'inherit' });
    expect(child.claims).toMatchObject({
      derived_from: parents[0].pct_id,
      subject_id: expect.stringMatching(/^combined:[\da-f]{32}$/),
      expires_at: NOW + 90_000 - 99,
      retention_limit: 'PT172800S',
    });
    expect(child.claims).not.toHaveProperty('consent_record_ref');
    expect(await outcome(child)).toBe('ALLOW');
  });

  it.each([
    ['purposes intersect', {}, { allowed_purposes: [CARE] }, { allowed_purposes: [CARE] }],
    ['consent scopes intersect', {}, { consent_scope: [CARE] }, { consent_scope: [CARE] }],
    ['regions intersect', regions(['*']), regions(['DE']), regions(['DE'])],
    ['destinations intersect', sendTo(['US', 'DE']), sendTo(['DE', 'FR']), sendTo(['DE'])],
    ['no transfer_restrictions leave no destination', sendTo(['DE']), {}, sendTo([])],
    ['categories unite', {}, { data_categories: ['children'] }, { data_categories: ['children', 'health'] }],
    [
      'partly anonymised data is personal',
      {},
      { data_categories: ['anonymised'] },
      { data_categories: ['anonymised', 'health', 'personal'] },
    ],
    [
      'a parent on another basis has no say in consent',
      {},
      { lawful_basis: { bases: ['contract'] }, consent_status: false, consent_scope: [] },
      {
        lawful_basis: { bases: ['consent', 'contract'] },
        consent_status: true,
        consent_scope: [STUDY, CARE],
      },
    ],
    ["one parent's ai_context binds the child", {}, model(), model()],
    ['one subject stays', {}, {}, { subject_id: 'patient:1' }],
    ['two subject types make a dataset', { subject_type: 'api_request' }, {}, { subject_type: 'dataset' }],
    ['an unknown claim is kept', {}, { site: { ward: 4 } }, { site: { ward: 4 } }],
  ])('%s', async (_, a, b, expected) => {
    expect(await combine([a, b])).toMatchObject(expected);
  });

  it.each([
    ['allowed_purposes', { allowed_purposes: [CARE] }, { allowed_purposes: [STUDY] }],
    ['consent_scope', { consent_scope: [CARE] }, { allowed_purposes: [STUDY] }],
    ['consent_status', { consent_status: false }, {}],
    ['lawful_basis.bases', interests('urn:lia:1'), {}],
    ['lawful_basis.legitimate_interests_assessment_ref', interests('urn:lia:1'), interests('urn:lia:2')],
    ['data_origin', {}, { data_origin: 'DE' }],
    ['valid_from', { valid_from: NOW + 100 }, { expires_at: NOW + 50 }],
    ['jurisdiction_rules.permitted_regions', regions(['GB']), regions(['DE'])],
    [
      'jurisdiction_rules.restricted_regions',
      regions(['*'], { restricted_regions: ['GB'] }),
      regions(['GB']),
    ],
    [
      'jurisdiction_rules.sovereignty_framework',
      regions(['GB'], { sovereignty_framework: 'one' }),
      regions(['GB'], { sovereignty_framework: 'two' }),
    ],
    ['ai_context.model_id', model(), model({ model_id: 'scribe' })],
    [
      'extensions.x-duaa:access_condition',
      extension('x-duaa:access_condition', 'one'),
      extension('x-duaa:access_condition', 'two'),
    ],
    ['extensions.x-acme:tier', extension('x-acme:tier', 1), extension('x-acme:tier', 2)],
    ['extensions.x-acme:tier', extension('x-acme:tier', 1), {}],
    ['extensions.x-hipaa:reviewer', extension('x-hipaa:phi_flag', true), extension('x-hipaa:reviewer', 1)],
    ['site', { site: 1 }, { site: 2 }],
  ])('are refused over %s, naming the two parents', async (path, a, b) => {
    const parents = await issue(a, b);
    const error = await derive(parents).catch((thrown) => thrown);
    expect(error).toMatchObject(refusal(`"${path}" cannot be combined`));
    for (const { pct_id } of parents) expect(error.message).toContain(pct_id);
  });

  it('name, among many, the two parents that clash', async () => {
    const parents = await issue({}, { allowed_purposes: [CARE] }, {}, { allowed_purposes: [STUDY] });
    await expect(derive(parents)).rejects.toMatchObject(
      refusal(`${parents[1].pct_id} and ${parents[3].pct_id}`),
    );
  });

  it("do not take two issuers' subjects of one name for the same", async () => {
    const [a, b] = await issue({}, {});
    const { claims } = await derive([a, { ...b, issuer: 'https://lab.example' }]);
    expect(claims.subject_id).toMatch(/^combined:/);
  });

  it('may be narrowed by the caller, and widened only by an anonymisation', async () => {
    const claims = { allowed_purposes: [STUDY] };
    const parents = [{}, { allowed_purposes: [CARE] }];
    expect(await combine([{}, {}], { claims })).toMatchObject(claims);
    await expect(combine(parents, { claims })).rejects.toMatchObject(refusal('"allowed_purposes" must be'));
    const apart = [...parents, claims];
    expect(await combine(apart, { claims, transformation: 'anonymisation' })).toMatchObject(claims);
    await expect(combine(apart, { transformation: 'anonymisation' })).rejects.toMatchObject(
      refusal('Nothing'),
    );
  });
});

describe('parents of different origins', () => {
  const named = (data_origin) => ({ claims: { data_origin } });

  it('combine under the origin that the caller names, which must be one of theirs', async () => {
    const parents = await issue(sendTo(['DE']), { data_origin: 'DE', ...sendTo(['GB']) });
    const child = await derive(parents, named('gb'));
    expect(await outcome(child)).toBe('ALLOW');
    expect(await outcome(child, { action: 'transfer', destination: 'DE' })).toBe('ALLOW');
    await expect(derive(parents, named('FR'))).rejects.toMatchObject(refusal('"data_origin"'));
  });

  it.each([
    ['no transfer_restrictions', {}],
    ['no onward transfer', sendTo(['GB'], { onward_transfer_permitted: false })],
  ])('may be used in that origin but not passed on there, if a parent has %s', async (_, german) => {
    const child = await derive(await issue(sendTo(['DE']), { data_origin: 'DE', ...german }), named('GB'));
    expect(await outcome(child)).toBe('ALLOW');
    expect(await outcome(child, { action: 'ai_call', destination: 'GB' })).toBe('ALLOW');
    for (const use of [{ action: 'disclose' }, { destination: 'DE' }, { region: 'DE', destination: 'GB' }])
      expect(await outcome(child, use)).toMatch(/extension_failed|transfer_not_allowed/);
  });

  it('may not be sent from abroad to a model in that origin, if a parent may not', async () => {
    const british = { ...sendTo(['DE']), ...model() };
    const child = await derive(await issue(british, { data_origin: 'DE' }), named('GB'));
    expect(await outcome(child, { region: 'DE' })).toBe('ALLOW');
    expect(await outcome(child, { region: 'DE', action: 'ai_call' })).toBe('extension_failed');
  });

  it('stay barred from transfer in each origin, through later combining', async () => {
    const [british, german] = await issue({}, { data_origin: 'DE' });
    const child = await derive([british, german], named('GB'));
    expect(await outcome(child)).toBe('ALLOW');
    const again = await derive([child.claims, british]);
    expect(await outcome(again, { action: 'disclose' })).toBe('extension_failed');
    const { claims } = await derive([child.claims, german], named('DE'));
    expect(claims.extensions).toEqual({ 'x-pctkit:no_transfer_in': ['DE', 'GB'] });
  });

  it('keep the child out of that origin, if a parent may not go there', async () => {
    const german = { data_origin: 'DE', ...sendTo([]) };
    expect(await outcome(await derive(await issue(sendTo(['DE']), german), named('GB')))).toBe(
      'region_not_allowed',
    );
    const local = await issue(regions(['GB']), german);
    await expect(derive(local, named('GB'))).rejects.toMatchObject(refusal('Name another origin'));
  });
});

describe("an extension's own rule", () => {
  const tiers = [extension('x-acme:tier', 1), {}, extension('x-acme:tier', 3), extension('x-acme:tier', 2)];
  const evaluate = () => ({ pass: true });
  const using = (rule) => {
    const schema = z.object({ tier: z.optional(z.number()) });
    return issuerWith({
      extensions: [defineExtension({ namespace: 'x-acme', schema, evaluate, combine: rule })],
    });
  };

  it('combines the parents that have its namespace', async () => {
    const highest = using((a, b) => ({ tier: Math.max(a.tier, b.tier) }));
    expect(await combine(tiers, {}, highest)).toMatchObject(extension('x-acme:tier', 3));
  });

  it('gives the same in any order, even if it favours one argument', async () => {
    const first = using((a) => a);
    const { extensions } = await combine(tiers, {}, first);
    expect(await combine(tiers.toReversed(), {}, first)).toMatchObject({ extensions });
  });

  it.each([[undefined], [{}], [{ tier: 'high' }], [Promise.resolve({ tier: 3 })]])(
    'refuses when it answers %o',
    async (answer) => {
      await expect(
        combine(
          tiers,
          {},
          using(() => answer),
        ),
      ).rejects.toMatchObject(refusal('x-acme:tier'));
    },
  );

  it('is not asked to make up for a malformed field', async () => {
    const parents = [extension('x-acme:tier', 'high'), extension('x-acme:tier', 1)];
    await expect(
      combine(
        parents,
        {},
        using(() => ({ tier: 1 })),
      ),
    ).rejects.toMatchObject(refusal('x-acme:tier'));
  });

  it('is not borrowed from the built-in evaluator that it replaces', async () => {
    const strict = issuerWith({ extensions: [defineExtension({ namespace: 'x-hipaa', evaluate })] });
    const parents = [extension('x-hipaa:phi_flag', true), extension('x-hipaa:phi_flag', false)];
    await expect(combine(parents, {}, strict)).rejects.toMatchObject(refusal('"combine"'));
  });
});

describe('the list of parents', () => {
  it('holds from 1 to 10,000 sets of claims', async () => {
    const [parent] = await issue({});
    await expect(derive([])).rejects.toMatchObject(refusal('empty'));
    await expect(derive([parent, undefined])).rejects.toMatchObject(refusal('at index 1'));
    await expect(derive(copies(parent, 10_001))).rejects.toMatchObject(refusal('the limit is 10,000'));
    expect(await outcome(await derive(copies(parent, 10_000)))).toBe('ALLOW');
  });

  it('is recorded parent by parent, each once, under one request', async () => {
    const store = memoryStore();
    const parents = copies((await issue({}))[0], 450);
    const { claims } = await derive([...parents, parents[7]], {}, issuerWith({ store }));
    const records = await all(store.records({ pctId: claims.pct_id }));
    expect(records.map((record) => record.derived_from)).toEqual(parents.map((parent) => parent.pct_id));
    expect(new Set(records.map((record) => record.request_id)).size).toBe(1);
    expect(records[449].details).toMatchObject({ parent_issuer: id, parent_count: 450 });
  });

  it.each(['append', 'appendMany'])('gives no token unless %s stores every record', async (method) => {
    const store = memoryStore();
    const parents = copies((await issue({}))[0], 450);
    const isLast = (entry) => entry.derived_from === parents[449].pct_id;
    const write = (given) =>
      [given].flat().some(isLast) ? Promise.reject(new Error('full')) : store[method](given);
    const failing = issuerWith({ store: { ...store, appendMany: undefined, [method]: write } });
    await expect(derive(parents, {}, failing)).rejects.toMatchObject({ code: 'store_unavailable' });
  });

  it('names a parent that has lapsed or is deprecated, wherever it stands', async () => {
    const keeper = issuerWith({ store: memoryStore() });
    const [last, ...rest] = copies((await issue({}))[0], 450);
    const ending = (changes) => derive([...rest, { ...last, ...changes }], {}, keeper);
    await expect(ending({ expires_at: NOW - 1 })).rejects.toMatchObject(
      refusal(`${last.pct_id} has expired`),
    );
    await expect(ending({ issued_at: NOW - 61, retention_limit: 'PT1M' })).rejects.toMatchObject(
      refusal(`${last.pct_id}'s retention limit`),
    );
    await keeper.deprecate(last);
    await expect(ending()).rejects.toMatchObject(refusal(`${last.pct_id} is deprecated`));
  });
});

it("gives a child the issuer's ttl, its own, or its parent's life", async () => {
  const [parent] = await issue({ expires_at: NOW + 90_000 });
  const lifeWith = async (ttl) => (await derive(parent, { ttl })).claims.expires_at - NOW;
  const lives = await Promise.all([undefined, 60, 100_000, 'inherit'].map(lifeWith));
  expect(lives).toEqual([3600, 60, 90_000, 90_000]);
  await expect(lifeWith('forever')).rejects.toThrow('or "inherit"');
});
