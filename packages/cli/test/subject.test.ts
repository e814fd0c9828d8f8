import { copyFileSync, existsSync, readFileSync } from 'node:fs';
import { createIssuer, createVerifier, recordErasure, withdraw } from '@pctkit/core';
import { generateLogKey, sealLog } from '@pctkit/core/audit';
import { createEgress } from '@pctkit/core/egress';
import { createAuditor } from '@pctkit/core/guard';
import { describe, expect, test } from 'vitest';
import { inChromium, lacksBrowser } from './browser.ts';
import { CLAIMS, ISSUER, recordsIn, registry, START, USE, writeLog } from './clinic.ts';
import { pctkit, scratchFolder } from './run.ts';

const file = scratchFolder();
const LOG = file('audit.db');
const LAB = 'https://lab.example';
const DENTIST = 'https://dentist.example';
const T0 = START / 1000;
const HOSTILE = `"><img src=x onerror="document.title='run'"></title><script>document.title='run'</script>\u001b[2J\nforged\u202e`;

const issueFor = (issuer, subject_id) => issuer.issue({ json: 1, claims: { subject_id } });
const another = (id, store, clock, more = {}) =>
  createIssuer({ id, registry, defaults: CLAIMS, store, clock, ...more });
const ask = (id, ...flags) =>
  pctkit(['subject', id, ...(flags.includes('--store') ? [] : ['--store', LOG]), ...flags], {
    clock: () => START + 600_000,
  });
const answer = async (id, ...flags) => (await ask(id, '--json', ...flags)).json();
const idsIn = ({ tokens }) => tokens.map(({ pctId }) => pctId);

const ids = await writeLog(LOG, async ({ issuer, store, time }) => {
  const clock = () => time.now;
  const lab = another(LAB, store, clock);
  const verifier = createVerifier({
    issuers: { [ISSUER]: { registry }, [LAB]: { registry } },
    region: 'GB',
    store,
    clock,
  });
  const use = ({ token }, more = {}) => verifier.verify({ token, json: 1, ...USE, ...more });
  const ada = await issueFor(issuer, 'ada');
  const bob = await issueFor(issuer, 'bob');
  const eve = await issueFor(issuer, 'eve');
  const namesake = await issueFor(another(DENTIST, store, clock), 'bob');
  await use(ada);
  time.now += 60_000;
  await use(ada);
  await use(ada, { action: 'transfer', destination: 'US' });
  await use(bob, { action: 'transfer', destination: 'NO' });
  const derive = (parents, transformation, claims = {}) =>
    lab.derive(
      parents.map((parent) => parent.claims),
      { json: 1, transformation, claims },
    );
  const note = await derive([ada], 'redaction');
  const summary = await derive([bob, note, eve], 'aggregation', { subject_id: 'cohort-of-three' });
  const anonymous = await derive([ada], 'anonymisation', {
    subject_id: 'statistics',
    data_categories: ['anonymised'],
  });
  await use(anonymous, { requestor: 'statistician' });
  const destinations = { 'https://registry.example': { region: 'GB', action: 'transfer' } };
  const egress = createEgress({ verifier, destinations, fetch: async () => new Response() });
  await egress.fetchFor([await use(summary, { requestor: 'bob', requestId: 'job-of-bob' })])(
    'https://registry.example/',
  );
  time.now += 60_000;
  await withdraw({ store, clock, issuer: ISSUER, subjectId: 'bob', reason: 'Moved to Peru' });
  await recordErasure({
    store,
    clock,
    issuer: LAB,
    pctId: summary.claims.pct_id,
    reason: 'At the wish of bob',
  });
  time.now += 60_000;
  await withdraw({ store, clock, issuer: ISSUER, subjectId: 'ada', reason: 'By letter' });
  time.now += 60_000;
  await recordErasure({ store, clock, issuer: ISSUER, subjectId: 'ada' });

  const hostile = await issueFor(issuer, HOSTILE);
  await use(hostile, { purpose: HOSTILE, model: HOSTILE });
  await derive([hostile], HOSTILE);
  await withdraw({ store, clock, issuer: ISSUER, subjectId: HOSTILE, reason: HOSTILE });
  return Object.fromEntries(
    Object.entries({ ada, bob, eve, namesake, note, summary, anonymous }).map(([name, { claims }]) => [
      name,
      claims.pct_id,
    ]),
  );
});

