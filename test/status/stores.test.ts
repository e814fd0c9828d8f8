import { fork } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { syncWithdrawals, withdraw } from '@pctkit/core';
import { describe, expect, onTestFinished, test } from 'vitest';
import { d1Databases, postgresDatabases, sqliteDatabases } from '../stores/databases.ts';
import { PATIENT } from '../stores/fixtures.ts';
import { ofRelease } from '../stores/release.ts';
import { CLAIMS, CLINIC, entryOf, json, KEY, LAB, publisher, reader, statusesIn } from './parties.ts';

function passesWithdrawalsOn(databases) {
  test.each([
    ['schema 2', databases],
    ['schema 1', ofRelease(databases)],
  ])("syncs and publishes on %s, and serves another writer's changes", async (_name, of) => {
    const database = await of.create();
    const clinic = publisher();
    const { clock } = clinic;
    const lab = publisher({ id: LAB, store: database.open(), clock, ...PATIENT });
    const record = await clinic.issue();
    const { claims } = await reader(clinic, {}, { store: lab.store, ...PATIENT }).verify(record);
    const { idx, uri } = entryOf(await lab.issuer.derive(claims, { json, transformation: 'aggregation' }));
    const { verifier } = reader(clinic, {}, { store: database.open(), ...PATIENT });
    clock.advance(100);
    await syncWithdrawals({ verifier });
    expect(await statusesIn(lab.fetch(uri))).toEqual({});

    await withdraw({ store: clinic.store, issuer: CLINIC, subjectId: 'ann', clock });
    await syncWithdrawals({ verifier });
    expect(await statusesIn(lab.fetch(uri))).toEqual({ [idx]: 1 });
  });
}

function sharesNoEntry(databases) {
  test('two processes that take entries at once share none', async () => {
    const database = await databases.create();
    const options = { id: CLINIC, key: KEY, defaults: CLAIMS, statusUrl: `${CLINIC}/status/` };
    const settings = JSON.stringify({ ...database.address, options, count: 40 });
    const takers = [1, 2].map(() =>
      fork(join(import.meta.dirname, 'taker.ts'), [settings], { execArgv: [] }),
    );
    onTestFinished(() => {
      for (const taker of takers) taker.kill();
    });
    const answers = () => Promise.all(takers.map((taker) => once(taker, 'message')));
    await answers();
    for (const taker of takers) taker.send('go');
    const entries = (await answers()).flatMap(([taken]) => taken);
    expect(new Set(entries.map(({ idx, uri }) => `${idx} ${uri}`)).size).toBe(80);

    const uris = new Set(entries.map(({ uri }) => uri));
    expect(uris.size).toBeGreaterThanOrEqual(3);
    const clinic = publisher({ store: database.open(), ...PATIENT });
    await withdraw({ store: clinic.store, issuer: CLINIC, subjectId: 'ann', ...PATIENT });
    for (const uri of uris) {
      const own = entries.filter((entry) => entry.uri === uri);
      expect(await statusesIn(clinic.fetch(uri))).toEqual(Object.fromEntries(own.map(({ idx }) => [idx, 1])));
    }
  });
}

describe('SQLite', () => {
  const databases = sqliteDatabases('node:sqlite');
  passesWithdrawalsOn(databases);
  sharesNoEntry(databases);
});

describe('PostgreSQL', () => {
  const databases = postgresDatabases();
  passesWithdrawalsOn(databases);
  sharesNoEntry(databases);
});

describe('D1', () => passesWithdrawalsOn(d1Databases()));
