import { existsSync, readFileSync, statSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { createIdentity, importIdentity } from '@pctkit/did';
import { describePolicy, publishStatusList } from '@pctkit/drs';
import { sqliteStore } from '@pctkit/sql';
import { expect, test, vi } from 'vitest';
import { pctkit, scratchFolder } from './run.ts';

vi.setConfig({ testTimeout: 60_000 });

const file = scratchFolder();
const NOW = Date.UTC(2026, 2, 1, 12);
const run = (argv, now = NOW) => pctkit(argv, { clock: () => now });
const sample = (name) => fileURLToPath(new URL(`../../../test/formats/v1/${name}`, import.meta.url));

async function output(...argv) {
  const { code, stdout, stderr } = await run(argv);
  expect(code, stderr).toBe(0);
  return stdout.trim();
}

const [alice, bob, carol] = await Promise.all(
  ['alice', 'bob', 'carol'].map((name) => output('did', 'new', file(name))),
);
const server = 'did:web:tools.example';
const policy = { allowed_tools: ['search'], max_cost_usd: 5 };
const asRoot = [
  'drs',
  'delegate',
  '--identity',
  file('alice'),
  '--to',
  bob,
  '--policy',
  file('policy.json', policy),
];
const asHuman = [...asRoot, '--ttl', '1h', '--consent', 'api-delegation'];
const root = file('root.json', await output(...asHuman));
const asChild = (text) => [
  'drs',
  'delegate',
  '--identity',
  file('bob'),
  '--to',
  carol,
  '--parent',
  root,
  '--policy',
  file('less.yaml', text),
];
const chain = file('chain.json', await output(...asChild('allowed_tools: [search]\nmax_cost_usd: 1')));
const args = file('args.json', { tool: 'search', estimated_cost_usd: 1 });
const invoking = (under, who) => [
  'drs',
  'invoke',
  under,
  '--identity',
  file(who),
  '--tool-server',
  server,
  '--args',
  args,
];
const header = await output(...invoking(chain, 'carol'));
const bundle = file('bundle.txt', header);
const verifying = (path, ...more) => [
  'drs',
  'verify',
  path,
  '--root',
  alice,
  '--tool-server',
  server,
  ...more,
];

test('--sub-commands lets a chain narrow its command, where it is signed and where it is checked', async () => {
  const narrowing = [
    ...asChild('allowed_tools: [search]\nmax_cost_usd: 1'),
    '--command',
    '/mcp/tools/call/a',
  ];
  expect((await run(narrowing)).stderr).toContain('command_mismatch');
  const narrow = file('narrow.json', await output(...narrowing, '--sub-commands'));
  const call = file(
    'narrow.txt',
    await output(...invoking(narrow, 'carol'), '--command', '/mcp/tools/call/a/b'),
  );
  expect(await output('drs', 'inspect', call)).toMatch(/cmd +\/mcp\/tools\/call\/a\n[\s\S]*cmd +\S+\/a\/b\n/);
  const checking = verifying(call, '--store', file('narrow.db'));
  expect((await run(checking)).stdout).toContain('BLOCK (command_mismatch');
  expect(await output(...checking, '--sub-commands')).toContain('ALLOW');
});

test('did new saves an identity for its owner alone, and never overwrites one', async () => {
  expect((await run(['did', 'new', file('alice')])).stderr).toContain('already exists');
  expect((await importIdentity(readFileSync(file('alice')))).did).toBe(alice);
  if (process.platform !== 'win32') expect(statSync(file('alice')).mode & 0o777).toBe(0o600);
  const document = await output('did', 'new', file('server'), '--did', server, '--document');
  expect(JSON.parse(document).id).toBe(server);
  expect(document).not.toContain(JSON.parse(readFileSync(file('server'), 'utf8')).key.d);
});

test('delegate shows the text whose hash the consent holds', async () => {
  const { text, policy_hash } = describePolicy(policy);
  const { stdout, stderr } = await run(asHuman);
  const { receipts } = JSON.parse(await output('drs', 'inspect', file('shown.json', stdout), '--json'));
  expect([stderr, receipts[0].claims.drs_consent.policy_hash]).toEqual([`${text}\n`, policy_hash]);
});

test.each([
  ['an escalation', () => asChild('allowed_tools: [search]\nmax_cost_usd: 6'), 'policy_escalation'],
  ['a misspelt limit', () => asChild('max_cost: 1'), 'has no "max_cost"'],
  ['a root with no end', () => asRoot, '--ttl'],
  ['a human root with no consent', () => [...asRoot, '--standing'], '--consent'],
  ["another's chain", () => invoking(chain, 'bob'), 'issuer_audience_gap'],
  ['an identity for a chain', () => invoking(file('bob'), 'bob'), 'is not a chain'],
  ['a chain for a bundle', () => verifying(chain), 'pctkit drs invoke'],
  ['a hop that is not there', () => ['drs', 'revoke', chain, '--hop', '3'], 'has 2 receipts'],
  ['an id with no issuer', () => ['drs', 'revoke', '--jti', 'dr:1'], '--issuer'],
])('%s is an error that names the cause', async (_name, argv, words) => {
  expect(await run(argv())).toMatchObject({ code: 2, stdout: '', stderr: expect.stringContaining(words) });
});

test('verify reads a bundle however it was saved, as often as asked', async () => {
  const wrapped = `\ufeffX-DRS-Bundle: ${header.replace(/.{76}/g, '$&\r\n')}\r\n`;
  const asJson = await output(...invoking(chain, 'carol'), '--json');
  for (const path of [
    bundle,
    bundle,
    file('w.txt', Buffer.from(wrapped, 'utf16le')),
    file('b.json', asJson),
  ]) {
    expect(await output(...verifying(path, '--args', args, '--strict'))).toMatch(/^ALLOW.*Recorded in/s);
  }
});

test('verify exits 1 on a refusal, and judges old evidence at its own time', async () => {
  const later = NOW + 86_400_000;
  expect(await run(verifying(bundle), later)).toMatchObject({
    code: 1,
    stdout: expect.stringContaining('receipt_expired'),
  });
  expect((await run(verifying(bundle, '--at', 'invocation'), later)).code).toBe(0);
  expect((await run(verifying(bundle, '--args', file('other.json', {}), '--json'))).json().code).toBe(
    'binding_mismatch',
  );
});

test("inspect draws the chain with each hop's limits", async () => {
  const names = (text) =>
    text
      .replace(alice, 'ALICE')
      .replace(bob, 'BOB')
      .replace(carol, 'CAROL')
      .replace(/(dr|inv):\S+/g, 'ID');
  expect(names(await output('drs', 'inspect', bundle))).toBe(`NOT VERIFIED: this is only what the file says.

ALICE (human), /mcp/tools/call
└─ 1. delegates to BOB
   │  allowed_tools  ["search"]
   │  max_cost_usd   5
   │  valid          2026-03-01 12:00:00 UTC to 2026-03-01 13:00:00 UTC
   │  jti            ID
   │  consent        api-delegation at 2026-03-01T12:00:00.000Z
   └─ 2. delegates to CAROL
      │  allowed_tools  ["search"]
      │  max_cost_usd   1
      │  valid          2026-03-01 12:00:00 UTC to 2026-03-01 13:00:00 UTC
      │  jti            ID
      └─ calls did:web:tools.example
            args    {"estimated_cost_usd":1,"tool":"search"}
            signed  2026-03-01 12:00:00 UTC
            jti     ID`);
});

test('revoke ends a chain in an existing store, and in the list published from it', async () => {
  const listed = file('listed.json', await output(...asHuman, '--status-index', '7'));
  const call = file('call.txt', await output(...invoking(listed, 'bob')));
  const path = file('server.db');
  const codeUnder = async (list, ...more) =>
    (await run(verifying(call, '--status-list', `${alice}=${list}`, '--json', ...more))).json().code;

  expect([(await run(['drs', 'revoke', listed, '--store', path])).code, existsSync(path)]).toEqual([
    2,
    false,
  ]);
  expect(await codeUnder('store', '--store', path)).toBeUndefined();
  await output('drs', 'revoke', listed, '--store', path);
  expect(await codeUnder('store', '--store', path)).toBe('receipt_revoked');

  const store = sqliteStore(path);
  const list = file('list.json', await publishStatusList({ store, issuer: alice, clock: () => NOW }));
  await store.close();
  expect(await codeUnder(list)).toBe('receipt_revoked');
});

test('the version 1 identity and chain still make a bundle that verifies', async () => {
  const { did } = await createIdentity({ seed: '01'.repeat(32) });
  const argv = [
    'drs',
    'invoke',
    sample('drs-chain.json'),
    '--identity',
    sample('identity.json'),
    '--tool-server',
    server,
    '--args',
    args,
  ];
  expect(await output(...verifying(file('old.txt', await output(...argv)), '--root', did))).toMatch(/^ALLOW/);
});
