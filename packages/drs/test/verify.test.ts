import { memoryStore } from '@pctkit/core';
import { decodeJws } from '@pctkit/did/internal';
import * as fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { hashOf } from '../src/hash/hash.ts';
import { encodeBundle, verifyBundle } from '../src/index.ts';
import {
  ARGS,
  alice,
  bob,
  callOf,
  carol,
  gate,
  NOW,
  outcome,
  resigned,
  rootOf,
  subOf,
  TRUST,
} from './parties.ts';

const policy = { allowed_tools: ['search'], max_cost_usd: 5, max_calls: 1 };
const root = await rootOf({ policy });
const single = await callOf(root);
const bundle = await callOf(await subOf(root, { policy }));
const rootClaims = decodeJws(root[0]).payload;
const callClaims = decodeJws(single.invocation).payload;

/** A one-hop bundle that is truly signed, whatever its claims are. */
async function withClaims(receiptChanges, callChanges = {}) {
  const jwt = await resigned(alice, root[0], receiptChanges);
  const invocation = await resigned(bob, single.invocation, { dr_chain: [hashOf(jwt)], ...callChanges });
  return { ...single, receipts: [jwt], invocation };
}
const consentWith = (changes) => ({ drs_consent: { ...rootClaims.drs_consent, ...changes } });

test('every required field is required', async () => {
  const outcomes = new Set();
  for (const name of Object.keys(rootClaims).filter((name) => name !== 'prev_dr_hash')) {
    outcomes.add(await outcome(await withClaims({ [name]: undefined })));
  }
  for (const name of Object.keys(rootClaims.drs_consent)) {
    outcomes.add(await outcome(await withClaims(consentWith({ [name]: undefined }))));
  }
  for (const name of Object.keys(callClaims))
    outcomes.add(await outcome(await withClaims({}, { [name]: undefined })));
  expect([...outcomes]).toEqual(['receipt_invalid']);
});

test.each([
  [{ drs_v: '4' }],
  [{ drs_type: 'invocation-receipt' }],
  [{ aud: 'bob' }],
  [{ cmd: '' }],
  [{ nbf: 1.5 }],
  [{ exp: '9' }],
  [{ jti: 'inv:1' }],
  [{ prev_dr_hash: 'sha256:1' }],
  [{ drs_root_type: 'robot' }],
  [{ drs_status_list_index: -1 }],
  [{ policy: [] }],
  [{ policy: { max_cost_usd: '5' } }],
  [{ policy: { max_calls: 1.5 } }],
  [{ policy: { allowed_tools: 'search' } }],
  [consentWith({ method: 'nod' })],
  [consentWith({ timestamp: 'today' })],
  [consentWith({ policy_hash: 'x' })],
  [consentWith({ locale: 'en_GB' })],
  [{ drs_regulatory: { risk_level: 'low' } }],
  [{ drs_regulatory: { retention_days: -1 } }],
  [{}, { args: [] }],
  [{}, { iat: -1 }],
  [{}, { dr_chain: [7] }],
  [{}, { jti: 'dr:1' }],
  [{}, { tool_server: 'tools' }],
])('%j %j is invalid', async (receipt, call = {}) => {
  expect(await outcome(await withClaims(receipt, call))).toBe('receipt_invalid');
});

test.each([
  [{ jti: 'dr:1' }],
  [{ prev_dr_hash: undefined }],
  [consentWith({ session_id: '1' })],
  [{}, { jti: 'inv:1' }],
  [{}, { tool_server: 'mcp://tools' }],
])("the reference's form %j %j passes unless strict, seen before or not", async (receipt, call = {}) => {
  const given = await withClaims(receipt, call);
  const toolServer = call.tool_server ?? TRUST.toolServer;
  expect(await outcome(given, { toolServer })).toBe('ALLOW');
  expect(await outcome(given, { toolServer, strict: true })).toBe('receipt_invalid');
});

test.each(['max_tokens', '__proto__', 'constructor'])('the unknown policy field %s fails', async (name) => {
  expect(await outcome(await withClaims({ policy: JSON.parse(`{"${name}":1}`) }))).toBe('policy_violation');
});

test('a receipt has one spelling, so its count of calls cannot be started afresh', async () => {
  const jwt = root[0].slice(0, -1) + String.fromCharCode(root[0].charCodeAt(root[0].length - 1) + 1);
  expect(Buffer.from(jwt.split('.')[2], 'base64url')).toEqual(
    Buffer.from(root[0].split('.')[2], 'base64url'),
  );
  expect(await outcome(await callOf([jwt]))).toBe('signature_invalid');
});

