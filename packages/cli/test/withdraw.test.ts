import { existsSync, writeFileSync } from 'node:fs';
import { createIssuer, generateKey, subjectDigest } from '@pctkit/core';
import { expect, test } from 'vitest';
import { CLAIMS, ISSUER, recordsIn, registry, START, USE, writeLog } from './clinic.ts';
import { pctkit, scratchFolder } from './run.ts';

const file = scratchFolder();
const SECRET = 's'.repeat(32);

async function clinicWith(subjectIds = 'clear') {
  const path = file(`${crypto.randomUUID()}.db`);
  const made = await writeLog(path, async ({ store, verifier }) => {
    const issuer = createIssuer({
      id: ISSUER,
      registry,
      defaults: CLAIMS,
      store,
      clock: () => START,
      subjectIds,
    });
    const ada = await issuer.issue({ json: 1, claims: { subject_id: 'ada' } });
    const bob = await issuer.issue({ json: 1, claims: { subject_id: 'bob' } });
    const claims = { subject_id: 'cohort' };
    const summary = await issuer.derive([bob.claims, ada.claims], {
      json: 1,
      transformation: 'aggregation',
      claims,
    });
    await verifier.verify({ token: summary.token, json: 1, ...USE, action: 'transfer', destination: 'GB' });
    return [ada, bob, summary];
  });
  const [ada, bob, summary] = made.map(({ claims }) => claims.pct_id);
  const run = (name, ...flags) =>
    pctkit([name, ...(flags.includes('--issuer') ? [] : ['--issuer', ISSUER]), '--store', path, ...flags], {
      clock: () => START + 1000,
    });
  const outcomes = () =>
    writeLog(path, ({ verifier }) =>
      Promise.all(
        made.map(async ({ token }) => (await verifier.verify({ token, json: 1, ...USE })).code ?? 'ALLOW'),
      ),
    );
  return { path, ada, bob, summary, run, outcomes };
}

const ADA_GONE = ['token_withdrawn', 'ALLOW', 'token_withdrawn'];

test('by subject, it reaches what was made from the data, and says what to delete and whom to tell', async () => {
  const { run, outcomes, ada, summary, path } = await clinicWith();
  const { code, stdout } = await run('withdraw', '--subject', 'ada', '--reason', 'By letter');
  expect(code).toBe(0);
  expect(stdout).toMatch(
    new RegExp(`09:00:01 UTC.*Delete the data of 2 tokens.*${ada}.*${summary}.*was sent:\n  GB`, 's'),
  );
  expect(await outcomes()).toEqual(ADA_GONE);
  expect(await recordsIn(path)).toContainEqual(
    expect.objectContaining({ pct_id: ada, details: { subject_id: 'ada', reason: 'By letter' } }),
  );
});

test('by token, it takes several', async () => {
  const { run, ada, bob, summary } = await clinicWith();
  const withdrawn = await run('withdraw', '--pct-id', ada, '--pct-id', bob.toUpperCase(), '--json');
  expect(withdrawn.json()).toMatchObject({ tokens: [ada, summary, bob], sentTo: ['GB'] });
});

test.each([
  ['withdraw', [], '--subject or --pct-id'],
  ['withdraw', ['--subject', ''], 'must not be empty'],
  ['withdraw', ['--subject', 'ada', '--subject', 'bob'], 'was given two'],
  ['withdraw', ['--subject', '"ada" '], '--exact'],
  ['withdraw', ['--subject', 'ada', '--issuer', `${ISSUER}.`], 'full stop'],
  ['withdraw', ['--pct-id', '3f2b8c1e'], 'the whole pct_id'],
  ['record-erasure', ['--subject', 'ada '], '--exact'],
  ['record-erasure', ['--subject', 'ada', '--pct-id', crypto.randomUUID()], 'not both'],
])('%s %j is refused, and records nothing', async (name, flags, message) => {
  const { run, path } = await clinicWith();
  const before = await recordsIn(path);
  expect(await run(name, ...flags)).toMatchObject({ code: 2, stderr: expect.stringContaining(message) });
  expect(await recordsIn(path)).toEqual(before);
});

