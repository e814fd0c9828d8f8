import { existsSync, readdirSync, writeFileSync } from 'node:fs';
import { DatabaseSync } from 'node:sqlite';
import { archiveLog, generateLogKey, sealLog } from '@pctkit/core/audit';
import { createIdentity, exportIdentity } from '@pctkit/did';
import { archiveFolder, sqliteStore } from '@pctkit/sql';
import { describe, expect, test } from 'vitest';
import { pctkit, scratchFolder } from './run.ts';

const file = scratchFolder();
const ROUTE = ['--action', 'deploy:to_env', '--resource', 'https://api.example/envs/staging'];
const TERMS = ['--action', 'deploy:to_env', '--resource', 'https://api.example/envs/*', '--expires-in', '1h'];
const pcap = (...args) => pctkit(['pcap', ...args.flat()]);

async function printed(...args) {
  const { code, stdout, stderr } = await pcap(...args);
  expect(code, stdout + stderr).toBe(0);
  return stdout.trim();
}

async function party(name) {
  const identity = await createIdentity();
  const as = ['--identity', file(`${name}.json`, exportIdentity(identity))];
  const store = ['--store', file(`${name}.db`)];
  const exported = async () => file(`${name}.sigchain.json`, await printed('export', identity.did, store));
  return { did: identity.did, as, store, exported };
}

