import { generateLogKey, sealLog, verifyLog } from '@pctkit/core/audit';
import { entry } from '../stores/fixtures.ts';

export const { signerKey: key, verifierKey: logKey } = await generateLogKey('clinic.example/audit');

export const seal = (store, options) => sealLog(store, { key, ...options });
export const verify = (store, options) => verifyLog(store, { logKey, ...options });

export const write = (store, count, fields) =>
  store.appendMany(Array.from({ length: count }, () => entry(fields)));

/** Each fault's kind and index. */
export const faultsIn = async (store, options) =>
  (await verify(store, options)).faults.map(({ kind, index }) => `${kind} ${index}`);

/** A new database with one chain, all sealed. Record `n` has the index `n`, and the id and sequence `n + 1`. */
export async function sealedLog(databases, count) {
  const database = await databases.create();
  const store = database.open();
  const records = await write(store, count);
  return { ...database, store, records, checkpoint: (await seal(store)).checkpoint };
}

/** The same store, with some methods of its ledger replaced. */
export const withLedger = (store, replace) => ({
  ...store,
  async ledger() {
    const ledger = await store.ledger();
    return { ...ledger, ...replace(ledger) };
  },
});
