import { generateKeyPairSync } from 'node:crypto';
import { createIdentity, exportIdentity } from '@pctkit/did';
import { describe, expect, test } from 'vitest';
import { Cli } from '../src/command/cli.ts';
import { readArguments, readDocument } from '../src/files/document.ts';
import { createProgram } from '../src/program.ts';
import { CLAIMS, ISSUER, recordsIn, registry, VISIT } from './clinic.ts';
import { collector, pctkit, scratchFolder, spawnPctkit } from './run.ts';

const file = scratchFolder();
const fresh = (extension, content?) => file(`${crypto.randomUUID()}${extension}`, content);
const refusal = (message) => ({ code: 2, stdout: '', stderr: expect.stringContaining(message) });
const KEYS = file('keys.json', registry.save());
const DATA = file('visit.json', VISIT);
const ISSUE = [
  'issue',
  DATA,
  '--force',
  '--issuer',
  ISSUER,
  '--key',
  KEYS,
  '--claims',
  file('claims.json', CLAIMS),
];
const VERIFY = ['verify', DATA, '--issuer', ISSUER, '--jwks', KEYS, '--action', 'process'];
const USE = ['--purpose', 'clinical_analytics', '--region', 'GB'];
const alice = await createIdentity();
const AS_ALICE = ['--identity', file('alice.json', exportIdentity(alice))];
await pctkit(ISSUE);

describe('no value is lost', () => {
  const flagsOf = (command, path) => [
    ...command.options.filter(({ required }) => required).map(({ long }) => [...path, long]),
    ...command.commands.flatMap((child) => flagsOf(child, [...path, child.name()])),
  ];

  test('every flag of every command refuses an empty value, and a flag in its place', async () => {
    const flags = flagsOf(createProgram(new Cli({ stdout: collector(), stderr: collector() }, false)), []);
    expect(flags.length).toBeGreaterThan(90);
    for (const argv of flags) {
      for (const value of ['', '--json']) {
        const { code, stderr } = await pctkit([...argv, value]);
        expect([code, stderr], argv.join(' ')).toEqual([
          2,
          expect.stringMatching(`${argv.at(-1)} (must not be empty|has no value|.* is invalid)`),
        ]);
      }
    }
  });

  test.each([
    ['region_not_allowed', ['--destination', 'US', '--destination', 'GB']],
    ['region_not_allowed', ['--region', 'US']],
    ['purpose_not_allowed', ['--purpose', 'marketing_general']],
  ])('verify blocks with %s for the first of two values: %j', async (code, first) => {
    const result = await pctkit([...VERIFY, ...first, ...USE, '--json']);
    expect([result.code, result.json().code]).toEqual([1, code]);
  });

  test('verify records each use that it allows', async () => {
    const store = fresh('.db');
    expect((await pctkit([...VERIFY, ...USE, ...USE, '--region', 'NO', '--store', store])).code).toBe(0);
    expect((await recordsIn(store)).map((record) => record.processing_region)).toEqual(['GB', 'NO']);
  });

  const lists = ['a', 'b'].flatMap((place) => ['--status-list', `${alice.did}=${place}`]);
  const grant = ['pcap', 'grant', ...AS_ALICE, '--subject', alice.did];
  const claiming = (more) => ['--claims', fresh('.json', { ...CLAIMS, ...more })];
  const configured = (text) => [...VERIFY, ...USE, '--config', fresh('.yaml', text)];
  test.each([
    [
      '--config takes one value',
      [...configured('refuseCategories: [health]'), '--config', fresh('.yaml', '{}')],
    ],
    ['--model takes one value', [...VERIFY, ...USE, '--model', 'a', '--model', 'b']],
    ['--requestor has no value before --destination', [...VERIFY, ...USE, '--requestor', '--destination=US']],
    ['serve one use', [...configured('singleUse: true'), '--region', 'NO']],
    ['--jti takes one value', ['drs', 'revoke', '--jti', 'dr:a', '--jti', 'dr:b']],
    ['--store takes one value', ['drs', 'revoke', '--store', 'a', '--store', 'b']],
    ['the id alone', ['drs', 'revoke', '--jti', '“dr:a”']],
    ['the id alone', ['drs', 'revoke', '--jti', 'dr:a ']],
    ['the id alone', ['drs', 'revoke', '--jti', 'dr:a.']],
    ['"valid_from" has no value', [...ISSUE, ...claiming({ valid_from: null })]],
    ['"data_format" has no value', [...ISSUE, ...claiming({ data_format: '' })]],
    ['another data_format', [...ISSUE, ...claiming({ data_format: 'text/csv' }), '--format', 'text/plain']],
    ['one status list', ['drs', 'verify', ...lists]],
    ['sets maxUses', [...grant, '--bind', fresh('.yaml', 'maxUses: 1'), '--max-uses', '9']],
    ['Write a date', [...grant, '--not-before', '20270301']],
    ['<file> must not be empty', ['hash', '']],
    ['line 2: the YAML has an entry with no value', configured('region: GB\nrefuseCategories:\n')],
    ['expands no variables', configured('issuers: { "a:b": { jwks: k, revokedKids: [$OLD_KID] } }')],
  ])('%s', async (message, argv) => {
    expect(await pctkit(argv)).toMatchObject(refusal(message));
  });

  test('an empty PCTKIT_STORE is not taken for the default store', async () => {
    const result = await pctkit(['audit', 'verify'], { env: { PCTKIT_STORE: '' } });
    expect(result).toMatchObject(refusal('PCTKIT_STORE is empty'));
  });

  test.each(['“#”', ' #\r', '"#".', '#\u200b'])('keys revoke finds an id pasted as %j', async (shape) => {
    const keys = fresh('.json', registry.save());
    const [{ kid }] = registry.list();
    expect((await pctkit(['keys', 'revoke', keys, shape.replace('#', kid)])).code).toBe(0);
    expect((await pctkit(['keys', 'list', keys, '--json'])).json().keys).toMatchObject([
      { kid, status: 'revoked' },
    ]);
  });
});

