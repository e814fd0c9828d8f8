import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { archiveLog, generateLogKey, proveRecord, sealLog } from '@pctkit/core/audit';
import { createTestKit } from '@pctkit/core/testing';
import { archiveFolder } from '@pctkit/sql';
import { saveIn, writeDatabases } from './sample-writer.ts';

// Writes a sample of each format of a sealed log into a new folder: node write-sealed-samples.ts FOLDER
// A released version's samples are never written again, since they stand for what users have on disk.
const folder = process.argv[2];
mkdirSync(folder);
const save = saveIn(folder);

const { signerKey: key, verifierKey } = await generateLogKey('sample.test/audit');
save('log.key', [key]);
save('log.vkey', [verifierKey]);

/** Two chains, with three records archived, four more sealed, and one that waits for a seal. */
async function fill(name, open) {
  const [one, other] = [await createTestKit({ store: open() }), await createTestKit({ store: open() })];
  const { store } = one;
  const { token, claims } = await one.issuer.issue({ json: {} });
  const use = { token, data: '{}', action: 'process' };
  await other.verifier.verify({ ...use, purpose: 'service_delivery' });
  await one.issuer.derive(claims, { json: [], transformation: 'aggregation' });
  await other.verifier.verify({ ...use, purpose: 'marketing_general', requestId: 'nul \0 é' });
  await one.issuer.deprecate(claims);

  const { checkpoint } = await sealLog(store, { key, acknowledge: 'Restored from a backup' });
  const records = await one.records();
  writeFileSync(join(folder, `${name}.checkpoint`), checkpoint);
  writeFileSync(join(folder, `${name}.tlog-proof`), await proveRecord(store, records[1].audit_id));

  const to = archiveFolder(join(folder, `${name}-archive`));
  await archiveLog(store, { before: Date.now() / 1000 + 1, to, key, limit: 3 });
  await sealLog(store, { key });
  await one.issuer.issue({ json: 1 });
  await Promise.all([store.close(), other.store.close()]);
}

await writeDatabases(folder, fill);
