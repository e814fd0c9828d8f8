import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { hashData } from '@pctkit/core';
import { createLocalJWKSet, jwtVerify } from 'jose';
import { describe, expect, test } from 'vitest';
import { stringify } from 'yaml';
import { progressBar } from '../src/terminal/progress.ts';
import { CLAIMS, ISSUER, recordsIn, registry, SAVED_AS, START, VISIT } from './clinic.ts';
import { collector, pctkit, scratchFolder } from './run.ts';

const file = scratchFolder();
const fresh = (extension, content) => file(`${crypto.randomUUID()}${extension}`, content);
const KEYS = file('keys.json', registry.save());
const TRUST = ['--issuer', ISSUER, '--jwks', file('jwks.json', registry.jwks()), '--region', 'GB'];
const USE = ['--action', 'process', '--purpose', 'clinical_analytics'];
const CLAIMS_FILE = file('claims.json', CLAIMS);
const clock = () => START;

const issue = (data, ...more) =>
  pctkit(['issue', data, '--claims', CLAIMS_FILE, '--issuer', ISSUER, '--key', KEYS, ...more], { clock });
const verify = (data, ...more) => pctkit(['verify', data, ...TRUST, ...USE, ...more], { clock });
const refusal = (message) => ({ code: 2, stderr: expect.stringContaining(message) });

async function issued(claims = {}) {
  const data = fresh('.json', VISIT);
  expect((await issue(data, '--claims', fresh('.json', { ...CLAIMS, ...claims }))).stderr).toBe('');
  return data;
}

describe('issue', () => {
  test('writes FILE.pct, which jose verifies, and records the issuance', async () => {
    const [data, store] = [fresh('.json', VISIT), fresh('.db')];
    const { claims } = (await issue(data, '--ttl', '30d', '--store', store, '--json')).json();
    const token = readFileSync(`${data}.pct`, 'utf8').trim();
    expect((await jwtVerify(token, createLocalJWKSet(registry.jwks()))).payload).toEqual(claims);
    expect(claims).toMatchObject({ ...CLAIMS, ...(await hashData({ json: VISIT })) });
    expect(claims.expires_at).toBe(START / 1000 + 30 * 86_400);
    expect(await recordsIn(store)).toMatchObject([{ record_type: 'issuance', pct_id: claims.pct_id }]);
  });

  test('gives the token a status entry, which a config can have checked', async () => {
    const [data, store] = [fresh('.json', VISIT), fresh('.db')];
    const { claims } = (
      await issue(data, '--status-url', `${ISSUER}/status/`, '--store', store, '--json')
    ).json();
    expect(claims.status.status_list.uri).toMatch(`${ISSUER}/status/`);
    expect(await issue(data, '--status-url', '')).toMatchObject(refusal('https URL'));

    // The entry is not under this URL, so nothing is fetched.
    const trust = { jwks: 'jwks.json', statusUrl: `${ISSUER}/lists/`, statusMaxAgeMs: 1000 };
    const config = fresh('.json', { region: 'GB', issuers: { [ISSUER]: trust } });
    const checked = await pctkit(['verify', data, '--config', config, ...USE], { clock });
    expect(checked).toMatchObject({ code: 1, stdout: expect.stringContaining('statusUrl') });
  });

  test('replaces a token only when forced', async () => {
    const data = await issued();
    const token = () => readFileSync(`${data}.pct`, 'utf8');
    const first = token();
    expect(await issue(data)).toMatchObject(refusal('--force'));
    expect(token()).toBe(first);
    expect((await issue(data, '--force')).code).toBe(0);
    expect(token()).not.toBe(first);
  });

  test('reads NO as Norway, even in YAML 1.1', async () => {
    const claims = fresh('.yml', `%YAML 1.1\n---\n${stringify(CLAIMS)}`);
    const result = await issue(fresh('.bin', 'x'), '--claims', claims, '--json');
    expect(result.json().claims.jurisdiction_rules.permitted_regions).toEqual(['GB', 'NO']);
  });

  test.each([
    ['.json', '{\n"subject_id": "a",\n}', 'line 3: the JSON has a syntax error'],
    ['.json', '{"a": 1, "a": 2}', 'duplicate key'],
    ['.yaml', 'a: 1\na: 2', 'line 2: the YAML is not valid'],
    ['.yaml', 'a: 9007199254740993', 'too large'],
    ['.yaml', 'a: [*]', 'the YAML is not valid'],
    ['.yaml', 'a: *nowhere', 'the YAML is not valid'],
    ['.yaml', '- a', 'named fields'],
    ['.yaml', ' \n', 'is empty'],
    ['.yaml', Buffer.from('a: 1\nb: Zo\xeb', 'latin1'), 'line 2: the text is not valid UTF-8'],
    ['.yaml', Buffer.from('subject_id: a', 'utf16le'), 'no byte-order mark'],
    ['.yaml', stringify({ ...CLAIMS, data_origin: 'UK' }), 'Write GB'],
  ])('names the fault of a %s claims file, and writes nothing: %#', async (extension, content, message) => {
    const [data, claims] = [fresh('.bin', 'x'), fresh(extension, content)];
    const result = await issue(data, '--claims', claims);
    expect(result).toMatchObject(refusal(message));
    expect(result.stderr).toContain(claims);
    expect(existsSync(`${data}.pct`)).toBe(false);
  });

  test('refuses a public key, and data that has no canonical form', async () => {
    expect(await issue(fresh('.bin', 'x'), '--key', file('jwks.json'))).toMatchObject(
      refusal('public key set'),
    );
    expect(await issue(fresh('.json', '{"a":1,"a":2}'))).toMatchObject(refusal('duplicate key'));
    expect(await pctkit(['hash', fresh('.json', '{')])).toMatchObject(
      refusal('--format application/octet-stream'),
    );
  });
});

