import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runInThisContext } from 'node:vm';
import canonicalize from 'canonicalize';
import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { bytes, SEED, setUp, text } from '../../../test/fixtures.ts';
import { atOnce } from '../time/slices.ts';
import { canonicalJsonBytes, parseJson, readJson } from './canonical-bytes.ts';
import { canonicalJson } from './canonical-value.ts';

const canonical = (json) => text(canonicalJsonBytes(typeof json === 'string' ? bytes(json) : json));
const vectors = process.env.PCTKIT_VECTORS;

/** PCTKIT_FUZZ_MINUTES keeps each property running that long, on fresh seeds. */
const minutes = Number(process.env.PCTKIT_FUZZ_MINUTES ?? 0);

async function holds(property, numRuns) {
  await fc.assert(property, { ...SEED, numRuns });
  for (const end = Date.now() + minutes * 60_000; Date.now() < end; ) await fc.assert(property, { numRuns });
}

describe.skipIf(!vectors)('published vectors', () => {
  it('canonicalises each JCS input to its output, from bytes and from a value', () => {
    const names = readdirSync(join(vectors, 'jcs/input'));
    expect(names).toHaveLength(6);
    for (const name of names) {
      const input = readFileSync(join(vectors, 'jcs/input', name));
      const output = readFileSync(join(vectors, 'jcs/output', name), 'utf8');
      expect(canonical(input), name).toBe(output);
      expect(canonicalJson(JSON.parse(input.toString())), name).toBe(output);
    }
  });

  it('accepts, refuses or names each case of the JSON test suite, at the issuer and the verifier', async () => {
    const { issuer, outcome, token } = await setUp();
    const other = await token();
    const lines = readFileSync(join(vectors, 'json/parsing.jsonl'), 'utf8').trim().split('\n');
    expect(lines.length).toBeGreaterThan(300);
    for (const { name, base64 } of lines.map((line) => JSON.parse(line))) {
      const data = Buffer.from(base64, 'base64');
      const issued = await issuer.issue({ data, format: 'application/json' }).catch((error) => error);
      const mustRefuse = name.startsWith('n_') || name.includes('duplicated_key');
      if (mustRefuse || (name.startsWith('i_') && !issued.token)) {
        expect(issued.code, name).toBe('body_invalid');
        expect(await outcome(other, { data }), name).toBe(
          data.length ? 'body_invalid' : 'data_integrity_failure',
        );
        continue;
      }
      expect(await outcome(issued.token, { data }), name).toBe('ALLOW');
      if (name.startsWith('y_'))
        expect(canonical(data), name).toBe(canonicalize(JSON.parse(data.toString())));
    }
  });
});

