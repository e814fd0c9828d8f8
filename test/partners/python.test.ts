import { execFile, execFileSync, spawnSync } from 'node:child_process';
import { generateKeyPairSync } from 'node:crypto';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { createVerifier, memoryStore } from '@pctkit/core';
import { requirePct } from '@pctkit/express';
import express from 'express';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { serve } from '../frameworks/setup.ts';

const ROOT = join(import.meta.dirname, '../..');
const PAGE = readFileSync(join(ROOT, 'docs/partners.md'), 'utf8');
const CLINIC = 'https://clinic.example';
const USE = { action: 'process', purpose: 'clinical_analytics' };

const runs = (program, ...args) => spawnSync(program, args).status === 0;
// Debian's packages serve its own interpreter, which may not be the first on PATH.
const python = ['/usr/bin/python3', 'python3'].find((path) => runs(path, '-c', 'import jwt, cryptography'));
const hasTools = python && runs('jq', '--version');

/** Prints a token for each slip, made from the page's own. */
const SLIPS = `
import base64, hashlib, json, subprocess, jwt
from cryptography.hazmat.primitives.serialization import load_pem_private_key
from issuer import issue

pem, body = open("key.pem").read(), open("visit.json", "rb").read()
key, good, record = load_pem_private_key(pem.encode(), None), issue(body, pem), json.loads(body)
claims = jwt.decode(good, options={"verify_signature": False})
HEADER = {"typ": "PCT", "pct_version": "0.1"}
sign = lambda header=HEADER, **more: jwt.encode({**claims, **more}, key, "RS256", {"kid": "clinic-1", **header})
hashed = lambda text: sign(data_hash=base64.urlsafe_b64encode(hashlib.sha256(text.encode()).digest()).decode())
jq = lambda *flags: subprocess.check_output(["jq", *flags, ".", "visit.json"]).decode()
tight = {"separators": (",", ":"), "sort_keys": True}

print(json.dumps({
    "padded hash": hashed(body.decode()),
    "hex": sign(data_hash=hashlib.sha256(body).hexdigest()),
    "typ": sign({"pct_version": "0.1"}),
    "version in payload": sign({"typ": "PCT"}, pct_version="0.1"),
    "version as number": sign({**HEADER, "pct_version": 0.1}),
    "milliseconds": sign(**{name: claims[name] * 1000 for name in ["issued_at", "valid_from", "expires_at"]}),
    "expiry in milliseconds": sign(expires_at=claims["expires_at"] * 1000),
    "slash": sign(issuer=claims["issuer"] + "/"),
    "padded parts": ".".join(part + "=" * (-len(part) % 4) for part in good.split(".")),
    "dumps": hashed(json.dumps(record)),
    "dumps sorted": hashed(json.dumps(record, sort_keys=True)),
    "dumps tight": hashed(json.dumps(record, **tight)),
    "float": hashed(json.dumps({**record, "weight": 102.0}, ensure_ascii=False, **tight)),
    "jq -cS": hashed(jq("-cS")),
    "jq": hashed(jq()),
    "hex of dumps": sign(data_hash=hashlib.sha256(json.dumps(record).encode()).hexdigest()),
    "other data": hashed(json.dumps({**record, "visit": 18})),
}))
`;
const BODY = '{"weight":102,"patient":{"name":"Zoë \\"Z\\" 🙂","9":[],"10":[0.5,null]},"visit":17}';

