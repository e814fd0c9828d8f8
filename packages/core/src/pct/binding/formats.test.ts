import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { Readable } from 'node:stream';
import { runInNewContext } from 'node:vm';
import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { all, bytes, inChunks, SEED, setUp } from '../../../test/fixtures.ts';
import { canonicalData, canonicallyEqual } from '../../entries/index.ts';

const CSV = 'text/csv; canon=rfc4180';
const NDJSON = 'application/x-ndjson; canon=jcs-lines';
const { issuer, outcome } = await setUp();

/** The canonical text, which must be the same wherever the stream is cut. */
async function canonical(given, format) {
  const data = typeof given === 'string' ? bytes(given) : given;
  const read = async (source) => Buffer.concat(await all(canonicalData({ data: source, format }))).toString();
  const whole = await read(data);
  for (const size of [1, 2, 5]) expect(await read(inChunks(data, size))).toBe(whole);
  return whole;
}

describe('canon=rfc4180', () => {
  it.each([
    ['a BOM and LF', '\uFEFFa,b\n1,2\n', 'a,b\r\n1,2\r\n'],
    ['no last line break', 'a,b\r\n1,', 'a,b\r\n1,\r\n'],
    ['needless quotes', '"a","é😀",""\n', 'a,é😀,\r\n'],
    ['quotes that are needed', '"a,b","say ""hi""","two\nlines"', '"a,b","say ""hi""","two\nlines"\r\n'],
    ['a blank line beside an empty field', 'a\n\n""\n', 'a\r\n\r\n""\r\n'],
    ['a U+FEFF that is data', '"\uFEFFa"', '"\uFEFFa"\r\n'],
    ['spaces', ' a , b ', ' a , b \r\n'],
    ['UTF-16', Buffer.from('\uFEFF"é",b\n', 'utf16le'), 'é,b\r\n'],
    ['an empty file', '', ''],
  ])('handles %s', async (_, given, expected) => {
    expect(await canonical(given, CSV)).toBe(expected);
  });

  it.each([
    ['a\n"open', 'Row 2 of the CSV has a quote that is never closed'],
    ['5" nail', 'quote inside an unquoted field'],
    ['"a";"b"', 'text after a closing quote'],
    ['a\rb', 'carriage return with no line feed'],
    ['a\r', 'carriage return with no line feed'],
    [Buffer.from('café', 'latin1'), 'not valid UTF-8'],
  ])('refuses what readers disagree on (%#)', async (given, fault) => {
    await expect(canonical(given, CSV)).rejects.toMatchObject({
      code: 'body_invalid',
      message: expect.stringContaining(fault),
    });
  });

  it('gives two files one form only if they hold the same cells', async () => {
    const cell = fc.string({ unit: fc.constantFrom(...'a,"\r\n'), maxLength: 2 });
    const table = fc.array(fc.array(cell, { minLength: 1, maxLength: 2 }), { maxLength: 2 });
    const quoted = (rows, end) =>
      rows.map((row) => row.map((text) => `"${text.replaceAll('"', '""')}"`).join() + end).join('');
    const tableOf = new Map();
    const property = fc.asyncProperty(table, async (rows) => {
      const form = await canonical(quoted(rows, '\n'), CSV);
      expect(await canonical(quoted(rows, '\r\n'), CSV)).toBe(form);
      expect(await canonical(form, CSV)).toBe(form);
      expect(tableOf.get(form) ?? rows).toEqual(rows);
      tableOf.set(form, rows);
    });
    await fc.assert(property, { ...SEED, numRuns: 200 });
  });
});

describe('canon=jcs-lines', () => {
  it('canonicalises each line, and drops blank ones', async () => {
    expect(await canonical('\uFEFF{"b": 1.0, "a": "é"}\r\n\r\n[ 2 ]', NDJSON)).toBe('{"a":"é","b":1}\n[2]\n');
  });

  it.each([
    ['1\n{"a":1,"a":2}\n', /^Line 2: .*duplicate key/],
    ['{"a":\n1}', /^Line 1: .*syntax/],
    ['1\n\uFEFF2', /^Line 2: .*byte-order mark/],
  ])('names the line that it refuses (%#)', async (given, fault) => {
    await expect(canonical(given, NDJSON)).rejects.toThrow(fault);
  });
});

