import { createHash } from 'node:crypto';
import canonicalize from 'canonicalize';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { platform } from '#platform';
import { bytes, setUp, USE } from '../../../test/fixtures.ts';
import { inSlicesBySize } from '../../base/time/lines.ts';
import { SLICE } from '../../base/time/slices.ts';
import { hashData } from './bind.ts';
import { verifyBinding } from './verify.ts';

const JSON_TYPE = 'application/json';
const SLICES = 6;
const filled = (unit, slices = SLICES) => unit.repeat(Math.ceil((slices * SLICE) / unit.length));
const sha256 = (data) => createHash('sha256').update(data).digest('base64url');
const object = (length, keyOf) =>
  `{${Array.from({ length }, (_, at) => `"${keyOf((at * 7919) % length)}":${at}`)}}`;

const { nextTurn } = platform;
/** Counts the turns that are given to others. `onTurn` runs in each. */
const watchTurns = (onTurn = () => {}) =>
  vi.spyOn(platform, 'nextTurn').mockImplementation(() => nextTurn().then(onTurn));

afterEach(() => {
  vi.restoreAllMocks();
  vi.useRealTimers();
});

describe('a large body gives others a turn for each slice, and has the digest of its canonical form', () => {
  const json = (given) => [` ${given}`, JSON_TYPE, canonicalize(JSON.parse(given))];
  const csv = (given, canonical) => [given, 'text/csv; canon=rfc4180', canonical];
  const ndjson = (given, canonical) => [given, 'application/x-ndjson; canon=jcs-lines', canonical];
  it.each([
    ['many keys', () => json(object(60_000, String))],
    ['keys that start alike', () => json(object(3, (at) => filled('k', 2) + at))],
    ['one string', () => json(`"${filled('é\\u0041\\n😀')}"`)],
    ['one number', () => json(`1.${filled('0')}`)],
    ['numbers that grow', () => json(`[${filled('1e20,')}0]`)],
    ['nesting', () => json(`[${filled(`${'{"b":0,"a":'.repeat(400)}0${'}'.repeat(400)},`)}0]`)],
    ['white space', () => json(`[${filled(' ')}]`)],
    [
      'CSV rows',
      () => csv(filled('"a",é\n'), filled('"a",é\n').replaceAll('"', '').replaceAll('\n', '\r\n')),
    ],
    ['one CSV field', () => csv(`"a","${filled('é')}""",b`, `a,"${filled('é')}""",b\r\n`)],
    [
      'NDJSON lines',
      () => ndjson(filled(`"${'é'.repeat(99)}" \n`), filled(`"${'é'.repeat(99)}" \n`).replaceAll(' ', '')),
    ],
    ['one NDJSON line', () => ndjson(`1\n[ "${filled('é')}"]\n2`, `1\n["${filled('é')}"]\n2\n`)],
  ])('%s', async (_, make) => {
    const [data, format, canonical] = make();
    const turns = watchTurns();
    expect((await hashData({ data, format })).data_hash).toBe(sha256(canonical));
    expect(turns.mock.calls.length).toBeGreaterThanOrEqual(SLICES);
  });
});

it('gives turns while it builds a tree of small chunks', async () => {
  const turns = watchTurns();
  await hashData({ data: new Uint8Array(4096), merkle: { chunkSize: 1 } });
  expect(turns.mock.calls.length).toBeGreaterThanOrEqual(SLICES);
});

it.each([
  ['text/plain', 'text/plain; charset=iso-8859-1', `${filled('a', 24)}é`, 'charset'],
  [
    'application/octet-stream',
    'multipart/form-data; boundary=b',
    `--b\r\n--b--\r\n--c${filled('a', 12)}`,
    'boundary',
  ],
])('gives turns while it finds that %s would be misread as %s', async (signed, format, body, fault) => {
  const content = bytes(body);
  const claims = await hashData({ data: content, format: signed });
  const turns = watchTurns();
  await expect(verifyBinding(claims, { content, format, isHttp: true }, {})).rejects.toThrow(fault);
  expect(turns.mock.calls.length).toBeGreaterThanOrEqual(SLICES);
});

it('makes a small body wait for no turn', async () => {
  const { issuer, outcome } = await setUp();
  const turns = watchTurns();
  for (const [data, format] of [
    [object(500, String), JSON_TYPE],
    [`[${'1.0,'.repeat(500)}0]`, JSON_TYPE],
    ['a,"b"\n'.repeat(500), 'text/csv; canon=rfc4180'],
    ['{"b":1,"a":2}\n'.repeat(100), 'application/x-ndjson; canon=jcs-lines'],
  ]) {
    expect(await outcome((await issuer.issue({ data, format })).token, { data })).toBe('ALLOW');
  }
  expect(turns).not.toHaveBeenCalled();
});

