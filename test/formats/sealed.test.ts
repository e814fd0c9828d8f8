import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { checkProof, proveRecord, sealLog, traceLineage, verifyLog } from '@pctkit/core/audit';
import { archiveFolder } from '@pctkit/sql';
import { describe, expect, it } from 'vitest';
import { entry } from '../stores/fixtures.ts';
import { DATABASES, restore } from './restore.ts';

const sample = (name) => fileURLToPath(new URL(`v2/sealed/${name}`, import.meta.url));
const text = (name) => readFileSync(sample(name), 'utf8');
const [key, logKey] = [text('log.key'), text('log.vkey')];

describe.each(DATABASES)('a sealed %s store of schema 2, through %s,', (name, driver, start) => {
  const databases = start(driver);

  it('verifies with its archive and without, proves an archived record, and can grow', async () => {
    const store = (await restore('v2/sealed', name, databases)).open();
    const since = text(`${name}.checkpoint`);
    const archive = archiveFolder(sample(`${name}-archive`));
    const sound = {
      faults: [],
      size: 7,
      unsealed: 1,
      unsignedArchives: 0,
      gaps: [{ reason: 'Restored from a backup' }],
    };
    expect(await verifyLog(store, { logKey, since })).toMatchObject({ ...sound, archived: 3 });
    expect(await verifyLog(store, { logKey, since, archive })).toMatchObject({ ...sound, archived: 0 });

    const { record, index } = await checkProof(text(`${name}.tlog-proof`), { logKey });
    expect([index, record.decision]).toEqual([1, 'ALLOW']);
    const proof = await proveRecord(store, record.audit_id, { archive });
    expect(await checkProof(proof, { logKey })).toMatchObject({ record, index, size: 7 });
    expect(await traceLineage(store, record.pct_id)).toMatchObject([
      { records: 4 },
      { transformation: 'aggregation' },
    ]);

    await store.append(entry());
    expect(await sealLog(store, { key, since })).toMatchObject({ size: 9, sealed: 2 });
    expect(await verifyLog(store, { logKey, since, archive })).toMatchObject({ ok: true, size: 9 });
  });
});