describe('verify', () => {
  test('allows, with each check and obligation, and records it', async () => {
    const store = fresh('.db');
    const { code, stdout } = await verify(await issued({ retention_limit: 'P1Y' }), '--store', store);
    const [record] = await recordsIn(store);
    expect([code, record.decision]).toEqual([0, 'ALLOW']);
    for (const { check_name, reason } of record.checks_performed) {
      expect(stdout.replace(/ +/g, ' ')).toContain(`pass ${check_name} ${reason}`);
    }
    expect(stdout).toContain('Delete the data by 2027-03-02');
    expect(stdout).toContain(record.audit_id);
  });

  test.each([
    ['purpose_not_allowed', ['--purpose', 'marketing_general']],
    ['region_not_allowed', ['--region', 'US']],
    ['region_not_allowed', ['--destination', 'US']],
    ['issuer_untrusted', ['--issuer', 'https://other.example']],
    ['token_malformed', ['--token', file('bad.pct', 'not a token')]],
    ['category_not_allowed', ['--config', file('strict.yaml', 'refuseCategories: [health]')]],
  ])('blocks with %s, and exits with 1', async (code, more) => {
    const result = await verify(await issued(), ...more, '--json');
    expect([result.code, result.json().code]).toEqual([1, code]);
  });

  test('blocks changed data and data with no token, and records both', async () => {
    const [store, token] = [fresh('.db'), `${await issued()}.pct`];
    const changed = await verify(
      fresh('.json', { ...VISIT, finding: '?' }),
      '--token',
      token,
      '--store',
      store,
    );
    expect(changed.stdout).toMatch(/FAIL +data_binding_check/);
    expect((await verify(fresh('.json', VISIT), '--store', store)).code).toBe(1);
    expect((await recordsIn(store)).map(({ code }) => code)).toEqual([
      'data_integrity_failure',
      'token_missing',
    ]);
  });

  test('passes a single-use token once, across runs', async () => {
    const [data, config] = [await issued(), fresh('.yaml', 'singleUse: true')];
    expect((await verify(data, '--config', config)).code).toBe(0);
    expect((await verify(data, '--config', config)).stdout).toContain('BLOCK (token_replayed)');
  });

  test.each([
    [['--region', 'UK'], 'Write GB'],
    [['--token', file('absent.pct')], 'absent.pct does not exist'],
    [['--jwks', file('noted.json', '// ours\n{"keys":[]}')], 'noted.json, line 1: the JSON'],
    [['--jwks', CLAIMS_FILE], 'claims.json must be an RSA key'],
    [['--config', file('typo.yaml', 'refuseCategory: [health]')], 'has no "refuseCategory"'],
    [['--store', file('notes.txt', 'These are notes, and no database.')], 'notes.txt'],
  ])('%j is wrong usage, and no verdict', async (more, message) => {
    expect(await verify(await issued(), ...more)).toMatchObject({ ...refusal(message), stdout: '' });
  });
});

