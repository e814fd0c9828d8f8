import { parseJson } from '@pctkit/core/internal';
import { decodeJws, MAX_JWS_DEPTH } from '@pctkit/did/internal';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { readChain } from '../src/receipt/read.ts';
import { invocationSchema } from '../src/receipt/schema.ts';
import { readUsual } from '../src/receipt/usual.ts';
import { ARGS, callOf, gate, outcome, rootOf, subOf } from './parties.ts';

const receipts = await subOf(await rootOf());
const chain = readChain(receipts);
const payloadOf = ({ invocation }) => Buffer.from(decodeJws(invocation).payloadBytes);
const payload = payloadOf(await callOf(receipts, { a: { b: 'é' } }));
const withArgs = (text) => Buffer.from(String(payload).replace('{"a":{"b":"é"}}', text));
const nested = (depth) => `{"a":${'['.repeat(depth - 1)}${']'.repeat(depth - 1)}}`;

/** Tells whether the quick reader took the payload. If so, it read what the parser and the schema do. */
function isReadAlike(bytes, under = chain) {
  const usual = readUsual(bytes, under);
  if (!usual) return false;
  expect(usual.claims).toEqual(invocationSchema.parse(parseJson(bytes, MAX_JWS_DEPTH)));
  expect(parseJson(usual.argsBytes)).toEqual(usual.claims.args);
  return true;
}

test('takes what invoke signs', () => {
  expect(isReadAlike(payload)).toBe(true);
  expect(isReadAlike(withArgs(nested(MAX_JWS_DEPTH - 1)))).toBe(true);
});

test.each([
  ['a byte order mark', '\ufeff{}'],
  ['a list', '[]'],
  ['a duplicate key', '{"a":1,"a":2}'],
  ['a second "args"', '{},"args":{}'],
  ['too deep a nesting', nested(MAX_JWS_DEPTH)],
])('leaves arguments with %s to the parser', (_name, text) => {
  expect(isReadAlike(withArgs(text))).toBe(false);
});

test('agrees with the parser, whichever character is changed, added or dropped', () => {
  let taken = 0;
  for (let at = 0; at <= payload.length; at++) {
    for (const text of ['', '"', '\\', '0', 'x', ' ', '}', 'é', '9'.repeat(9)]) {
      for (const dropped of [0, 1]) {
        const parts = [payload.subarray(0, at), Buffer.from(text), payload.subarray(at + dropped)];
        if (isReadAlike(Buffer.concat(parts))) taken++;
      }
    }
  }
  expect(taken).toBeGreaterThan(payload.length);
});

test('agrees with the parser on any arguments', async () => {
  const key = fc.oneof(fc.constantFrom('cmd', 'args', '__proto__'), fc.string({ unit: 'binary' }));
  const args = fc.dictionary(key, fc.jsonValue({ maxDepth: 2 }), { maxKeys: 4 });
  const samples = await fc.sample(args, { seed: 5, numRuns: 300 });
  const results = samples.map((each) => isReadAlike(withArgs(() => JSON.stringify(each))));
  expect(results.filter(Boolean).length).toBeGreaterThan(100);
});

test('what it leaves is still verified', async () => {
  expect(await outcome(await callOf(receipts, { a: 1, cmd: 'ls' }))).toBe('ALLOW');
  const accented = await rootOf({ command: '/café' });
  const bundle = await callOf(accented);
  expect(isReadAlike(payloadOf(bundle), readChain(accented))).toBe(false);
  expect(await outcome(bundle)).toBe('ALLOW');
});

test('a byte that is not UTF-8 does not pass for the character that replaces it', async () => {
  const odd = await rootOf({ command: '/\ufffd' });
  const signed = payloadOf(await callOf(odd)).toString('latin1');
  const damaged = Buffer.from(signed.replace('\xef\xbf\xbd', '\xff'), 'latin1');
  expect(isReadAlike(damaged, readChain(odd))).toBe(false);
});

test('a body is held to every byte of the signed arguments', async () => {
  const signed = JSON.stringify({ estimated_cost_usd: ARGS.estimated_cost_usd, tool: ARGS.tool });
  const send = async (body) => gate().send(await callOf(receipts), () => body);
  expect(await send(signed)).toBe('ALLOW');
  for (const body of [`${signed}{}`, signed.slice(0, -1), signed.replace('1', '2'), '']) {
    expect(await send(body)).toBe('binding_mismatch');
  }
});
