import { mkdirSync } from 'node:fs';
import { signCheckpoint } from '@pctkit/core/audit';
import { createTestKit } from '@pctkit/core/testing';
import { saveIn, writeDatabases } from './sample-writer.ts';

// Writes a sample of each audit format into a new folder: node write-audit-samples.ts FOLDER
// A released version's samples are never written again, since they stand for what users have on disk.
const folder = process.argv[2];
mkdirSync(folder);
const save = saveIn(folder);

/** Two chains that hold every kind of record, with a mark, a flag and a log. */
async function fill(name, open) {
  const [one, other] = [await createTestKit({ store: open() }), await createTestKit({ store: open() })];
  const { token, claims } = await one.issuer.issue({ json: {} });
  const use = { token, data: '{}', action: 'process' };
  await other.verifier.verify({ ...use, purpose: 'service_delivery' });
  await other.verifier.verify({ ...use, purpose: 'marketing_general', requestId: 'nul \0 é' });
  await one.issuer.derive(claims, { json: [], transformation: 'aggregation' });
  await one.issuer.deprecate(claims);
  await one.store.spend(
    [
      { key: 'spent', limit: 1 },
      { key: 'spent \0', limit: 1, expiresAt: 2000 },
    ],
    1000,
  );
  await one.store.flag('flagged');
  await one.store.extendLog('log', 0, [{ value: 'first é', tags: ['tag'] }]);

  save(`${name}.checkpoint`, [await signCheckpoint(one.issuer, await one.store.heads())]);
  save('checkpoint.jwks', [JSON.stringify(await one.issuer.jwks())]);
  if (name === 'sqlite')
    save(
      'export.jsonl',
      (await one.records()).map((record) => JSON.stringify(record)),
    );
  await Promise.all([one.store.close(), other.store.close()]);
}

await writeDatabases(folder, fill);
