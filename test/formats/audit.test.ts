import { readFileSync } from 'node:fs';
import { traceLineage, verifyChains, verifyCheckpoint } from '@pctkit/core/audit';
import { describe, expect, it } from 'vitest';
import { all, entry } from '../stores/fixtures.ts';
import { DATABASES, restore } from './restore.ts';

const sample = (name) => new URL(`v1/audit/${name}`, import.meta.url);
const text = (name) => readFileSync(sample(name), 'utf8');
const issuers = { 'https://issuer.test': { jwks: text('checkpoint.jwks') } };
const checkpointOf = (name) => verifyCheckpoint(text(`${name}.checkpoint`), { issuers });

describe.each(DATABASES)('a version 1 %s store, through %s,', (name, driver, start) => {
  const databases = start(driver);

  it('opens whole, verifies and can grow', async () => {
    const store = (await restore('v1/audit', name, databases)).open();
    const checkpoint = await checkpointOf(name);
    expect(await store.heads()).toEqual(checkpoint.heads);
    expect(await verifyChains(store.records(), { checkpoint })).toMatchObject({ ok: true, records: 5 });

    const [blocked] = await all(store.records({ requestId: 'nul \0 é' }));
    expect(blocked.code).toBe('purpose_not_allowed');
    expect(await traceLineage(store, blocked.pct_id)).toMatchObject([
      { records: 4 },
      { transformation: 'aggregation' },
    ]);
    for (const key of ['spent', 'spent \0']) expect(await store.spend([{ key, limit: 1 }], 1500)).toBe(key);
    expect(await store.flagged(['flagged', 'other'])).toEqual(['flagged']);
    expect(await store.findLogEntries(['tag'])).toEqual([{ log: 'log', position: 0, value: 'first é' }]);

    await store.append(entry());
    expect(await verifyChains(store.records(), { checkpoint })).toMatchObject({ ok: true, records: 6 });
  });
});

it('a version 1 export verifies against its checkpoint', async () => {
  const report = await verifyChains(text('export.jsonl').split('\n'), {
    checkpoint: await checkpointOf('sqlite'),
  });
  expect(report).toMatchObject({ ok: true, records: 5 });
});