test('it says what was held, used, made, sent, withdrawn and erased, and writes nothing', async () => {
  const before = await recordsIn(LOG);
  expect(await answer('ada')).toMatchObject({
    found: true,
    issuers: [ISSUER],
    missing: [],
    sentTo: ['https://registry.example'],
    withdrawals: [{ issuer: ISSUER, at: T0 + 180, reason: 'By letter', isFinished: true }],
    erasures: [{ issuer: ISSUER, at: T0 + 240 }],
    tokens: [
      {
        pctId: ids.ada,
        issuedAt: T0,
        uses: [
          { ...USE, outcome: 'allowed', count: 2, firstAt: T0, lastAt: T0 + 60 },
          { outcome: 'blocked', code: 'region_not_allowed', destination: 'US' },
        ],
        sentTo: [],
        anonymisedAt: [T0 + 60],
        withdrawn: { at: T0 + 180, reason: 'By letter' },
      },
      {
        pctId: ids.note,
        madeFrom: [{ pctId: ids.ada, transformation: 'redaction' }],
        hasOtherSources: false,
      },
      {
        pctId: ids.summary,
        madeFrom: [{ pctId: ids.note, transformation: 'aggregation' }],
        hasOtherSources: true,
        sentTo: [{ destination: 'https://registry.example', count: 1 }],
        withdrawn: { at: T0 + 120, reason: null },
        erased: { at: T0 + 120, reason: null },
      },
    ],
  });
  expect((await ask('ada')).stdout).toMatch(
    /was held.*Issued here.*used for.*Blocked: Region not allowed.*made from.*Anonymisation.*Aggregation, with other data.*was sent.*registry\.example.*By letter.*Erased/s,
  );
  expect(await recordsIn(LOG)).toEqual(before);
});

describe.each([[[]], [['--json']], [['--format', 'html']]])('with %j', (flags) => {
  test.each([
    ['ada', ['ada', 'note', 'summary'], /bob|\beve\b|Peru|cohort|statistic|dentist/],
    ['bob', ['bob', 'summary'], /\bada\b|\beve\b|letter|cohort|redaction|dentist/i],
    ['eve', ['eve', 'summary'], /\bada\b|bob|letter|Peru|cohort|redaction|dentist/i],
  ])('%s is shown nothing of anyone else', async (subject, theirs, others) => {
    const { stdout, stderr } = await ask(subject, '--issuer', ISSUER, ...flags);
    const uuids = stdout.match(/[\da-f]{8}-[\da-f-]{27}/g);
    expect(new Set(uuids)).toEqual(new Set(theirs.map((name) => ids[name])));
    expect(stdout).not.toMatch(others);
    expect(stderr).toBe('');
  });

  test('no text from the log can drive a terminal', async () => {
    const { stdout } = await ask(HOSTILE, ...flags);
    expect(stdout).toContain('\\u001b[2J');
    expect(stdout).not.toMatch(/(?!\n)[\p{Cc}\u202e]|^forged/mu);
  });
});

test('an id that two issuers use is answered only for those that are named', async () => {
  expect(await ask('bob')).toMatchObject({
    code: 2,
    stdout: '',
    stderr: expect.stringContaining('Choose with --issuer'),
  });
  expect(await answer('bob', '--issuer', DENTIST)).toMatchObject({
    tokens: [{ pctId: ids.namesake, withdrawn: null }],
    withdrawals: [],
  });
  expect(idsIn(await answer('bob', '--issuer', DENTIST, '--issuer', ISSUER))).toEqual([
    ids.namesake,
    ids.bob,
    ids.summary,
  ]);
  const misspelt = await ask('eve', '--issuer', `${ISSUER}/`);
  expect(misspelt.stdout).toContain('no record of this subject');
  expect(misspelt.stderr).toContain('Check --issuer');
});

test('a subject that the log has never seen is an answer, and a store that does not exist is not', async () => {
  expect(await ask('Ada')).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('no record of this subject'),
  });
  expect(await answer('nobody')).toMatchObject({ found: false, tokens: [] });
  expect((await ask('ada', '--store', file('typo.db'))).code).toBe(2);
  expect(existsSync(file('typo.db'))).toBe(false);
});