test('a seen chain is held to the trust of each verifier', async () => {
  expect(await outcome(bundle)).toBe('ALLOW');
  for (const roots of [[bob.did], () => 'yes', () => [carol.did], async () => false]) {
    expect(await outcome(bundle, { roots })).toBe('root_untrusted');
  }
  expect(await outcome(bundle, { roots: () => [alice.did] })).toBe('ALLOW');
  expect(await outcome(bundle, { command: '/reports' })).toBe('command_mismatch');
  expect(await outcome({ ...bundle, receipts: bundle.receipts.slice(1) })).toBe('receipt_invalid');
});

test("a seen chain of did:key issuers is held to a verifier's own did:key method", async () => {
  expect(await outcome(bundle)).toBe('ALLOW');
  const key = vi.fn(() => undefined);
  expect(await outcome(bundle, { dids: { methods: { key } } })).toBe('did_unresolvable');
  expect(key.mock.calls).toEqual([[alice.did]]);
});

test('a seen chain does not stand in for one that only ends as it does', async () => {
  expect(await outcome(bundle)).toBe('ALLOW');
  const swapped = { ...bundle, receipts: [...(await rootOf({ policy })), bundle.receipts[1]] };
  for (const given of [swapped, encodeBundle(swapped)])
    expect(await outcome(given)).toBe('chain_hash_mismatch');
  expect(await outcome(encodeBundle({ ...bundle, bundle_version: '3.0' }))).toBe('bundle_incomplete');
});

test.each(['', 'x', 'xx'])(
  'the header of a seen chain is held to each of its characters (%j)',
  async (pad) => {
    const header = encodeBundle(await callOf(bundle.receipts, { ...ARGS, pad }));
    for (let time = 0; time < 2; time++) expect(await outcome(header)).toBe('ALLOW');
    const outcomes = new Set();
    const invocationEnd = Math.floor((Buffer.from(header, 'base64url').indexOf('","receipts"') * 4) / 3);
    for (let at = 0; at < header.length; at += at < 60 || Math.abs(at - invocationEnd) < 50 ? 1 : 37) {
      for (const other of [header[at] === 'A' ? 'B' : 'A', '']) {
        outcomes.add(await outcome(header.slice(0, at) + other + header.slice(at + 1)));
      }
    }
    expect(outcomes).toContain('bundle_incomplete');
    expect(outcomes).not.toContain('ALLOW');
  },
);

test('two pieces of base64 do not pass for the header of a seen chain', async () => {
  for (const pad of ['', 'x', 'xx']) {
    const header = encodeBundle(await callOf(bundle.receipts, { ...ARGS, pad }));
    for (let time = 0; time < 2; time++) expect(await outcome(header)).toBe('ALLOW');
    const json = Buffer.from(header, 'base64url');
    for (const lead of [0, 1, 2]) {
      const cut = json.indexOf('","receipts"') + lead;
      const joined = json.subarray(0, cut).toString('base64url') + json.subarray(cut).toString('base64url');
      expect(await outcome(joined)).toBe(joined === header ? 'ALLOW' : 'bundle_incomplete');
    }
  }
});

test('an escalation is refused each time that its chain is seen', async () => {
  const wider = await resigned(bob, bundle.receipts[1], { policy: { ...policy, max_cost_usd: 6 } });
  const header = encodeBundle(await callOf([root[0], wider]));
  for (let time = 0; time < 3; time++) expect(await outcome(header)).toBe('policy_escalation');
});

test('an invocation names every receipt, and no more', async () => {
  for (const dr_chain of [[], [...callClaims.dr_chain, ...callClaims.dr_chain]]) {
    expect(await outcome(await withClaims({}, { dr_chain }))).toBe('dr_chain_mismatch');
  }
});

test.each([
  [{ estimated_cost_usd: undefined }, 'policy_violation'],
  [{ write_access: true }, 'policy_violation'],
  [{ tool: 'erase' }, 'policy_violation'],
  [{ cost: 9 }, 'facts_unavailable'],
  [undefined, 'ALLOW'],
])('the facts %o give %s', async (facts, expected) => {
  expect(await outcome(bundle, { facts: () => facts })).toBe(expected);
});

test("a fact that is undefined does not hide the caller's own flag", async () => {
  const asking = await callOf(root, { ...ARGS, pii_access: true });
  expect(await outcome(asking, { facts: () => ({ pii_access: undefined }) })).toBe('policy_violation');
});

