import { expect, it } from 'vitest';
import { bytes } from '../../../test/fixtures.ts';
import { canonicalData, pctFetch } from '../../entries/index.ts';
import { createTestKit } from '../../entries/testing.ts';

const { issuer } = await createTestKit();

it.each([
  ['Text/CSV; charset="UTF-8"', 'text/csv'],
  ['text/csv; Charset=iso-8859-1; header=absent; v=1', 'text/csv; charset=iso-8859-1; header=absent'],
  ['multipart/form-data; boundary=--Ab1', 'multipart/form-data; boundary=--Ab1'],
  ['multipart/related; start="<a>"; boundary="a =b"', 'multipart/related; boundary="a =b"; start="<a>"'],
])('signs how a body sent as %s is read', async (type, format) => {
  const send = pctFetch({ issuer, fetch: async ({ headers }) => new Response(headers.get('pct-token')) });
  const response = await send('http://localhost', {
    method: 'POST',
    headers: { 'content-type': type },
    body: 'a',
  });
  const [, claims] = (await response.text()).split('.');
  expect(JSON.parse(Buffer.from(claims, 'base64url').toString()).data_format).toBe(format);
});

it.each([
  ['text/csv; canon=rfc4180', '"a";"b"\n', /semicolons/],
  ['text/csv; canon=rfc4180', 'a;b\n1;"x;y"\n', /^Row 2 .*semicolons/],
  ['text/csv; canon=rfc4180', 'a\t"b"\n', /tabs/],
  ['text/csv; canon=rfc4180', '"a"\r"b"\r', /CR alone/],
  ['application/x-ndjson; canon=jcs-lines', '{"a":1}\r{"a":2}\r', /^Line 1: .*CR alone/],
  ['application/x-ndjson; canon=jcs-lines', '{"a":1,}\r\n', /syntax/],
  ['application/x-ndjson; canon=jcs-lines', '1\n9007199254740993e0\n', /^Line 2: .*integer/],
])('names why a file is not %s (%#)', async (format, text, cause) => {
  await expect(Array.fromAsync(canonicalData({ data: bytes(text), format }))).rejects.toThrow(cause);
});