test.each([' ada', 'ada\r', '"ada"', '“ada”', 'ada.', 'a\u200bda'])(
  'the pasted id %j is not answered with "nothing"',
  async (id) => {
    expect(await ask(id)).toMatchObject({ code: 2, stderr: expect.stringContaining('--exact') });
    expect(await answer(id, '--exact')).toMatchObject({ found: false });
  },
);

test.each([
  [['--json', '--format', 'html'], '--json cannot go with'],
  [['--pct-id', ids.ada], 'needs the --issuer'],
  [['--issuer', ISSUER, '--pct-id', ids.bob], 'under another subject'],
  [['--issuer', ISSUER, '--pct-id', crypto.randomUUID()], 'has no token'],
  [['--subject-secret', file('short', 'secret')], 'fewer than 32 bytes'],
])('it refuses %j', async (flags, message) => {
  expect(await ask('ada', ...flags)).toMatchObject({ code: 2, stderr: expect.stringContaining(message) });
});

test('a pass that was taken back is no use, and a BLOCK that was only reported is one', async () => {
  const path = file('modes.db');
  await writeLog(path, async ({ store }) => {
    const auditor = createAuditor({ store });
    const facts = {
      scheme: 'pct',
      record_type: 'verification',
      issuer: ISSUER,
      pct_id: ids.ada,
      request_id: 'a',
    };
    const allowed = {
      ...facts,
      audit_id: crypto.randomUUID(),
      decision: 'ALLOW',
      details: { subject_id: 'ada', destination: 'NO' },
    };
    await auditor.record(allowed);
    await auditor.overturn(allowed, new Error('stopped'));
    await auditor.record({
      ...facts,
      decision: 'BLOCK',
      details: { subject_id: 'ada', destination: 'US', mode: 'report' },
    });
  });
  expect(await answer('ada', '--store', path)).toMatchObject({
    sentTo: ['US'],
    tokens: [{ uses: [{ outcome: 'blocked' }, { outcome: 'unenforced' }] }],
  });
});

test('a log of keyed digests is searched with every secret, or not at all', async () => {
  const path = file('keyed.db');
  const secrets = ['new', 'old'].map((age) => age.repeat(11));
  const made = await writeLog(path, async ({ store }) => {
    const tokens = [];
    for (const secret of secrets)
      tokens.push(await issueFor(another(ISSUER, store, Date.now, { subjectIds: { secret } }), 'ada'));
    return tokens.map(({ claims }) => claims.pct_id);
  });
  const [first, second] = secrets.map((secret) => ['--subject-secret', file(secret, `${secret}\r\n`)]);
  for (const flags of [[], first])
    expect(await ask('ada', '--store', path, ...flags)).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('--subject-secret'),
    });
  const whole = await answer('ada', '--store', path, ...first, ...second);
  expect(idsIn(whole)).toEqual(made);
  expect(JSON.stringify(whole)).not.toContain('hmac');
});

test('a log that keeps no subjects says so, and answers for the tokens that are named', async () => {
  const path = file('omit.db');
  const { claims } = await writeLog(path, ({ store }) =>
    issueFor(another(ISSUER, store, Date.now, { subjectIds: 'omit' }), 'ada'),
  );
  expect(await answer('ada', '--store', path)).toMatchObject({ found: false, missing: [{ code: 'omit' }] });
  expect(idsIn(await answer('ada', '--store', path, '--issuer', ISSUER, '--pct-id', claims.pct_id))).toEqual([
    claims.pct_id,
  ]);
});

test('a log of the first release is answered as it stands, with what it cannot show', async () => {
  const path = file('release.db');
  copyFileSync(new URL('../../../test/formats/v1/audit/sqlite.db', import.meta.url), path);
  const before = readFileSync(path);
  const { pct_id, issuer, details } = (await recordsIn(path)).find(
    ({ record_type }) => record_type === 'issuance',
  );
  const found = await answer(details.subject_id, '--store', path, '--issuer', issuer);
  expect(found.missing).toMatchObject([{ code: 'old' }]);
  expect(idsIn(found)).toContain(pct_id);
  expect(found.tokens.flatMap(({ uses }) => uses)).not.toEqual([]);
  expect(readFileSync(path).equals(before)).toBe(true);
});