describe('pctkit pcap', { timeout: 120_000 }, () => {
  test('carries a grant from an owner, by way of a lead, to a receipt and then to its revocation', async () => {
    const [alice, lead, runner, gateway] = await Promise.all(
      ['alice', 'lead', 'runner', 'gateway'].map(party),
    );
    const bind = ['--bind', file('bind.yaml', 'context:\n  ns: ci\ngeofence: [NO]\n')];
    const root = await printed(
      'grant',
      alice.as,
      alice.store,
      '--subject',
      lead.did,
      TERMS,
      bind,
      '--ttl',
      '1h',
    );
    await printed('import', await alice.exported(), lead.store);
    const delegation = ['grant', ...lead.as, ...lead.store, '--subject', runner.did, '--parent', root];
    const widened = await pcap(delegation, '--ttl', '2h', '--json');
    expect([widened.code, widened.json().code]).toEqual([1, 'attenuation_failure']);
    const leaf = await printed(delegation, '--max-uses', '5');
    const chains = [await alice.exported(), await lead.exported()];
    for (const chain of chains)
      expect(await printed('import', chain, gateway.store)).toContain('1 new claim ');

    const present = async () =>
      file(
        'presentation.txt',
        await printed('present', leaf, runner.as, '--enforcer', gateway.did, ROUTE, '--ttl', '1h'),
      );
    const facts = ['--region', 'NO', '--context', file('context.json', { ns: 'ci' })];
    const decide = (path) =>
      pcap('verify', path, gateway.as, gateway.store, '--owner', alice.did, ROUTE, facts);
    const presentation = await present();
    expect(await printed('inspect', presentation)).toMatch(
      new RegExp(`grant_ref +${leaf}.*Not verified`, 's'),
    );
    expect(await decide(presentation)).toMatchObject({ code: 0, stdout: expect.stringMatching(/^ALLOW/) });
    expect(await decide(presentation)).toMatchObject({
      code: 1,
      stdout: expect.stringContaining('presentation_replayed'),
    });

    const receipts = ['verify', await gateway.exported(), '--issuer', gateway.did];
    expect(await printed(receipts, '--grants', chains[1], '--audit', gateway.store)).toContain(
      '1 access receipt, in agreement with their grants and the audit log.',
    );
    expect((await pcap(receipts, '--grants', chains[0])).code).toBe(1);
    expect((await pcap(receipts, '--audit', alice.store)).code).toBe(1);

    expect((await pcap('revoke', leaf, alice.as, alice.store)).stdout).toContain('grant_unavailable');
    await printed('revoke', leaf, alice.as, alice.store, '--unseen');
    await printed('import', await alice.exported(), gateway.store);
    expect(await decide(await present())).toMatchObject({
      code: 1,
      stdout: expect.stringContaining('BLOCK (revoked)'),
    });

    const log = sqliteStore(gateway.store[1]);
    const later = () => Date.now() + 86_400_000;
    await sealLog(log, { key: (await generateLogKey('gateway.example/log')).signerKey });
    await archiveLog(log, { before: later() / 1000, to: archiveFolder(file('archive')), clock: later });
    await log.close();
    const audited = [...receipts, '--audit', ...gateway.store];
    expect(await pcap(audited)).toMatchObject({ code: 2, stderr: expect.stringContaining('--archive') });
    expect(await printed(audited, '--archive', file('archive'))).toContain('in agreement with the audit log');
    for (const name of readdirSync(file('archive'))) writeFileSync(file(`archive/${name}`), '');
    expect((await pcap(audited, '--archive', file('archive'))).code).toBe(1);
  });

  test('shows co-signatures, escapes what a claim says, and names a claim that was tampered with', async () => {
    const [owner, witness] = await Promise.all(['owner', 'witness'].map(party));
    const grant = ['grant', ...owner.as, ...owner.store, '--subject', witness.did, ...TERMS];
    const ref = await printed(grant);
    await printed(grant, '--action', 'deploy\u001b[2J');
    expect(await printed('cosign', ref, witness.as, owner.store)).toContain('2 signatures');
    const path = await owner.exported();
    const shown = await printed('inspect', path);
    expect(shown).toMatch(new RegExp(`^Claim 1: ${ref}.*signatures .*${owner.did}.*${witness.did}`, 's'));
    expect(shown).not.toContain('\u001b');
    expect((await pcap('verify', path, '--issuer', witness.did)).code).toBe(1);

    const { claims } = JSON.parse(await printed('export', owner.did, owner.store));
    const tampered = file('tampered.json', [claims[0], { ...claims[1], signatures: claims[0].signatures }]);
    for (const args of [['verify'], ['import', ...witness.store]]) {
      expect(await pcap(args, tampered)).toMatchObject({
        code: 1,
        stdout: expect.stringMatching(/signature_invalid.*Claim 2/s),
      });
    }
    expect((await pcap('export', owner.did, witness.store)).stderr).toContain('has no claims');
  });

  test('answers BLOCK, with exit status 1, when the decision cannot be recorded', async () => {
    const { did, as, store } = await party('stranded');
    const ref = await printed('grant', as, store, '--subject', did, TERMS, '--ttl', '1h');
    const path = file('stranded.txt', await printed('present', ref, as, '--enforcer', did, ROUTE));
    const database = new DatabaseSync(store[1]);
    database.exec(
      "CREATE TRIGGER full BEFORE INSERT ON pctkit_records_v2 BEGIN SELECT RAISE(FAIL, 'full'); END",
    );
    database.close();
    expect(await pcap('verify', path, as, store, '--owner', did, ROUTE)).toMatchObject({
      code: 1,
      stdout: expect.stringMatching(/^BLOCK \(store_unavailable\).*Not recorded/s),
    });
  });

  test('makes no store of a mistyped path, to revoke, co-sign or delegate', async () => {
    const { did, as, store } = await party('hasty');
    const ref = await printed('grant', as, store, '--subject', did, TERMS);
    for (const args of [
      ['revoke', ref, '--unseen'],
      ['cosign', ref],
      ['grant', '--parent', ref, '--subject', did],
    ]) {
      const result = await pcap(args, as, '--store', file('hatsy.db'));
      expect(result).toMatchObject({
        code: 2,
        stdout: '',
        stderr: expect.stringContaining('Check the path'),
      });
      expect(existsSync(file('hatsy.db'))).toBe(false);
    }
  });

  test('explains a mistake, with exit status 2', async () => {
    const { did, as, store } = await party('clumsy');
    const [empty, text] = [file('empty.json', []), file('text.txt', 'hello')];
    for (const [args, message] of [
      [['grant', as, store, '--subject', did, ROUTE], 'needs --action, --resource and --expires-in'],
      [['grant', as, store, '--subject', 'bob', TERMS], 'must be a DID'],
      [['grant', '--identity', empty, store, '--subject', did, TERMS], 'empty.json'],
      [['verify', empty], 'proves nothing'],
      [['verify', empty, '--owner', did], '--owner is for a presentation'],
      [['verify', empty, store], 'only with --audit'],
      [['verify', text, '--audit'], '--audit is for a sigchain'],
      [['verify', text], 'give --identity'],
      [['verify', file('commented.json', '// Alice\n[]')], 'line 1: the JSON'],
      [['inspect', text], 'not a JWS'],
      [['inspect', file('odd.json', [null])], 'claim 1'],
      [['import', store, file('newer.json', { format: 'pctkit-sigchain', format_version: 2 })], 'Upgrade'],
    ]) {
      expect(await pcap(...args)).toMatchObject({ code: 2, stderr: expect.stringContaining(message) });
    }
  });
});
