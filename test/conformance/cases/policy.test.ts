import { expect } from 'vitest';
import {
  AI_CONTEXT,
  allows,
  blocks,
  CHECK_ORDER,
  CONSENT,
  expectAllowed,
  expectRefusal,
  failedChecks,
  mint,
  NOW,
  RECORD,
  rule,
} from '../harness/index.ts';

const purposes = (allowed_purposes, purpose) => ({ claims: { allowed_purposes }, route: { purpose } });

rule(
  'allows a purpose from the vocabulary, a URI or a free string',
  allows(
    { route: { purpose: 'treatment_support' } },
    purposes(['https://clinic.example/purposes/triage'], 'https://clinic.example/purposes/triage'),
    purposes(['bed planning'], 'bed planning'),
  ),
);

rule(
  'blocks a purpose that is not exactly one of allowed_purposes',
  blocks(
    'purpose_not_allowed',
    { route: { purpose: 'marketing_general' }, says: 'marketing_general' },
    { route: { purpose: 'clinical' } },
    { route: { purpose: 'clinical_analytics_plus' } },
    { route: { purpose: 'Clinical_Analytics' } },
    purposes(['*'], 'clinical_analytics'),
  ),
);

rule(
  'blocks when a function of the request gives no purpose',
  blocks(
    'purpose_not_allowed',
    { route: { purpose: () => undefined } },
    { route: { purpose: () => ['clinical_analytics'] } },
  ),
);

const REF = 'https://clinic.example/assessments/4';
const basis = (data_categories, ...bases) => ({
  claims: { data_categories, lawful_basis: { bases, legitimate_interests_assessment_ref: REF } },
});

rule(
  'blocks special data that rests on legitimate interests or on nothing',
  blocks(
    'category_not_allowed',
    ...['special_category', 'health', 'genetic', 'biometric', 'criminal'].map((category) =>
      basis(['personal', category], 'legitimate_interests'),
    ),
    basis(['anonymised', 'health'], 'not_applicable'),
    basis(['health'], 'legitimate_interests', 'not_applicable'),
  ),
);

rule(
  'weighs every lawful basis that the token lists',
  allows(
    basis(['health'], 'legitimate_interests', 'public_task'),
    basis(['personal', 'financial'], 'legitimate_interests'),
  ),
);

rule('lets anonymised data go without a lawful basis', allows(basis(['anonymised'], 'not_applicable')));

rule(
  'lets no other data go without a lawful basis',
  blocks(
    'category_not_allowed',
    basis(['financial'], 'not_applicable'),
    basis(['anonymised', 'personal'], 'not_applicable'),
    basis(['anonymised', 'pseudonymised'], 'not_applicable'),
  ),
);

rule(
  'blocks a category that the route refuses',
  blocks('category_not_allowed', { route: { refuseCategories: ['children', 'health'] }, says: 'health' }),
);

rule(
  'allows data without the categories that the route refuses',
  allows({ route: { refuseCategories: ['children'] } }),
);

const DAY = 86_400;
const kept = (retention_limit, days, action = 'process') => ({
  claims: { retention_limit, expires_at: NOW + 1000 * DAY },
  at: days * DAY,
  route: { action },
});

rule(
  'allows data until issued_at plus retention_limit, and gives the handler that deadline',
  allows(
    { ...kept('P30D', 30), owes: { retentionDeadline: NOW + 30 * DAY } },
    { ...kept('P1Y1M', 0), owes: { retentionDeadline: Date.parse('2027-04-01T12:00:00Z') / 1000 } },
  ),
);

rule(
  'blocks data past its retention limit',
  blocks('retention_exceeded', { ...kept('P30D', 30), at: 30 * DAY + 1 }, kept('P1M', 32, 'store'), {
    claims: { issued_at: NOW - 61, retention_limit: 'PT1M' },
  }),
);

rule('lets data past its retention limit be deleted', allows(kept('P30D', 31, 'delete')));