describe('canonical JSON', () => {
  it.each([
    ['a BOM, CRLF and indents', '\uFEFF{\r\n\t"b": 1,\r\n\t"a": [ ]\r\n}\r\n', '{"a":[],"b":1}'],
    ['escapes', String.raw`"\u00e9\/\u000A\u001F\ud83d\ude00\u0022"`, String.raw`"é/\n\u001f😀\""`],
    ['numbers', '[1.0,-0,1E3,0.0000001,1e21,100000000000000000000000]', '[1,0,1000,1e-7,1e+21,1e+23]'],
    [
      'long numbers',
      `[1${'0'.repeat(40_000)}e-39999,9007199254740993.${'0'.repeat(40_000)}1]`,
      '[10,9007199254740994]',
    ],
    [
      'the largest exact integers',
      '[9007199254740992,9007199254740994]',
      '[9007199254740992,9007199254740994]',
    ],
    [
      'keys that JavaScript treats specially',
      '{"toJSON":1,"__proto__":2,"9":3,"10":4}',
      '{"10":4,"9":3,"__proto__":2,"toJSON":1}',
    ],
    ['an emoji key beside U+FFFF', '{"\uFFFF":1,"😀":2}', '{"😀":2,"\uFFFF":1}'],
    [
      'numbers that outgrow their input',
      `[${'1e20,'.repeat(5000)}0]`,
      `[${'100000000000000000000,'.repeat(5000)}0]`,
    ],
  ])('respells %s', (_, given, expected) => {
    expect(canonical(given)).toBe(expected);
    expect(canonicalJson(parseJson(bytes(given)))).toBe(expected);
  });

  it('reads UTF-16 with a byte-order mark, in either order', () => {
    const little = Buffer.from('\uFEFF{"b":"é😀","a":1}', 'utf16le');
    expect(canonical(little)).toBe('{"a":1,"b":"é😀"}');
    expect(canonical(Buffer.from(little).swap16())).toBe('{"a":1,"b":"é😀"}');
  });

  const wide = Array.from({ length: 200 }, (_, at) => `"key${(at * 7) % 200}":0`).join();
  it.each([
    ['a duplicate key', '{"a":1,"a":1}', 'duplicate key'],
    [
      'a duplicate key in another spelling',
      String.raw`{"a":1,"b":{"é":1,"c":2,"\u00e9":2}}`,
      'duplicate key',
    ],
    ['a duplicate key in a wide object', `{${wide},"key1":0}`, 'duplicate key'],
    ['a long key twice', `{"${'k'.repeat(999)}":0,"${'k'.repeat(999)}":0}`, 'duplicate key'],
    ['one key many times', `{${'"a":0,'.repeat(100)}"a":0}`, 'duplicate key'],
    ['a lone high surrogate', String.raw`"\ud83dx"`, 'lone surrogate'],
    ['a lone low surrogate', String.raw`{"\ude00":1}`, 'lone surrogate'],
    ['invalid UTF-8', Uint8Array.of(0x22, 0xc3, 0x28, 0x22), 'not valid UTF-8'],
    ['a surrogate in UTF-8', Uint8Array.of(0x22, 0xed, 0xa0, 0x80, 0x22), 'not valid UTF-8'],
    ['a number that overflows', '1e400', 'overflows'],
    ['an integer that would round', '9007199254740993', 'lose precision'],
    ['a long integer that would round', '-100000000000000000000001', 'lose precision'],
    ['a long spelling of such an integer', `0.${'0'.repeat(40_000)}9007199254740993e40016`, 'lose precision'],
    ['a second byte-order mark', '\uFEFF\uFEFF1', 'syntax'],
    ['nesting past the limit', `${'['.repeat(513)}${']'.repeat(513)}`, 'depth limit of 512'],
  ])('refuses %s by name', (_, given, fault) => {
    const refusal = expect.objectContaining({
      code: 'body_invalid',
      message: expect.stringContaining(fault),
    });
    expect(() => canonical(given)).toThrow(refusal);
    expect(() => parseJson(typeof given === 'string' ? bytes(given) : given)).toThrow(refusal);
  });

  it('takes nesting up to the limit', () => {
    expect(canonical(`${'{"b":0,"a":'.repeat(512)}1${'}'.repeat(512)}`)).toBe(
      `${'{"a":'.repeat(512)}1${',"b":0}'.repeat(512)}`,
    );
  });

  it('reads an escaped key rightly after one that holds a backslash', () => {
    parseJson(bytes(String.raw`{"first":0,"\\":0}`));
    expect(parseJson(bytes(String.raw`{"first":0,"\u0067":0}`))).toEqual({ first: 0, g: 0 });
  });

  it('gives a result that a later call leaves alone', () => {
    const first = canonicalJsonBytes(bytes('{"a":1}'));
    canonicalJsonBytes(bytes('{"b":2}'));
    expect(text(first)).toBe('{"a":1}');
  });

  it('leaves a paused document alone while it reads another', () => {
    // The first document leaves its buffers for the next.
    canonicalJsonBytes(bytes('0'));
    const paused = readJson(bytes('[1,2,3]'), { step: 4 });
    for (let step = 0; step < 2; step++) paused.next();
    canonicalJsonBytes(bytes('[4,5,6]'));
    expect(text(atOnce(paused).canonical)).toBe('[1,2,3]');
  });

  const cycle = {};
  cycle.self = cycle;
  it.each([
    [{ a: [Number.NaN] }, 'NaN, found at /a/0'],
    [Number.POSITIVE_INFINITY, 'Infinity'],
    [{ a: new Map() }, 'a Map'],
    [{ a: new Set() }, 'a Set'],
    [{ a: 1n }, 'a BigInt'],
    [{ a() {} }, 'a Function'],
    [[undefined], 'undefined'],
    [new Date(Number.NaN), 'invalid Date'],
    [{ '\ud800': 1 }, 'lone surrogate'],
    [cycle, 'a cycle'],
  ])('refuses a value that JSON would lose (%#)', (value, fault) => {
    expect(() => canonicalJson(value, 512, true)).toThrow(fault);
  });

  it.each([
    [{ a: [{ c: 1, b: 2 }] }, '{"a":[{"b":2,"c":1}]}'],
    [{ c: 1, a: undefined, b: 2 }, '{"b":2,"c":1}'],
    [{ 10: 1, 9: 2 }, '{"10":1,"9":2}'],
    [{ a: 1, $: 2, 0: 3 }, '{"$":2,"0":3,"a":1}'],
    [{ b: 1, ['__proto__']: { a: 2 } }, '{"__proto__":{"a":2},"b":1}'],
    [{ a: { toJSON: (key) => key ?? 'no key' } }, '{"a":"no key"}'],
    [{ a: JSON.rawJSON('1.0') }, '{"a":{"rawJSON":"1.0"}}'],
  ])('writes a value that JSON.stringify would write another way (%#)', (value, expected) => {
    expect(canonicalJson(value)).toBe(expected);
  });

  it('writes a Date and an undefined property as JSON.stringify does', () => {
    expect(canonicalJson({ b: new Date(0), a: undefined })).toBe('{"b":"1970-01-01T00:00:00.000Z"}');
  });
});