test('evidence is judged at the time asked, and against the arguments given', async () => {
  const later = { clock: () => (NOW + 86_400) * 1000 };
  expect(await outcome(bundle, later)).toBe('receipt_expired');
  expect(await outcome(bundle, { ...later, at: 'invocation', args: ARGS })).toBe('ALLOW');
  expect(await outcome(bundle, { at: NOW + 301 })).toBe('invocation_stale');
  expect(await outcome(bundle, { args: { ...ARGS, more: 1 } })).toBe('binding_mismatch');
});

test('checking evidence is recorded as such, and spends nothing', async () => {
  const { store, send } = gate();
  const { auditId } = await verifyBundle(bundle, { ...TRUST, store });
  const { value } = await store.records()[Symbol.asyncIterator]().next();
  expect(value).toMatchObject({ audit_id: auditId, decision: 'ALLOW', details: { mode: 'offline' } });
  expect(await send(bundle)).toBe('ALLOW');
  expect(await outcome(bundle, { store: { ...memoryStore(), append: vi.fn().mockRejectedValue(1) } })).toBe(
    'store_unavailable',
  );
});

test("a record keeps a sub-delegation's regulatory metadata, by its place in the chain", async () => {
  const { store, send } = gate();
  const regulatory = { risk_level: 'high' };
  expect(await send(await callOf(await subOf(root, { policy, regulatory })))).toBe('ALLOW');
  const { value } = await store.records()[Symbol.asyncIterator]().next();
  expect(value.details.drs_regulatory_by_receipt).toEqual([null, regulatory]);
});

const edits = fc.tuple(fc.nat(), fc.nat(4), fc.string({ maxLength: 3 }));
function edited(text, [place, cut, insert]) {
  const at = place % text.length;
  return text.slice(0, at) + insert + text.slice(at + cut);
}
const REFUSED = /^(?:bundle|receipt|signature|invalid|did|issuer|subject|command|chain|dr|root|tool)_/;

test('a mutated bundle is refused by name', async () => {
  const decoded = (part) => Buffer.from(part, 'base64url').toString();
  const property = fc.asyncProperty(
    fc.nat(2),
    fc.nat(2),
    fc.boolean(),
    edits,
    async (which, place, inJson, edit) => {
      const jwts = [...bundle.receipts, bundle.invocation];
      const parts = jwts[which].split('.');
      const part = parts[place];
      parts[place] = inJson
        ? Buffer.from(edited(decoded(part), edit)).toString('base64url')
        : edited(part, edit);
      fc.pre(parts[place] !== part);
      const [first, second, invocation] = jwts.with(which, parts.join('.'));
      expect(await outcome(encodeBundle({ ...bundle, receipts: [first, second], invocation }))).toMatch(
        REFUSED,
      );
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 600 });
}, 120_000);

test('a mutated header is refused by name, unless it is still the same bundle', async () => {
  const text = JSON.stringify(bundle);
  const property = fc.asyncProperty(edits, async (edit) => {
    const changed = edited(text, edit);
    const result = await outcome(Buffer.from(changed).toString('base64url'));
    if (result === 'ALLOW') expect(JSON.parse(changed)).toMatchObject(bundle);
    else expect(result).toMatch(REFUSED);
  });
  await fc.assert(property, { seed: 1, numRuns: 400 });
}, 120_000);

test('any value, as a bundle or in one, is refused by name', async () => {
  const member = fc.constantFrom(undefined, ...Object.keys(bundle));
  const property = fc.asyncProperty(member, fc.anything(), async (name, value) => {
    expect(await outcome(name ? { ...bundle, [name]: value } : value)).toMatch(REFUSED);
  });
  await fc.assert(property, { seed: 1, numRuns: 400 });
}, 120_000);

test('any truly signed claim gets a decision and a record', async () => {
  const names = fc.constantFrom(
    ...Object.keys({ ...rootClaims, ...callClaims }),
    'drs_regulatory',
    'drs_status_list_index',
  );
  const property = fc.asyncProperty(
    names,
    fc.jsonValue({ maxDepth: 2 }),
    fc.boolean(),
    async (name, value, inCall) => {
      const given = await withClaims(inCall ? {} : { [name]: value }, inCall ? { [name]: value } : {});
      const { auditId } = await verifyBundle(given, { ...TRUST, store: memoryStore() });
      expect(auditId).toBeTypeOf('string');
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 300 });
}, 120_000);
