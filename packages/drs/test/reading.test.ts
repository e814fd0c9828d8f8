import { decodeJws, MAX_JWS_DEPTH } from '@pctkit/did/internal';
import { expect, test } from 'vitest';
import { readInvocation } from '../src/receipt/read.ts';
import { ARGS, callOf, gate, outcome, rootOf, subOf } from './parties.ts';

const receipts = await subOf(await rootOf());
const { invocation } = await callOf(receipts, { a: 1 });
const nested = (depth) => `{"a":${'['.repeat(depth - 1)}${']'.repeat(depth - 1)}}`;

function withArgs(text) {
  const payload = Buffer.from(decodeJws(invocation).payloadBytes).toString('latin1').replace('{"a":1}', text);
  const [header, , signature] = invocation.split('.');
  return [header, Buffer.from(payload, 'latin1').toString('base64url'), signature].join('.');
}

test('reads arguments that are nested as deeply as a JWS may be', () => {
  const text = nested(MAX_JWS_DEPTH - 1);
  expect(readInvocation(withArgs(text)).claims.args).toEqual(JSON.parse(text));
});

test.each([
  ['a byte order mark', '\xef\xbb\xbf{}'],
  ['a byte that is not UTF-8', '{"a":"\xff"}'],
  ['a list', '[]'],
  ['a duplicate key', '{"a":1,"a":2}'],
  ['a second "args"', '{},"args":{}'],
  ['too deep a nesting', nested(MAX_JWS_DEPTH)],
])('refuses arguments with %s', (_name, text) => {
  expect(() => readInvocation(withArgs(text))).toThrow(expect.objectContaining({ code: 'receipt_invalid' }));
});

test('admits an argument named like a claim, and a command outside ASCII', async () => {
  expect(await outcome(await callOf(receipts, { a: 1, cmd: 'ls' }))).toBe('ALLOW');
  expect(await outcome(await callOf(await rootOf({ command: '/café' })))).toBe('ALLOW');
});

test('an argument called __proto__ is bound like any other', async () => {
  const signed = '{"__proto__":{"a":1},"b":2}';
  const send = async (body) => gate().send(await callOf(receipts, JSON.parse(signed)), () => body);
  expect(await send(signed)).toBe('ALLOW');
  expect(await send('{"b":2}')).toBe('binding_mismatch');
});

test('a body is held to every byte of the signed arguments', async () => {
  const signed = JSON.stringify({ estimated_cost_usd: ARGS.estimated_cost_usd, tool: ARGS.tool });
  const send = async (body) => gate().send(await callOf(receipts), () => body);
  expect(await send(signed)).toBe('ALLOW');
  for (const body of [`${signed}{}`, signed.slice(0, -1), signed.replace('1', '2'), '']) {
    expect(await send(body)).toBe('binding_mismatch');
  }
});