describe('against the canonicalize library', { timeout: 60_000 * (minutes + 1) }, () => {
  /** JSON.parse judges the syntax alone: on Node 24 it can misread an escaped key. */
  const byLibrary = (given) => {
    JSON.parse(given);
    return canonicalize(runInThisContext(`(${given})`));
  };
  const character = fc.oneof(
    fc.constantFrom(...'ab"\\/\n\t\b\0\u001f\u007fé\u07ff\u0800\ud7ff\ue000\uffff😀\u{10ffff}'),
    fc.string({ unit: 'binary', minLength: 1, maxLength: 1 }),
  );
  const escaped = (unit) =>
    unit.replace(/[\s\S]/g, (half) => `\\u${half.charCodeAt(0).toString(16).padStart(4, '0')}`);
  const spellings = (unit) => [
    JSON.stringify(unit).slice(1, -1),
    escaped(unit),
    escaped(unit).replace(/[a-f]/g, (digit) => digit.toUpperCase()),
  ];
  const string = fc
    .array(fc.tuple(character, fc.nat(2)), { maxLength: 4 })
    .map((units) => `"${units.map(([unit, way]) => spellings(unit)[way]).join('')}"`);
  /** The literal's exact value if that is an integer. */
  function integerOf(literal) {
    const [, whole, fraction = '', power = 0] = /^(-?\d+)(?:\.(\d+))?(?:e(.+))?$/i.exec(literal);
    const [digits, shift] = [BigInt(whole + fraction), Number(power) - fraction.length];
    const scale = 10n ** BigInt(Math.abs(shift));
    if (shift >= 0) return digits * scale;
    return digits % scale === 0n ? digits / scale : undefined;
  }
  const isFaithful = (literal) =>
    [undefined, integerOf(String(Number(literal)))].includes(integerOf(literal));
  const number = fc.oneof(
    fc.maxSafeInteger().map(String),
    fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value.toExponential()),
    fc.stringMatching(/^-?(0|[1-9]\d{0,13})(\.0{0,7}\d{1,12})?([eE][+-]?\d{1,2})?$/).filter(isFaithful),
  );
  const space = fc.constantFrom('', '', ' ', '\r\n\t');
  const { json } = fc.letrec((tie) => {
    const object = (value, maxLength) =>
      fc
        .uniqueArray(fc.tuple(string, space, value), {
          selector: ([name]) => JSON.parse(name),
          maxLength,
          size: 'max',
        })
        .map(
          (members) => `{${members.map(([name, gap, member]) => `${gap}${name}${gap}:${member}`).join()}}`,
        );
    const array = fc.array(tie('json'), { maxLength: 4 }).map((items) => `[${items.join()}]`);
    const scalar = fc.oneof(string, number, fc.constantFrom('true', 'false', 'null'));
    const value = fc.oneof(
      { maxDepth: 4 },
      scalar,
      array,
      object(tie('json'), 4),
      object(fc.constant('0'), 90),
    );
    return { json: fc.tuple(space, value, space).map((parts) => parts.join('')) };
  });

  it('agrees on a value, whether its keys are in order or not', async () => {
    await holds(
      fc.property(json, (given) => {
        const expected = byLibrary(given);
        for (const text of [given, expected])
          expect(canonicalJson(runInThisContext(`(${text})`))).toBe(expected);
      }),
      200,
    );
  });

  it('agrees on any spelling of any value', async () => {
    await holds(
      fc.property(json, (given) => canonical(given) === byLibrary(given)),
      500,
    );
  });

  it('refuses a number just when it is an integer that would become another', async () => {
    const literal = fc.stringMatching(
      /^-?(0|[1-9]\d{14,18}0{0,3})(\.0{0,3}\d{1,18}|\.0)?([eE][+-]?[012]?\d)?$/,
    );
    const property = fc.property(literal, (given) => {
      if (isFaithful(given)) expect(canonical(given)).toBe(byLibrary(given));
      else expect(() => canonical(given)).toThrow('lose precision');
    });
    await holds(property, 1000);
  });

  it('sorts thousands of keys that start alike, and finds any one that comes twice', async () => {
    const name = fc.string({ unit: fc.constantFrom(...'a"\n\u0001é\uffff😀'), maxLength: 6, size: 'max' });
    const names = fc.uniqueArray(name, { minLength: 1000, maxLength: 3000 });
    const property = fc.property(names, fc.nat(999), (keys, repeated) => {
      const members = keys.map((key, at) => `${JSON.stringify(key)}:${at}`);
      expect(() => canonical(`{${members},${members[repeated]}}`)).toThrow('duplicate key');
      expect(canonical(`{${members}}`)).toBe(byLibrary(`{${members}}`));
    });
    await holds(property, 10);
  });

  it('sorts keys that share long runs, at the start and after they first differ', async () => {
    const unit = fc.constantFrom(...'ab!"\\\n\u0001\u001fé\ue000\uffff😀');
    const run = fc.oneof(...[20, 20, 150].map((maxLength) => fc.string({ unit, maxLength, size: 'max' })));
    const ending = fc.string({ unit, maxLength: 3 });
    const runs = fc.array(run, { minLength: 1, maxLength: 3 });
    const endings = fc.array(ending, { minLength: 1, maxLength: 60, size: 'max' });
    const property = fc.property(run, runs, endings, fc.nat(), (start, middles, ends, pick) => {
      const keys = new Set(ends.flatMap((end) => middles.map((middle) => start + middle + end)));
      const members = [...keys].map((key, at) => `${JSON.stringify(key)}:{"b":${at},"a":0}`);
      expect(canonical(`{${members}}`)).toBe(byLibrary(`{${members}}`));
      const repeated = members[pick % members.length];
      expect(() => canonical(`{${repeated},${members}}`)).toThrow('duplicate key');
      expect(() => canonical(`{${Array(30).fill(repeated)}}`)).toThrow('duplicate key');
    });
    await holds(property, 300);
  });

  const edit = fc.tuple(
    fc.nat(),
    fc.nat(2),
    fc.array(fc.oneof(fc.nat(255), fc.constantFrom(...bytes('"\\,:{}[]0e.-u'))), { maxLength: 2 }),
  );
  const edited = (minLength) =>
    fc.tuple(json, fc.array(edit, { minLength, maxLength: 2 })).map(([given, edits]) => {
      const damaged = [...bytes(given)];
      for (const [at, removed, added] of edits) damaged.splice(at % (damaged.length + 1), removed, ...added);
      return damaged;
    });

  /** Takes one step, and returns the result or the refusal if that was the last. */
  function stepOf(work) {
    try {
      const { done, value } = work.next();
      return done ? `${text(value.canonical)} ${value.hasRespelled}` : undefined;
    } catch (error) {
      return `${error.code} ${error.message}`;
    }
  }
  function outcomeOf(work) {
    for (;;) {
      const outcome = stepOf(work);
      if (outcome) return outcome;
    }
  }
  const document = fc.oneof(
    edited(0).map((damaged) => Uint8Array.from(damaged)),
    json.map((given) => Buffer.from(`\uFEFF${given}`, 'utf16le')),
  );
  const aStep = fc.oneof(fc.integer({ min: 1, max: 8 }), fc.integer({ min: 1, max: 500 }));

  it('gives the same form or the same refusal, wherever it pauses', async () => {
    const property = fc.property(document, aStep, fc.boolean(), (data, step, keepsNumbers) => {
      const whole = outcomeOf(readJson(data, { keepsNumbers, step: 1e6 }));
      expect(outcomeOf(readJson(data, { keepsNumbers, step }))).toBe(whole);
    });
    await holds(property, 500);
  });

  it('keeps documents apart whose steps alternate', async () => {
    const property = fc.property(
      fc.array(fc.tuple(document, aStep), { minLength: 2, maxLength: 4 }),
      (given) => {
        const works = given.map(([data, step]) => readJson(data, { step }));
        const outcomes = works.map(() => undefined);
        while (outcomes.includes(undefined))
          for (const [at, work] of works.entries()) outcomes[at] ??= stepOf(work);
        expect(outcomes).toEqual(given.map(([data]) => outcomeOf(readJson(data))));
      },
    );
    await holds(property, 100);
  });

  it('keeps numbers as written if asked, and says whether that differs', async () => {
    const property = fc.property(fc.array(number), (literals) => {
      const read = atOnce(readJson(bytes(`[ ${literals.join(' ,')}]`), { keepsNumbers: true }));
      expect(text(read.canonical)).toBe(`[${literals}]`);
      expect(read.hasRespelled).toBe(literals.some((literal) => String(Number(literal)) !== literal));
    });
    await holds(property, 200);
  });

  it('agrees on damaged text, or refuses it for a stated reason', async () => {
    const property = fc.property(edited(1), (damaged) => {
      const data = Uint8Array.from(damaged);
      let expected: string | undefined;
      try {
        const encoding = { '255,254': 'utf-16le', '254,255': 'utf-16be' }[damaged.slice(0, 2).join()];
        expected = byLibrary(new TextDecoder(encoding, { fatal: true }).decode(data));
      } catch {}
      let actual: string;
      try {
        actual = canonical(data);
      } catch (error) {
        // An overwritten duplicate may hold any other fault, which JSON.parse never sees.
        return error.code === 'body_invalid' && (expected === undefined || !/syntax|UTF/.test(error.message));
      }
      return actual === expected;
    });
    await holds(property, 1000);
  });
});