describe.skipIf(!hasTools && !process.env.PCTKIT_REQUIRE_PYTHON)('a partner who writes Python', () => {
  const { privateKey, publicKey } = generateKeyPairSync('rsa', { modulusLength: 2048 });
  const jwks = { keys: [{ ...publicKey.export({ format: 'jwk' }), kid: 'clinic-1' }] };
  let cwd: string;
  let tokens: Record<string, string>;

  beforeAll(() => {
    expect(hasTools, 'Install python3-jwt, python3-cryptography and jq.').toBe(true);
    cwd = mkdtempSync(join(tmpdir(), 'pctkit-partner-'));
    const files = {
      'issuer.py': /```python\n(.*?)```/s.exec(PAGE)[1],
      'key.pem': privateKey.export({ type: 'pkcs8', format: 'pem' }),
      'jwks.json': JSON.stringify(jwks),
      'visit.json': BODY,
    };
    for (const [name, content] of Object.entries(files)) writeFileSync(join(cwd, name), content);
    tokens = JSON.parse(execFileSync(python, ['-c', SLIPS], { cwd, encoding: 'utf8' }));
  });
  afterAll(() => cwd && rmSync(cwd, { recursive: true }));

  function route() {
    const verifier = createVerifier({ issuers: { [CLINIC]: { jwks } }, region: 'GB', store: memoryStore() });
    const guard = requirePct({ verifier, ...USE });
    return serve(express().post('/', guard, express.json(), (req, res) => res.json(req.body)));
  }

  test("gets through a guarded route with the manual's issuer", async () => {
    const options = { cwd, env: { ...process.env, no_proxy: '*' } };
    const { stdout } = await promisify(execFile)(python, ['issuer.py', await route(), 'key.pem'], options);
    expect(JSON.parse(stdout)).toEqual({ patient: 'Zoë', weight: 102, visit: 17 });
  });

  async function send(slip) {
    const headers = { 'content-type': 'application/json', 'pct-token': tokens[slip] };
    return (await fetch(await route(), { method: 'POST', headers, body: BODY })).json();
  }

  test('may leave the padding on data_hash', async () => {
    expect(await send('padded hash')).toEqual(JSON.parse(BODY));
  });

  test.each([
    ['hex', 'data_integrity_failure', /in hex.*base64url/],
    ['typ', 'token_malformed', /"typ": "PCT" in its header/],
    ['version in payload', 'version_unsupported', /string "0.1" in its header, not its payload/],
    ['version as number', 'version_unsupported', /string "0.1" in its header/],
    ['milliseconds', 'token_not_yet_valid', /milliseconds.*seconds since 1970/],
    ['expiry in milliseconds', 'token_not_yet_valid', /"expires_at" looks like milliseconds/],
    ['slash', 'issuer_untrusted', /ends in a slash/],
    ['padded parts', 'token_malformed', /"=" padding/],
  ])('is refused for a slip, and told which: %s', async (slip, code, reason) => {
    expect(await send(slip)).toMatchObject({ code, decision_reasons: [expect.stringMatching(reason)] });
  });

  const SPACES = "spaces after commas and colons (json.dumps's default)";
  const ESCAPES = '\\u escapes (ensure_ascii)';
  const NEWLINE = 'a last newline (as jq and echo add)';
  const UNSORTED = "keys in the file's order";

  test.each([
    ['dumps', [SPACES, UNSORTED, ESCAPES], 'base64url'],
    ['dumps sorted', [SPACES, 'sorted keys', ESCAPES], 'base64url'],
    ['dumps tight', ['no spaces', 'sorted keys', ESCAPES], 'base64url'],
    ['float', ['no spaces', 'sorted keys', 'whole numbers as floats (102.0) in "weight"'], 'base64url'],
    ['jq -cS', ['no spaces', 'sorted keys', NEWLINE], 'base64url'],
    ['jq', ["an indent of 2 (jq's default)", UNSORTED, NEWLINE], 'base64url'],
    ['hex of dumps', [SPACES, UNSORTED, ESCAPES], 'hex'],
    ['other data', null, null],
  ])('learns from verify --explain what was hashed: %s', (slip, traits, encoding) => {
    writeFileSync(join(cwd, 'visit.json.pct'), tokens[slip]);
    const line = /^pctkit (verify.*?)\n```/ms.exec(PAGE)[1].split(/[\s\\]+/);
    const argv = [join(ROOT, 'packages/cli/dist/bin.js'), ...line, '--store', 'audit.db', '--json'];
    const { status, stdout } = spawnSync(process.execPath, argv, { cwd, encoding: 'utf8' });
    const explanation = { hashed: traits && `the JSON with ${traits.join('; ')}`, encoding };
    expect([status, JSON.parse(stdout)]).toMatchObject([1, { code: 'data_integrity_failure', explanation }]);
  });
});