describe.skipIf(lacksBrowser)('the page, in Chromium', () => {
  const open = inChromium();
  const pageOf = async (id, options = {}, ...flags) =>
    open(await ask(id, '--format', 'html', ...flags), options);

  test('answers each question with no script, and fits a phone', async () => {
    const page = await pageOf('ada', { javaScriptEnabled: false, viewport: { width: 375, height: 700 } });
    expect(await page.texts('#held td')).toEqual([
      '#1',
      ids.ada,
      ISSUER,
      'Issued here',
      '2026-03-02 09:00:00',
      '2026-03-02 10:00:00',
      'Withdrawn',
    ]);
    expect(await page.texts('#used .badge')).toEqual([
      'Allowed',
      'Blocked: Region not allowed',
      'Allowed',
      'Allowed',
    ]);
    expect(await page.texts('#made td:nth-child(4)')).toEqual([
      'Anonymisation',
      'Redaction',
      'Aggregation, with other data',
    ]);
    expect(await page.texts('#sent td')).toEqual(['#3', 'https://registry.example', '1']);
    expect((await page.texts('#ended tr')).at(-1)).toMatch(
      /All data from https:\/\/clinic.example.*Erased.*09:04:00/,
    );
    expect((await page.locator('#used').boundingBox()).width).toBeLessThan(375);
  });

  test('shows hostile text as text', async () => {
    const page = await pageOf(HOSTILE);
    expect(await page.title()).toContain('Data about "><img');
    expect(await page.locator('img, script').count()).toBe(0);
    for (const part of ['h1', '#used', '#made', '#ended'])
      expect(await page.innerText(part)).toContain('<script>');
  });

  test('says that nothing was found, and what could not be searched', async () => {
    const path = file('unsearchable.db');
    await writeLog(path, ({ store }) =>
      issueFor(another(ISSUER, store, Date.now, { subjectIds: 'omit' }), 'ada'),
    );
    const page = await pageOf('ada', {}, '--store', path);
    expect(await page.innerText('main')).toMatch(/no record of this subject.*incomplete.*keeps no subjects/s);
  });
});

test('a withdrawal that was cut short is shown as such, until another finishes', async () => {
  const path = file('cut.db');
  const subject = { issuer: ISSUER, subjectId: 'ada' };
  await writeLog(path, async ({ issuer, store }) => {
    await issueFor(issuer, 'ada');
    const append = () => Promise.reject(new Error('The disk is full.'));
    await expect(withdraw({ ...subject, store: { ...store, append } })).rejects.toThrow();
  });
  expect((await ask('ada', '--store', path)).stdout).toContain('Withdrawal not finished');
  await writeLog(path, ({ store }) => withdraw({ ...subject, store }));
  expect((await ask('ada', '--store', path)).stdout).not.toContain('not finished');
});

test('after archiving it still has the tokens, destinations and withdrawal, and says what it lacks', async () => {
  const path = file('archived.db');
  copyFileSync(LOG, path);
  const { signerKey } = await generateLogKey('clinic.example/log');
  await writeLog(path, ({ store }) => sealLog(store, { key: signerKey }));
  const moved = await pctkit([
    'audit',
    'archive',
    '--before',
    '2026-03-03',
    '--to',
    file('archives'),
    '--store',
    path,
  ]);
  expect(moved.code, moved.stderr).toBe(0);

  const after = await answer('ada', '--store', path);
  expect(idsIn(after)).toEqual([ids.ada, ids.note, ids.summary]);
  expect(after).toMatchObject({
    sentTo: ['https://registry.example'],
    withdrawals: [{ at: T0 + 180, reason: null }],
    erasures: [],
    missing: [{ code: 'archived', message: expect.stringMatching(/with \d+ records of this data/) }],
  });
  expect(after.tokens[0]).toMatchObject({ uses: [], archivedRecords: 5, withdrawn: { at: null } });
  expect(JSON.stringify(after)).not.toMatch(new RegExp(`bob|cohort|${ids.bob}|${ids.eve}`));
  expect(await answer('nobody', '--store', path)).toMatchObject({
    found: false,
    missing: [{ code: 'archived' }],
  });
});
