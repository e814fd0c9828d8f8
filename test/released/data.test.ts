import { createIssuer, decodeUnverified, generateKey, hashData, memoryStore } from '@pctkit/core';
import { traceLineage, verifyChains, verifyCheckpoint } from '@pctkit/core/audit';
import { exportSigchain, verifyReceipts } from '@pctkit/pcap';
import { postgresStore } from '@pctkit/sql';
import { describe, expect, test } from 'vitest';
import { DATABASES, restore } from '../formats/restore.ts';
import { enforcer, owner } from '../pcap/parties.ts';
import { postgresDatabases } from '../stores/databases.ts';
import { all, closedAfterTest, PATIENT } from '../stores/fixtures.ts';
import { ownStore } from './own-store.ts';
import { PAYLOADS, PSEUDONYMISE } from './payloads.ts';
import { FOLDER, sampleJson } from './samples.ts';
import { CLAIMS, clock, firstDay, ISSUER, SECOND_DAY, secondDay, USE, verifierOn } from './service.ts';

async function expectToGoOn(store, kept) {
  expect((await all(store.records())).map((record) => JSON.stringify(record))).toEqual(kept.records);
  expect(await secondDay(store, kept)).toEqual(SECOND_DAY);

  const checkpoint = await verifyCheckpoint(kept.checkpoint, { issuers: { [ISSUER]: { jwks: kept.jwks } } });
  const records = kept.records.length + Object.values(SECOND_DAY).flat().length;
  expect(await verifyChains(store.records(), { checkpoint })).toMatchObject({ ok: true, records });

  const [, parent, child] = kept.calls.pct.map(([, token]) => decodeUnverified(token).payload.pct_id);
  expect((await traceLineage(store, child)).map(({ pct_id }) => pct_id)).toEqual([parent, child]);
  const evidence = {
    enforcer: enforcer.did,
    grants: [await exportSigchain(store, owner.did)],
    records: store.records(),
  };
  expect(await verifyReceipts(await exportSigchain(store, enforcer.did), evidence)).toHaveLength(2);
}

describe.each(DATABASES)('a %s database of the release, through %s,', (name, driver, start) => {
  const databases = start(driver);

  test('keeps every record, mark, count and revocation, and serves on', async () => {
    await expectToGoOn((await restore(FOLDER, name, databases)).open(), sampleJson(name));
  });
});

describe('a PostgreSQL database of the release', () => {
  const databases = postgresDatabases();

  test("serves on under the release's narrowest grants", async () => {
    const database = await restore(FOLDER, 'postgres', databases);
    const [{ schema }] = await database.execute('SELECT current_schema() AS schema');
    await database.execute(`
      CREATE ROLE service;
      GRANT USAGE ON SCHEMA ${schema} TO service;
      GRANT SELECT ON pctkit_schema TO service;
      GRANT SELECT, INSERT ON pctkit_records, pctkit_flags, pctkit_log_entries, pctkit_log_tags TO service;
      GRANT SELECT, INSERT, UPDATE, DELETE ON pctkit_quotas TO service`);
    const url = new URL(database.url);
    url.searchParams.set('options', `-c search_path=${schema} -c role=service`);
    const pool = database.pool({ connectionString: url.href });
    await expect(pool.query('DELETE FROM pctkit_records')).rejects.toThrow('permission denied');
    await expectToGoOn(closedAfterTest(postgresStore(pool, PATIENT)), sampleJson('postgres'));
  });
});

test("a user's own store, with the released methods alone, serves all three schemes", async () => {
  const store = ownStore();
  await expectToGoOn(store, await firstDay(store, await generateKey()));
});

describe('what the release signed', () => {
  const { jwks, tokens, proof, pseudonymised } = sampleJson('tokens');
  const verifier = verifierOn(memoryStore(), jwks);

  test.each(Object.keys(PAYLOADS))('still verifies, and still hashes alike: %s', async (name) => {
    const { data, format, merkle, claims } = PAYLOADS[name];
    const result = await verifier.verify({ token: tokens[name], data, format, ...USE });
    expect(result).toMatchObject({ decision: 'ALLOW', reasons: [] });
    const { data_hash } = await hashData({ data, format, merkle, algorithm: claims?.hash_algorithm });
    expect(data_hash).toBe(result.claims.data_hash);
  });

  test('still verifies chunk by chunk', async () => {
    const chunk = new TextEncoder().encode('efgh');
    expect((await verifier.verifyChunk({ token: tokens.merkle, chunk, proof, ...USE })).decision).toBe(
      'ALLOW',
    );
  });

  test('still gets the same pseudonyms', async () => {
    const issuer = createIssuer({ id: ISSUER, key: await generateKey(), defaults: CLAIMS, clock });
    const { token } = await issuer.issue({ json: PSEUDONYMISE.json });
    const own = verifierOn(memoryStore(), await issuer.jwks());
    const { transformed } = await own.verify({ token, issuer, ...USE, ...PSEUDONYMISE });
    expect(new TextDecoder().decode(transformed.data)).toBe(pseudonymised);
  });
});
