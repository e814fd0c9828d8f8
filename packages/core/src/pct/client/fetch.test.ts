import { expect, it } from 'vitest';
import { readContentType } from '../binding/content-type.ts';
import { createTestKit } from '../testing/kit.ts';
import { pctFetch } from './fetch.ts';

it.each([
  ['application/json;', 'application/json'],
  ['application/json; charset=utf-8; ;', 'application/json; charset=utf-8'],
  ['application/json\t;;\tcharset=utf-8', 'application/json; charset=utf-8'],
  ['application/json;charset=utf-8', 'application/json;charset=utf-8'],
  ['audio/ogg; note="a;;b";', 'audio/ogg; note="a;;b"'],
])('sends the Content-Type %j in a form that a verifier takes', async (given, plain) => {
  const { issuer } = await createTestKit();
  const send = pctFetch({ issuer, fetch: async ({ headers }) => new Response(headers.get('content-type')) });
  const init = { method: 'POST', headers: { 'content-type': given }, body: '{}' };
  const sent = await (await send('https://lab.example', init)).text();
  expect(sent).toBe(plain);
  expect(() => readContentType(sent)).not.toThrow();
});
