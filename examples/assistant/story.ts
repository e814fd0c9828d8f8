import assert from 'node:assert/strict';
import { styleText } from 'node:util';
import { type ClaimsInput, type Envelope, pctFetch } from '@pctkit/core';
import { createParties } from '../clinic/parties.ts';
import { detail, type Stage } from '../demo/stage.ts';
import { shortId } from '../demo/trail.ts';
import { createAssistant } from './app.ts';
import { type Model, standIn } from './models.ts';
import { openNotes } from './notes.ts';

const QUESTION = 'What have patients reported this week?';
const CARE = ['treatment_support'];
const CARE_AND_ANALYTICS = [...CARE, 'clinical_analytics'];

const consenting = (purposes: string[], regions: string[]): ClaimsInput => ({
  allowed_purposes: purposes,
  consent_scope: purposes,
  jurisdiction_rules: { permitted_regions: regions },
  transfer_restrictions: {
    permitted_destinations: regions,
    transfer_mechanism: 'standard_contractual_clauses',
  },
});

/** Fictional. The second must stay in the United Kingdom, and the third is for the patient's own care alone. */
const NOTES = [
  { text: 'Cough for three days.', claims: consenting(CARE_AND_ANALYTICS, ['GB', 'US']) },
  { text: 'Fever since Monday.', claims: consenting(CARE_AND_ANALYTICS, ['GB']) },
  { text: 'Trouble sleeping.', claims: consenting(CARE, ['GB']) },
];

const post = (json: unknown): RequestInit => ({
  method: 'POST',
  headers: { 'Content-Type': 'application/json' },
  body: JSON.stringify(json),
});

/** Prints each event's text as it comes. */
async function printAnswer({ body }: Response): Promise<void> {
  assert.ok(body);
  let unread = '';
  process.stdout.write('         ');
  for await (const text of body.pipeThrough(new TextDecoderStream())) {
    const lines = (unread + text).split('\n');
    unread = lines.pop() ?? '';
    for (const line of lines) if (line.startsWith('data: ')) process.stdout.write(JSON.parse(line.slice(6)));
  }
  console.log();
}

/** `path` is the assistant's own SQLite file. `own` takes the place of the stand-in in the United Kingdom. */
export async function assistantSection(stage: Stage, path = ':memory:', own?: Model): Promise<void> {
  const { store, heading, serve } = stage;
  const { clinic, lab } = await createParties(store);
  const sentAbroad: string[] = [];
  const abroad = { name: 'virginia', region: 'US', key: 'none', url: await serve(standIn(sentAbroad)) };
  const home = own ?? { name: 'london', region: 'GB', key: 'none', url: await serve(standIn([])) };

  const names = new Map<string | null, string>();
  const shown = new Set<string>();
  /** Prints the decisions that are new in the log. Throws unless they are `expected`: each ALLOW or a refusal's code. */
  async function expectDecisions(...expected: string[]): Promise<void> {
    const outcomes: unknown[] = [];
    for await (const { audit_id, pct_id, decision, code, requested_action, details } of store.records()) {
      if (!decision || !names.has(pct_id) || shown.has(audit_id)) continue;
      shown.add(audit_id);
      outcomes.push(code ?? decision);
      const use = details?.destination ? `${requested_action} to ${details.destination}` : requested_action;
      const verdict = styleText(code ? 'red' : 'green', decision);
      console.log(`  ${verdict}  ${names.get(pct_id)}: ${use}${code ? ` (${code})` : ''}`);
    }
    assert.deepEqual(outcomes, expected);
  }

  async function seal(subject: string, json: unknown, claims: ClaimsInput): Promise<Envelope> {
    const issued = await clinic.issuer.issue({ json, claims: { ...claims, subject_id: subject } });
    names.set(issued.claims.pct_id, subject);
    return { data: json, pct: issued.token };
  }

  const notes = openNotes(path);
  try {
    const url = await serve(createAssistant(lab, notes, [home, abroad]));
    const verify = { verifier: clinic.verifier, action: 'process', purpose: 'clinical_analytics' } as const;
    const send = pctFetch({ verify: { ...verify, live: true } });
    async function ask(subject: string, { name }: Model): ReturnType<typeof send> {
      const json = { question: QUESTION, model: name };
      const { pct } = await seal(subject, json, consenting(CARE_AND_ANALYTICS, ['GB', 'US']));
      const request = new Request(`${url}/ask`, post(json));
      request.headers.set('PCT-Token', pct);
      return send(request);
    }

    heading('An assistant stores three notes with their tokens in SQLite');
    const envelopes: Envelope[] = [];
    for (const [at, { text, claims }] of NOTES.entries())
      envelopes.push(await seal(`note:${at + 1}`, { text }, claims));
    assert.equal((await fetch(`${url}/notes`, post(envelopes))).status, 201);
    await expectDecisions('ALLOW', 'ALLOW', 'ALLOW');

    heading('It is asked to use a model in the United States (a stand-in on loopback)');
    const read = ['ALLOW', 'ALLOW', 'ALLOW', 'purpose_not_allowed'];
    assert.equal((await ask('question:1', abroad)).status, 403);
    await expectDecisions(...read, ...Array(3).fill('region_not_allowed'));
    assert.deepEqual(sentAbroad, []);
    detail('note:2 must stay in the United Kingdom, so the whole call is stopped. The model got nothing.');

    heading(
      `It is asked to use a model in the United Kingdom (${own ? own.name : 'a stand-in on loopback'})`,
    );
    const response = await ask('question:2', home);
    await expectDecisions(...read, 'ALLOW', 'ALLOW', 'ALLOW');
    assert.equal(response.status, 200);
    await printAnswer(response);

    assert.ok(response.pct);
    const answerId = response.pct.claims.pct_id;
    const parents: unknown[] = [];
    for await (const { record_type, derived_from } of store.records({ pctId: answerId }))
      if (record_type === 'derivation') parents.push(names.get(derived_from));
    assert.deepEqual(parents, ['question:2', 'note:1', 'note:2']);
    detail(
      `The answer's token, ${shortId(answerId)}, has verified. It is derived from ${parents.join(', ')}.`,
    );
  } finally {
    notes.close();
  }
}
