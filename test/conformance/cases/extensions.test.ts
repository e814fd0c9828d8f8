import { expect } from 'vitest';
import {
  allows,
  blocks,
  expectAllowed,
  expectBlocked,
  mint,
  pctParams,
  RECORD,
  rule,
} from '../harness/index.ts';

const PURPOSES = ['clinical_analytics', 'marketing_general', 'marketing_targeted', 'model_training'];
const namespace = (name) => (fields, route?) => ({
  route,
  claims: {
    allowed_purposes: PURPOSES,
    extensions: Object.fromEntries(
      Object.entries(fields).map(([field, value]) => [`${name}:${field}`, value]),
    ),
  },
});
const [hipaa, dora, duaa, pecr, aiAct, acme] = ['hipaa', 'dora', 'duaa', 'pecr', 'ai-act', 'acme'].map(
  (label) => namespace(`x-${label}`),
);

rule(
  'x-hipaa blocks PHI beyond the minimum necessary, or shared with no agreement or permitted disclosure',
  blocks(
    'extension_failed',
    { ...hipaa({ phi_flag: true, minimum_necessary: false, baa_in_place: true }), says: 'x-hipaa' },
    hipaa({ phi_flag: true }, { action: 'transfer' }),
    hipaa({ phi_flag: true, baa_in_place: false }, { action: 'disclose' }),
  ),
);

rule(
  'x-hipaa allows the rest',
  allows(
    hipaa({ phi_flag: true, minimum_necessary: true }),
    hipaa({ phi_flag: false, minimum_necessary: false }, { action: 'disclose' }),
    hipaa({ phi_flag: true, baa_in_place: true }, { action: 'transfer' }),
    hipaa({ phi_flag: true, permitted_disclosure: 'treatment' }, { action: 'disclose' }),
  ),
);

rule(
  'x-dora blocks a third party with no risk classification',
  blocks('extension_failed', dora({ third_party_flag: true })),
);

rule(
  'x-dora allows the rest, and passes on an incident trigger',
  allows(
    { ...dora({ third_party_flag: true, ict_risk_classification: 'critical' }), owes: {} },
    { ...dora({ third_party_flag: false, incident_trigger: true }), owes: { incidentTrigger: true } },
  ),
);

rule(
  'x-duaa blocks research data outside a trusted research environment',
  blocks('extension_failed', duaa({ trusted_research_env: true })),
);

rule(
  'x-duaa allows the rest, and passes on an access condition',
  allows(
    { ...duaa({ trusted_research_env: true }), verifier: { trustedResearchEnvironment: true } },
    {
      ...duaa({ trusted_research_env: false, access_condition: 'accredited' }),
      owes: { accessCondition: 'accredited' },
    },
  ),
);

rule(
  'x-pecr blocks marketing without permission, and targeting without tracking consent',
  blocks(
    'extension_failed',
    pecr({ marketing_permission: false }, { purpose: 'marketing_general' }),
    pecr({ tracking_consent: true }, { purpose: 'marketing_targeted' }),
    pecr({ marketing_permission: true, tracking_consent: false }, { purpose: 'marketing_targeted' }),
  ),
);

rule(
  'x-pecr allows the rest',
  allows(
    pecr({ marketing_permission: false, tracking_consent: false, comms_data_flag: true }),
    pecr({ marketing_permission: true, tracking_consent: false }, { purpose: 'marketing_general' }),
    pecr({ marketing_permission: true, tracking_consent: true }, { purpose: 'marketing_targeted' }),
  ),
);

const CHECKED = { risk_tier: 'high', prohibited_use_check: true };

rule(
  'x-ai-act blocks what ai_context would',
  blocks(
    'extension_failed',
    aiAct({ ...CHECKED, risk_tier: 'unacceptable' }),
    aiAct({ ...CHECKED, prohibited_use_check: false }),
    aiAct({ risk_tier: 'high' }),
    aiAct(CHECKED, { purpose: 'model_training' }),
  ),
);

rule(
  'x-ai-act allows the rest, and passes on human oversight',
  allows(aiAct({ ...CHECKED, training_data_flag: true }, { purpose: 'model_training' }), {
    ...aiAct({ ...CHECKED, human_oversight_required: true, conformity_assessment_ref: 'urn:assessment:1' }),
    owes: { humanOversight: true },
  }),
);