const ai = (changes, route = {}) => ({
  claims: {
    ai_context: { ...AI_CONTEXT, ...changes },
    allowed_purposes: ['clinical_analytics', 'model_training'],
  },
  route: { action: 'ai_call', ...route },
});

rule(
  'allows AI use that the token attests to',
  allows(
    ...['minimal', 'limited', 'high'].map((risk_tier) => ai({ risk_tier })),
    ai({ training_data_flag: true }, { purpose: 'model_training' }),
    ai({}, { model: AI_CONTEXT.model_id }),
  ),
);

rule(
  'permits no AI use unless prohibited_use_check is true',
  blocks(
    'ai_use_not_allowed',
    ai({ prohibited_use_check: false }),
    ai({ prohibited_use_check: false }, { action: 'store' }),
  ),
);

rule('blocks an unacceptable risk tier', blocks('ai_use_not_allowed', ai({ risk_tier: 'unacceptable' })));

rule(
  'blocks training without training_data_flag',
  blocks(
    'ai_use_not_allowed',
    ...[false, undefined].map((flag) => ai({ training_data_flag: flag }, { purpose: 'model_training' })),
  ),
);

rule(
  'blocks a model that the token does not name',
  blocks('ai_use_not_allowed', ai({}, { model: 'general-v9' }), ai({}, { model: () => 'general-v9' }), {
    ...ai({}, { model: () => undefined }),
    says: 'has no value',
  }),
);

rule(
  'tells the handler what it still owes, and nothing else',
  allows(
    { owes: {} },
    {
      ...ai({ human_oversight_required: true, output_retention_permitted: false }),
      owes: { humanOversight: true, noOutputRetention: true },
    },
    { ...ai({ human_oversight_required: false, output_retention_permitted: true }), owes: {} },
    ...[true, false].map((flag) => ({
      claims: { automated_decision_flag: flag },
      owes: { automatedDecisions: flag },
    })),
  ),
);

const namesOf = ({ checks_performed }) => checks_performed.map(({ check_name }) => check_name);

rule(
  'runs every check in order, with retention and AI only where the token has them',
  async ({ mountPct }) => {
    const app = await mountPct();
    const ran = async (claims) =>
      namesOf((await expectAllowed(await app.send({ token: mint(claims), json: RECORD }))).record);
    expect(await ran({ retention_limit: 'P1D', ai_context: AI_CONTEXT })).toEqual(CHECK_ORDER);
    expect(await ran({})).toEqual([...CHECK_ORDER.slice(0, 8), 'extension_check']);
  },
);

rule(
  "records every failure after the binding, and answers with the first one's code",
  async ({ mountPct }) => {
    const route = {
      action: 'transfer',
      purpose: 'marketing_general',
      destination: 'US',
      refuseCategories: ['health'],
    };
    const app = await mountPct({ route });
    const token = mint({
      ...CONSENT,
      issued_at: NOW - 2,
      retention_limit: 'PT1S',
      ai_context: { ...AI_CONTEXT, risk_tier: 'unacceptable' },
      extensions: { 'x-acme:tier': 3 },
    });
    const reply = await app.send({ token, json: RECORD });
    const record = await expectRefusal(reply, 403, 'purpose_not_allowed');
    expect(failedChecks(record)).toEqual(CHECK_ORDER.slice(3));
    expect(reply.problem.decision_reasons).toEqual(
      record.checks_performed.slice(3).map(({ reason }) => reason),
    );
  },
);

rule('stops at the first failure among signature, time and binding', async ({ mountPct }) => {
  const app = await mountPct({ route: { purpose: 'marketing_general' } });
  const expired = { expires_at: NOW - 1, valid_from: NOW - 9 };
  const refusals = [
    [mint(expired, { hash: 'sha1' }), 401, 'signature_invalid'],
    [mint(expired), 401, 'token_expired'],
    [mint(), 403, 'data_integrity_failure'],
  ];
  for (const [at, [token, status, code]] of refusals.entries()) {
    const record = await expectRefusal(await app.send({ token, json: {} }), status, code);
    expect(namesOf(record)).toEqual(CHECK_ORDER.slice(0, at + 1));
  }
});
