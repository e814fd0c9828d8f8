import {
  archiveLog,
  checkConsistency,
  checkProof,
  generateLogKey,
  proveConsistency,
  proveRecord,
} from '@pctkit/core/audit';
import { expect, it } from 'vitest';
import { sqliteDatabases } from '../stores/databases.ts';
import { before, OLD, shelf } from './archives.ts';
import { faultsIn, key, logKey, seal, sealedLog, verify, write } from './fixtures.ts';

const next = await generateLogKey('clinic.example/audit');
const rotated = { key: `${next.signerKey}\n${logKey}\n` };
const both = { logKey: `${next.verifierKey}\r\n${logKey}` };

it('goes on under a new key, and keeps all that the old one signed', async () => {
  const store = (await sqliteDatabases().create()).open();
  const [record] = await write(store, 3, OLD);
  await seal(store, { acknowledge: 'A drill' });
  const proof = await proveRecord(store, record.audit_id);
  await archiveLog(store, { before, to: shelf().archive, key });
  const { checkpoint: since } = await seal(store);
  await expect(seal(store, { key: next.signerKey })).rejects.toMatchObject({ code: 'key_unknown' });

  expect(await seal(store, { ...rotated, since })).toMatchObject({ size: 5, sealed: 0 });
  expect(await verify(store, { ...both, since, signedArchives: true })).toMatchObject({
    faults: [],
    gaps: [{ reason: 'A drill' }],
  });
  expect(await checkProof(proof, both)).toMatchObject({ record });
  await checkConsistency(await proveConsistency(store, since), { ...both, since });
  await expect(seal(store)).rejects.toMatchObject({ code: 'key_unknown' });
});

it("takes no earlier key's word for where the log stands now", async () => {
  const { store, checkpoint: since } = await sealedLog(sqliteDatabases(), 2);
  expect(await faultsIn(store, both)).toEqual(['unsigned null']);
  await expect(
    checkConsistency(await proveConsistency(store, since), { ...both, since }),
  ).rejects.toMatchObject({ code: 'key_unknown' });
});

it('refuses keys of two logs together', async () => {
  const { store } = await sealedLog(sqliteDatabases(), 1);
  const { verifierKey } = await generateLogKey('lab.example/audit');
  await expect(verify(store, { logKey: `${logKey}\n${verifierKey}` })).rejects.toMatchObject({
    code: 'log_key_invalid',
    message: expect.stringContaining('different logs'),
  });
});