it('finishes smaller bodies while several large ones are under way, and mixes none', async () => {
  const texts = [16, 16, 16, 1, 0].map((slices, at) => `{"b":"${filled(String(at), slices)}","a":${at}}`);
  const finished = [];
  await Promise.all(
    texts.map(async (data, at) => {
      const { data_hash } = await hashData({ data, format: JSON_TYPE });
      expect(data_hash).toBe(sha256(canonicalize(JSON.parse(data))));
      finished.push(at);
    }),
  );
  expect(finished).toEqual([4, 3, 0, 1, 2]);
});

describe('work on inputs of one size', () => {
  function* work(log, name) {
    for (let slice = 0; slice < 3; slice++) {
      log.push(name);
      yield SLICE;
    }
    if (name === 'fails') throw new Error(name);
  }

  it('goes one after another, also after a failure', async () => {
    const log = [];
    await Promise.allSettled(['fails', 'b', 'c'].map((name) => inSlicesBySize(SLICE, work(log, name))));
    expect(log).toEqual(['fails', 'b', 'c'].flatMap((name) => [name, name, name]));
  });

  it('passes work that its runtime has dropped', async () => {
    const log = [];
    vi.spyOn(platform, 'nextTurn')
      .mockResolvedValue()
      .mockReturnValueOnce(new Promise(() => {}));
    inSlicesBySize(SLICE, work(log, 'dropped'));
    await inSlicesBySize(SLICE, work(log, 'next'));
    expect(log).toEqual(['next', 'next', 'next']);
  });

  it('waits no longer for many that were dropped than for one, and keeps the others in order', async () => {
    async function turnsBehind(dropped) {
      const log = [];
      vi.spyOn(platform, 'endOfTurn').mockReturnValue();
      const turns = vi.spyOn(platform, 'nextTurn').mockReturnValue(new Promise(() => {}));
      for (let left = dropped; left > 0; left--) inSlicesBySize(SLICE, work(log, 'dropped'));
      turns.mockClear().mockResolvedValue();
      await Promise.all(['a', 'b'].map((name) => inSlicesBySize(SLICE, work(log, name))));
      expect(log.join('')).toBe('aaabbb');
      return turns.mock.calls.length;
    }
    expect(await turnsBehind(5)).toBe(await turnsBehind(1));
  });
});

describe('while a large body is worked on', () => {
  const body = (letter, slices = SLICES) => bytes(`[ "${filled(letter, slices)}"]`);

  it.each([
    ['JSON', { format: JSON_TYPE }, 3],
    ['bytes', {}, 18],
    ['a tree', { merkle: {} }, 9],
  ])('a caller that changes its %s gets the digest of one instant', async (_, options, slices) => {
    const data = body('a', slices);
    const instants = [data.slice()];
    watchTurns(() => instants.push(data.fill(0x61 + (instants.length % 26), 3, -2).slice()));
    const { data_hash } = await hashData({ data, ...options });
    vi.restoreAllMocks();
    expect((await hashData({ data: instants[1], ...options })).data_hash).toBe(data_hash);
  });

  it('bytes that were never all as signed are refused', async () => {
    const { issuer, outcome } = await setUp();
    const data = body('a');
    const { token } = await issuer.issue({ data, format: JSON_TYPE });
    data[data.length - 3] = 0x62;
    let turn = 0;
    watchTurns(() => {
      if (++turn === SLICES) data.fill(0x62, 3, 4).fill(0x61, -3, -2);
    });
    expect(await outcome(token, { data })).toBe('data_integrity_failure');
  });

  it.each([
    ['token_expired', ({ time }, { expires_at }) => Object.assign(time, { now: expires_at + 1 })],
    ['token_deprecated', ({ issuer }, claims) => issuer.deprecate(claims)],
  ])('a token can become %s', async (code, lapse) => {
    const parts = await setUp();
    const data = body('a');
    const { token, claims } = await parts.issuer.issue({ data, format: JSON_TYPE });
    let turn = 0;
    watchTurns(() => ++turn === SLICES && lapse(parts, claims));
    expect(await parts.outcome(token, { data })).toBe(code);
  });

  it('fake timers do not stop it', async () => {
    const { issuer, verifier } = await setUp();
    vi.useFakeTimers();
    const data = body('a');
    const { token } = await issuer.issue({ data, format: JSON_TYPE });
    const results = await Promise.all([1, 2].map(() => verifier.verify({ token, data, ...USE })));
    expect(results.map(({ decision }) => decision)).toEqual(['ALLOW', 'ALLOW']);
  });
});