rule(
  'blocks an extension claim of the wrong type',
  blocks('extension_failed', {
    ...hipaa({ phi_flag: true, minimum_necessary: 'false' }),
    says: 'x-hipaa:minimum_necessary',
  }),
);

rule(
  'requires human review for a namespace or field that no evaluator knows',
  blocks(
    'review_required',
    { ...acme({ tier: 1 }), says: 'x-acme:tier' },
    { ...hipaa({ phi_flag: true, state_law: 'CA' }), says: 'x-hipaa:state_law' },
    hipaa({ constructor: true }),
    namespace('x-HIPAA')({ phi_flag: true }),
  ),
);

rule(
  'lets an unknown extension pass on request, flagged in the result and the record',
  async ({ mountPct }) => {
    const app = await mountPct({ verifier: { unknownExtensions: 'flag' } });
    const send = (extensions) => app.send({ token: mint({ extensions }), json: RECORD });
    const { state, record } = await expectAllowed(await send({ 'x-acme:tier': 1 }));
    expect(state.pct.reviewRequired).toEqual(['x-acme:tier']);
    expect(record.details.review_required).toEqual(['x-acme:tier']);
    await expectBlocked(
      await send({ 'x-acme:tier': 1, 'x-dora:third_party_flag': true }),
      'extension_failed',
    );
  },
);

async function mountOwn(mount, rules, timeoutMs = 60_000) {
  const app = await mount('own-rules', { ...rules, pct: pctParams({ verifier: { timeoutMs } }) });
  return ({ claims }) => app.send({ token: mint(claims), json: RECORD });
}

rule('evaluates a namespace of your own, after its schema', async ({ mount }) => {
  const send = await mountOwn(mount, {
    acme: ({ tier }, { purpose }) =>
      tier < 3
        ? { pass: true, obligations: { logAs: purpose } }
        : { pass: false, reason: 'Tier 3 stays on site.' },
  });
  const { state } = await expectAllowed(await send(acme({ tier: 1 })));
  expect(state.pct.obligations).toEqual({ logAs: 'clinical_analytics' });
  const refused = await send(acme({ tier: 3 }));
  await expectBlocked(refused, 'extension_failed');
  expect(refused.text).toContain('Tier 3 stays on site.');
  await expectBlocked(await send(acme({ tier: '1' })), 'extension_failed');
  await expectBlocked(await send(acme({ tier: 1, zone: 'b' })), 'review_required');
});

rule('lets an operator replace a built-in evaluator', async ({ mount }) => {
  const send = await mountOwn(mount, {
    hipaa: (fields) => ({ pass: fields.baa_in_place === true, reason: 'No agreement.' }),
  });
  await expectAllowed(await send(hipaa({ phi_flag: true, minimum_necessary: false, baa_in_place: true })));
  await expectBlocked(await send(hipaa({ phi_flag: false })), 'extension_failed');
  await expectBlocked(await send(dora({ third_party_flag: true })), 'extension_failed');
});

rule('blocks when an evaluator fails, stalls or gives no clear pass', async ({ mount }) => {
  const evaluators = [
    [() => Promise.reject(new Error('Down.'))],
    [() => new Promise(() => {}), 50],
    [() => ({ pass: 'yes' })],
    [() => {}],
  ];
  for (const [evaluate, timeoutMs] of evaluators) {
    const send = await mountOwn(mount, { acme: evaluate }, timeoutMs);
    await expectBlocked(await send(acme({ tier: 1 })), 'extension_failed');
  }
});

rule('lets an operator replace the category rule, and blocks when that rule breaks', async ({ mount }) => {
  const send = await mountOwn(mount, { categoryRule: 'noChildren' });
  await expectAllowed(await send({ claims: { lawful_basis: { bases: ['not_applicable'] } } }));
  await expectBlocked(await send({ claims: { data_categories: ['children'] } }), 'category_not_allowed');
  for (const categoryRule of ['throws', 'boolean'])
    await expectBlocked(await (await mountOwn(mount, { categoryRule }))({}), 'category_not_allowed');
});
