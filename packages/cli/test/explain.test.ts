import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { CLAIMS, clinic, ISSUER, recordsIn, registry, START, VISIT } from './clinic.ts';
import { pctkit, scratchFolder } from './run.ts';

const file = scratchFolder();
const fresh = (extension, content?) => file(`${crypto.randomUUID()}${extension}`, content);
const TRUST = ['--issuer', ISSUER, '--jwks', file('jwks.json', registry.jwks()), '--region', 'GB'];
const clock = () => START;
const { issuer } = clinic(undefined, clock);

/** A token for these very bytes, which names no format. */
async function tokenFor(data, more = {}) {
  const { token } = await issuer.issue({ data, claims: CLAIMS, ...more });
  return ['--token', fresh('.pct', token)];
}
const verify = (data, more, stdin?) =>
  pctkit(['verify', data, ...TRUST, '--action', 'process', '--purpose', 'clinical_analytics', ...more], {
    clock,
    stdin,
  });
const explained = async (data, token) =>
  (await verify(fresh('.json', data), [...token, '--explain', '--json'])).json().explanation;

const SENT = JSON.stringify(VISIT);
const INDENTED = JSON.stringify(VISIT, null, 4);

test('changes no decision, exit code or record', async () => {
  for (const [hashed, code] of [
    [SENT, 0],
    [INDENTED, 1],
    ['{}', 1],
  ]) {
    const [data, token, store] = [fresh('.json', SENT), await tokenFor(hashed), fresh('.db')];
    const plain = await verify(data, [...token, '--store', store, '--json']);
    const asked = await verify(data, [...token, '--store', store, '--json', '--explain']);
    expect([plain.code, asked.code]).toEqual([code, code]);
    const { explanation, ...result } = asked.json();
    expect(result).toEqual({ ...plain.json(), auditId: result.auditId });
    expect(Boolean(explanation)).toBe(code === 1);
    const [first, second] = await recordsIn(store);
    expect(second.checks_performed).toEqual(first.checks_performed);
  }
});

test('names the form of standard input, in words', async () => {
  const { stdout } = await verify('-', [...(await tokenFor(INDENTED)), '--explain'], SENT);
  expect(stdout).toContain(
    "data_hash is the hash of the JSON with an indent of 4; keys in the file's order.",
  );
});

test('tries a last newline both ways on data that is not JSON', async () => {
  expect((await explained('a,b', await tokenFor('a,b\n'))).hashed).toMatch(/bytes; a last newline/);
  expect((await explained('a,b\n', await tokenFor('a,b'))).hashed).toMatch(/without the last newline/);
});

test("knows Python's spelling of floats", async () => {
  const { hashed } = await explained('[102.00,0.0000001,1E16,7]', await tokenFor('[102.0, 1e-07, 1e+16, 7]'));
  expect(hashed).toMatch(/floats as Python writes them/);
});

test('gives up on large data, on too many forms and on a Merkle root, and says so', async () => {
  const token = await tokenFor('{}');
  const text = createHash('sha256').digest('hex').repeat(10_000);
  const fields = Object.fromEntries(Array.from({ length: 1000 }, (_, index) => [`f${index}`, index]));
  expect((await explained({ text: text + text }, token)).message).toMatch(/up to 1 MiB/);
  expect((await explained({ text, ...fields }, token)).message).toMatch(/smaller sample/);
  expect((await explained(SENT, await tokenFor('{}', { merkle: {} }))).message).toMatch(/Merkle/);
});
