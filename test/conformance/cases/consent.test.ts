import { expect } from 'vitest';
import {
  allows,
  blocks,
  CONSENT,
  expectAllowed,
  expectBlocked,
  mint,
  RECORD,
  rule,
} from '../harness/index.ts';

/** A function that must answer gets all the time that a slow machine needs. */
const PATIENT = { timeoutMs: 60_000 };
const asking = (own, route?) => ({
  claims: CONSENT,
  verifier: { ...PATIENT, consent: own },
  route: { consent: route },
});

rule('allows a purpose that the consent covers', allows({ claims: CONSENT }));

rule(
  'blocks where the basis is consent and its status is false, whatever other bases there are',
  blocks(
    'consent_missing',
    ...['process', 'transfer', 'ai_call', 'store', 'disclose'].map((action) => ({
      claims: { ...CONSENT, consent_status: false },
      route: { action },
    })),
    { claims: { lawful_basis: { bases: ['contract', 'consent'] }, consent_status: false } },
    { ...asking(() => true), claims: { ...CONSENT, consent_status: false } },
  ),
);

rule(
  'blocks an allowed purpose that the consent does not cover',
  blocks(
    'consent_missing',
    { claims: CONSENT, route: { purpose: 'treatment_support' } },
    { claims: { ...CONSENT, consent_scope: [] } },
  ),
);

rule(
  'lets data be deleted once consent is withdrawn',
  allows(
    { claims: { ...CONSENT, consent_status: false }, route: { action: 'delete' } },
    { claims: { ...CONSENT, consent_scope: [] }, route: { action: 'delete' } },
    { ...asking(() => false), route: { action: 'delete' } },
  ),
);

rule(
  'asks for no consent where the basis is another',
  allows({ claims: { consent_status: false } }, { ...asking(() => false), claims: {} }),
);

rule(
  'asks the live consent function on every request, so a withdrawal counts at once',
  async ({ mountPct }) => {
    const questions = [];
    const consent = (question) => questions.push(question) === 1;
    const app = await mountPct({ verifier: { ...PATIENT, consent } });
    const request = { token: mint(CONSENT), json: RECORD };
    await expectAllowed(await app.send(request));
    await expectBlocked(await app.send(request), 'consent_missing');
    const question = {
      action: 'process',
      purpose: 'clinical_analytics',
      region: 'GB',
      claims: { subject_id: 'visit:17' },
    };
    expect(questions).toMatchObject([question, question]);
  },
);

rule(
  'takes nothing but true from every live consent function',
  blocks(
    'consent_missing',
    asking(() => 'yes'),
    asking(() => undefined),
    asking(undefined, () => false),
    asking(
      () => true,
      () => false,
    ),
    asking(
      () => false,
      () => true,
    ),
  ),
);

rule(
  'answers 503 when the live consent function fails or stalls',
  blocks(
    'consent_unavailable',
    asking(() => Promise.reject(new Error(`No row for ${RECORD.patient.nhs_number}`))),
    { claims: CONSENT, verifier: { timeoutMs: 50, consent: () => new Promise(() => {}) } },
  ),
);

rule('never fetches a URL taken from a token', async ({ mountPct, serve }) => {
  let fetches = 0;
  const url = await serve((_req, res) => res.end(String(++fetches)));
  const app = await mountPct();
  const lawful_basis = { bases: ['consent', 'legal_obligation'], legal_obligation_ref: url };
  const token = mint({ ...CONSENT, lawful_basis, consent_record_ref: url });
  await expectAllowed(await app.send({ token, json: RECORD }));
  await expectBlocked(await app.send({ token: mint({ issuer: url }), json: RECORD }), 'issuer_untrusted');
  expect(fetches).toBe(0);
});