test.each(Object.entries(SAVED_AS))('claims, keys, config, data and token may be %s', async (_name, save) => {
  const saved = (extension, value) => fresh(extension, save(JSON.stringify(value, null, 2)));
  const data = saved('.json', VISIT);
  const files = [
    '--claims',
    fresh('.yaml', save(stringify(CLAIMS))),
    '--key',
    fresh('', save(registry.save())),
  ];
  const { claims, token } = (await issue(data, ...files, '--json')).json();
  expect(claims).toMatchObject({ ...CLAIMS, ...(await hashData({ json: VISIT })) });

  const jwks = saved('.json', registry.jwks()).split('/').at(-1);
  const config = saved('.json', { region: 'GB', issuers: { [ISSUER]: { jwks } } });
  const argv = ['verify', data, ...USE, '--config', config, '--token', fresh('.pct', save(`${token}\n`))];
  expect(await pctkit(argv, { clock })).toMatchObject({ code: 0, stderr: '' });
});

describe('inspect', () => {
  test('says that it has verified nothing, then what the token claims, however it is named', async () => {
    const data = fresh('.json', VISIT);
    const { stderr } = await issue(data, '--claims', fresh('.json', { ...CLAIMS, custom_note: 'kept' }));
    expect(stderr).toContain('"custom_note" is not a PCT claim');
    const token = readFileSync(`${data}.pct`, 'utf8');
    for (const source of [data, `${data}.pct`, token.trim(), '-']) {
      const { code, stdout } = await pctkit(['inspect', source], { stdin: token });
      expect(code).toBe(0);
      expect(stdout).toMatch(/^NOT VERIFIED/);
      expect(stdout).toMatch(/May be processed in +GB, NO\n/);
      expect(stdout).toMatch(/Valid until +2026-03-02 10:00:00 UTC \(expired\)/);
      expect(stdout).toMatch(/custom_note +kept/);
    }
  });

  test('shows controls as text, whatever shape the claims have', async () => {
    const nasty = '\u001b[2J\u009b\r\nALLOW\u202e';
    const payload = { subject_id: nasty, [nasty]: [null, {}], expires_at: 1e300, lawful_basis: 7 };
    const token = `${[{ alg: nasty }, payload].map((part) => Buffer.from(JSON.stringify(part)).toString('base64url')).join('.')}.`;
    const [text, json] = await Promise.all([
      pctkit(['inspect', token]),
      pctkit(['inspect', token, '--json']),
    ]);
    expect(text.stdout).toContain('\\u001b[2J\\u009b\\u000d\\u000aALLOW\\u202e');
    expect(text.stdout + json.stdout).toMatch(/^[ -~\n]+$/);
    expect(json.json()).toMatchObject({ verified: false, payload });
  });

  test('refuses what is no token', async () => {
    expect(await pctkit(['inspect', CLAIMS_FILE])).toMatchObject(refusal('is not a token'));
  });
});

describe('hash', () => {
  const bytes = Buffer.alloc(700_000, 'abc');

  test('streams a file or standard input', async () => {
    const expected = `${createHash('sha512').update(bytes).digest('base64url')}\n`;
    for (const source of [fresh('.bin', bytes), '-']) {
      expect((await pctkit(['hash', source, '--algorithm', 'sha-512'], { stdin: bytes })).stdout).toBe(
        expected,
      );
    }
  });

  test('gives the Merkle root that issue binds and verify accepts', async () => {
    const data = fresh('.bin', bytes);
    const binding = (await pctkit(['hash', data, '--chunk-size', '65536', '--json'])).json();
    expect(binding).toEqual(await hashData({ data: bytes, merkle: { chunkSize: 65_536 } }));
    expect((await issue(data, '--chunk-size', '65536', '--json')).json().claims).toMatchObject(binding);
    expect((await verify(data)).code).toBe(0);
  });

  test.each([
    [true, `\r\u001b[K[${'###'.padEnd(12, '-')}]  25%  250.0 MB of 1.0 GB\r\u001b[K`],
    [false, ''],
  ])('the progress bar fits a terminal, is wiped, and shows nowhere else: %s', (isTTY, expected) => {
    const output = Object.assign(collector(), { isTTY, columns: 40 });
    let now = 0;
    const bar = progressBar(output, 1e9, () => now);
    bar.advance(1e8);
    now = 1000;
    bar.advance(1.5e8);
    bar.end();
    expect(output.text).toBe(expected);
  });
});