describe('a method of your own', () => {
  const format = 'text/plain; canon=lower';
  const canonicalisers = { lower: (data) => Buffer.from(data).toString().toLowerCase() };

  it('binds at the issuer and the verifier, and blocks where it is unknown', async () => {
    const own = await setUp({ issuer: { canonicalisers }, verifier: { canonicalisers } });
    const { token } = await own.issuer.issue({ data: 'Hello', format });
    expect(await own.outcome(token, { data: 'HELLO' })).toBe('ALLOW');
    expect(await own.outcome(token, { data: 'HULLO' })).toBe('data_integrity_failure');
    expect(await outcome(token, { data: 'hello' })).toBe('body_unsupported');
    await expect(issuer.issue({ data: 'a', format: 'text/plain; canon=toString' })).rejects.toThrow(
      'unknown method',
    );
  });
});

describe('data', () => {
  const data = bytes('héllo, world');
  it.each([
    ['a string', () => 'héllo, world'],
    ['an ArrayBuffer', () => data.buffer],
    ['a view into a larger buffer', () => new DataView(bytes('..héllo, world.').buffer, 2, data.length)],
    ['bytes from another realm', () => runInNewContext('Uint8Array.from(data)', { data })],
    ['a Blob', () => new Blob([data])],
    ['a web stream', () => new Blob([data]).stream()],
    ['a Node stream', () => Readable.from(inChunks(data, 2))],
  ])('is bound as its bytes from %s', async (_, make) => {
    const { token, claims } = await issuer.issue({ data: make() });
    expect(claims.data_hash).toBe(createHash('sha256').update(data).digest('base64url'));
    expect(await outcome(token, { data: make() })).toBe('ALLOW');
  });

  it('verifies a JSON stream in another spelling or encoding', async () => {
    const { token } = await issuer.issue({ json: { a: 1, b: 'é' } });
    const file = Buffer.from('\uFEFF{ "b": "é", "a": 1 }', 'utf16le');
    expect(await outcome(token, { data: inChunks(file, 3) })).toBe('ALLOW');
    expect(await outcome(token, { data: inChunks(bytes('{"a":2}'), 3) })).toBe('data_integrity_failure');
    expect(await outcome(token, { data: inChunks(bytes('{"a":'), 3) })).toBe('body_invalid');
  });

  it('blocks, and never throws, when the data is absent, of the wrong kind or unreadable', async () => {
    const { token } = await issuer.issue({ data: '' });
    expect(await outcome(token, {})).toBe('data_integrity_failure');
    expect(await outcome(token, { data: { a: 1 } })).toBe('body_invalid');
    expect(await outcome(token, { json: new Map() })).toBe('body_invalid');
    expect(await outcome(token, { data: createReadStream('no-such-file') })).toBe('body_invalid');
  });

  it('closes a stream that a refusal leaves unread', async () => {
    const [refused, unissued] = [Readable.from(['a']), Readable.from(['a'])];
    expect(await outcome('bad', { data: refused })).toBe('token_malformed');
    await expect(issuer.issue({ data: unissued, claims: { data_origin: 'UK' } })).rejects.toThrow(
      'data_origin',
    );
    expect([refused.destroyed, unissued.destroyed]).toEqual([true, true]);
  });

  it('looks data up only for a valid signature', async () => {
    const { token } = await issuer.issue({ data: 'visit:17' });
    const asked = [];
    const lookUp = ({ subject_id }) => asked.push(subject_id) && subject_id;
    expect(await outcome(`${token.slice(0, -4)}AAAA`, { data: lookUp })).toBe('signature_invalid');
    expect(await outcome(token, { data: lookUp })).toBe('ALLOW');
    expect(asked).toEqual(['visit:17']);
    expect(await outcome(token, { data: () => undefined })).toBe('data_integrity_failure');
    expect(await outcome(token, { data: () => Promise.reject(new Error('down')) })).toBe('store_unavailable');
  });
});

it('tells whether a change of form needs a new token', async () => {
  const value = { json: { a: 1, b: 2 } };
  expect(
    await canonicallyEqual(value, { data: '{ "b": 2.0, "a": 1 }', format: 'application/fhir+json' }),
  ).toBe(true);
  expect(await canonicallyEqual(value, { data: '{ "b": 2, "a": 1 }' })).toBe(false);
  expect(await canonicallyEqual(value, { json: { a: 1, b: 3 } })).toBe(false);
  expect(await canonicallyEqual({ data: '"a"\n', format: CSV }, { data: 'a', format: CSV })).toBe(true);
});

it("hands out canonical bytes whose buffer holds no one else's data", async () => {
  const [chunk] = await all(canonicalData({ data: '{ "b": 2, "a": 1 }', format: 'application/json' }));
  expect(Buffer.from(chunk.buffer).toString()).toBe('{"a":1,"b":2}');
});