describe('a document is read as it looks, or refused', () => {
  const doubling = Array.from({ length: 40 }, (_, at) => `a${at + 1}: &a${at + 1} [*a${at}, *a${at}]`);
  test.each([
    ['.yaml', 'a: 9007199254740993.0', 'too precise'],
    ['.yaml', 'a: 1234567890123456.78', 'too precise'],
    ['.yaml', 'a: 1e-400', 'too precise'],
    ['.yaml', 'a: 1e400', 'too large'],
    ['.yaml', 'a: 0x20000000000001', 'too large'],
    ['.json', '{"a\\"": "1",\n"b": 1234567890123456.78}', 'line 2: the JSON has a number'],
    ['.yaml', 'a: 0012345', 'leading zero'],
    ['.yaml', 'a: .inf', 'JSON cannot hold'],
    ['.yaml', '1: a\n"1": b', 'duplicate key'],
    ['.yaml', '[a]: b', 'not valid'],
    ['.yaml', 'a: !!set { b }', 'not valid'],
    ['.yaml', 'a: "\\ud800"', 'lone surrogate'],
    ['.yaml', 'a:\n  -\n  - b', 'no value'],
    ['.yaml', 'a: { b }', 'no value'],
    ['.yaml', 'a: “b”', 'curly quotes'],
    ['.yaml', 'a: 1\n\u00a0\u00a0b: [US]', 'line 2: the YAML has a no-break space'],
    ['.yaml', 'a:\n\u00a0\u00a0b: [US]', 'line 2: the YAML has a no-break space'],
    ['.yaml', 'a:\u00a0b\nc: d', 'line 1: the YAML has a no-break space'],
    ['.yaml', 'a: [GB,\u00a0US]', 'no-break space'],
    ['.yaml', 'a:\n  -\u00a0b', 'no-break space'],
    ['.yaml', 'a: b\u00a0# note', 'no-break space'],
    ['.json', '{"a":\u00a01}', 'no-break space'],
    ['.yaml', 'a: &a [*a]', 'alias'],
    ['.yaml', ['a0: &a0 []', ...doubling].join('\n'), 'aliases are written out'],
  ])('refuses %s %j', async (extension, text, message) => {
    await expect(readDocument(fresh(extension, text))).rejects.toThrow(message);
  });

  test('keeps what is plain', async () => {
    const text =
      'a: &a { 007: NO, n: [5.40, 1e3, 0x1f, -0.5, 0, 0.10000000000000001] }\nb: { <<: *a, n: Saint\u00a0Luc }\nc: null';
    expect(await readDocument(fresh('.yaml', text))).toEqual({
      a: { '007': 'NO', n: [5.4, 1000, 31, -0.5, 0, 0.1] },
      b: { '007': 'NO', n: 'Saint\u00a0Luc' },
      c: null,
    });
    expect(await readArguments(fresh('.yaml', 'note:'))).toEqual({ note: null });
  });

  test('a second claims file may replace a claim, but not drop one', async () => {
    const rules = { ...CLAIMS.jurisdiction_rules, restricted_regions: ['KP'] };
    const [strict, plain] = [{ ...CLAIMS, jurisdiction_rules: rules }, CLAIMS].map((claims) =>
      fresh('.json', claims),
    );
    const issuing = (...files) =>
      pctkit([...ISSUE, '--force', ...files.flatMap((file) => ['--claims', file])]);
    expect(await issuing(strict, plain)).toMatchObject(
      refusal('would drop "jurisdiction_rules.restricted_regions"'),
    );
    expect((await issuing(plain, strict)).stderr).toBe('');
  });

  test('a DER key is told how to become PEM', async () => {
    const der = fresh(
      '.key',
      generateKeyPairSync('ed25519').privateKey.export({ type: 'pkcs8', format: 'der' }),
    );
    for (const argv of [
      [...ISSUE, '--key', der],
      [...VERIFY, ...USE, '--jwks', der],
      ['keys', 'new', fresh(''), '--import', der],
    ]) {
      expect(await pctkit(argv)).toMatchObject(refusal('openssl pkey -inform DER'));
    }
  });
});