test("a subject's withdrawal does not take a token that the log shows to be another's", async () => {
  const { run, bob, outcomes } = await clinicWith();
  expect(await run('withdraw', '--subject', 'ada', '--pct-id', bob)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('another subject'),
  });
  expect(await outcomes()).toEqual(['ALLOW', 'ALLOW', 'ALLOW']);
});

test.each(['withdraw', 'record-erasure'])('%s makes no store at a mistyped path', async (name) => {
  const { code } = await pctkit([name, '--issuer', ISSUER, '--subject', 'ada', '--store', file('typo.db')]);
  expect([code, existsSync(file('typo.db'))]).toEqual([2, false]);
});

test('it says when it found nothing, and under which issuer the id is', async () => {
  const { run } = await clinicWith();
  expect((await run('withdraw', '--subject', 'Ada')).stdout).toContain('no token of this subject');
  expect((await run('withdraw', '--subject', 'ada', '--issuer', `${ISSUER}/`)).stdout).toContain(
    `only under:\n  ${ISSUER}\n`,
  );
});

test('a log of keyed digests needs its secret, and never gets the id in clear', async () => {
  const { run, outcomes, path } = await clinicWith({ secret: SECRET });
  for (const name of ['withdraw', 'record-erasure']) {
    for (const wrong of [[], ['--subject-secret', file('wrong', 'w'.repeat(32))]])
      expect((await run(name, '--subject', 'ada', ...wrong)).stderr).toContain('--subject-secret');
    expect(
      (await run(name, '--subject', 'ada', '--subject-secret', file('secret', `${SECRET}\n`))).code,
    ).toBe(0);
  }
  expect(JSON.stringify(await recordsIn(path))).not.toContain('"ada"');
  expect(await outcomes()).toEqual(ADA_GONE);
});

test("a log that keeps no subjects needs the subject's tokens", async () => {
  const { run, outcomes, ada } = await clinicWith('omit');
  for (const name of ['withdraw', 'record-erasure'])
    expect(await run(name, '--subject', 'ada')).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('--pct-id'),
    });
  await run('withdraw', '--subject', 'ada', '--pct-id', ada);
  expect(await outcomes()).toEqual(ADA_GONE);
});

test('an erasure is recorded, and says so if it leaves the data usable', async () => {
  const { run, path, summary } = await clinicWith();
  const early = await run('record-erasure', '--subject', 'ada', '--json');
  expect(early.stderr).toContain('not withdrawn');
  await run('record-erasure', '--pct-id', summary, '--reason', 'Nightly job');
  expect((await recordsIn(path)).slice(-2)).toMatchObject([
    { record_type: 'erasure', audit_id: early.json().auditIds[0], details: { subject_id: 'ada' } },
    { record_type: 'erasure', pct_id: summary, details: { reason: 'Nightly job' } },
  ]);
});

test.each([
  ['a secret', ['--subject-secret', file('secret')], { secret: 'secret' }, subjectDigest('ada', SECRET)],
  ['nothing', ['--omit-subject'], 'omit', undefined],
])('issue and verify keep subjects out of the log, with %s', async (_name, flags, subjectIds, recorded) => {
  const [store, data] = ['db', 'json'].map((ending) => file(`${crypto.randomUUID()}.${ending}`));
  const key = await generateKey();
  const { kty, n, e, kid } = key;
  const issuers = { [ISSUER]: { jwks: 'jwks.json' } };
  writeFileSync(file('secret'), `${SECRET}\n`);
  writeFileSync(data, '1');
  for (const [name, value] of Object.entries({
    key,
    jwks: { keys: [{ kty, n, e, kid }] },
    claims: { ...CLAIMS, subject_id: 'ada' },
    config: { issuers, region: 'GB', subjectIds },
  }))
    writeFileSync(file(`${name}.json`), JSON.stringify(value));

  const signing = ['--claims', file('claims.json'), '--issuer', ISSUER, '--key', file('key.json')];
  expect(await pctkit(['issue', data, ...signing, ...flags, '--store', store])).toMatchObject({ code: 0 });
  const use = ['--action', USE.action, '--purpose', USE.purpose, '--config', file('config.json')];
  expect(await pctkit(['verify', data, ...use, '--store', store])).toMatchObject({ code: 0 });
  expect((await recordsIn(store)).map(({ details }) => details.subject_id)).toEqual([recorded, recorded]);
});