describe('in a 256 MB heap', { timeout: 120_000 }, () => {
  const objects = (mib) => `{"keys":[${'{},'.repeat((mib * 2 ** 20) / 3)}{}]}`;
  const encoded = (text) => Buffer.from(text).toString('base64url');
  test.each([
    ['60 MiB of objects', () => ['pcap', 'verify', fresh('.json', objects(60))]],
    ['an audit line of 15 MiB', () => ['audit', 'verify', fresh('.jsonl', objects(15))]],
    ['objects inside a token', () => ['inspect', fresh('.pct', `${encoded('{}')}.${encoded(objects(15))}.`)]],
    ['a long YAML list', () => [...ISSUE, '--claims', fresh('.yaml', `a: [${'1,'.repeat(100_000)}]`)]],
  ])('%s is refused', async (_name, argv) => {
    const env = { NODE_OPTIONS: '--max-old-space-size=256', PCTKIT_STORE: fresh('.db') };
    expect(await spawnPctkit(argv(), { env })).toMatchObject(refusal('too large to read'));
  });

  test.each([
    ['claim 1', () => ['pcap', 'inspect', fresh('.json', objects(1.5).replace('keys', 'claims'))]],
    ['line 1', () => [...ISSUE, '--claims', fresh('.yaml', `a: ${']'.repeat(199_000)}`)]],
  ])('a file of nothing but faults is refused at %s', async (place, argv) => {
    const env = { NODE_OPTIONS: '--max-old-space-size=256', PCTKIT_STORE: fresh('.db') };
    expect(await spawnPctkit(argv(), { env })).toMatchObject(refusal(place));
  });
});
