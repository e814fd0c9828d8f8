import { memoryStore, syncWithdrawals, withdraw } from '@pctkit/core';
import { expect, test } from 'vitest';
import { CLINIC, entryOf, json, LAB, publisher, reader } from './parties.ts';

/** A store that keeps a line for each flag, quota and log entry that it is given. */
function watchedStore(lines) {
  const store = memoryStore();
  return {
    ...store,
    flag(key) {
      lines.add(`flag ${key}`);
      return store.flag(key);
    },
    spend(quotas, now) {
      for (const { key, ...quota } of quotas) lines.add(`quota ${key} = ${JSON.stringify(quota)}`);
      return store.spend(quotas, now);
    },
    extendLog(log, length, entries) {
      for (const { value, tags } of entries) lines.add(`log ${log} = ${[value, ...tags].join(' #')}`);
      return store.extendLog(log, length, entries);
    },
  };
}

// Stores hold these for good, and a server that spelled one otherwise would miss a withdrawal. Never update the
// snapshot: a new form takes a new version in its key, and the old one is still read.
test('version 1 of the withdrawal and status state is written as it always was', async () => {
  const lines = new Set();
  const subjectIds = { secret: 'the secret under which subjects are kept' };
  const clinic = publisher({ store: watchedStore(lines) });
  const { clock } = clinic;
  const lab = publisher({ id: LAB, clock, store: watchedStore(lines), subjectIds });
  const atLab = reader(clinic, {}, { store: lab.store, subjectIds });
  const derive = (transformation, { claims }) =>
    lab.issuer.derive(claims, { json, transformation, claims: { subject_id: 'all' } });

  const record = await clinic.issue();
  await atLab.verify(record);
  const [summary, anonymous] = [await derive('aggregation', record), await derive('anonymisation', record)];
  await withdraw({ store: clinic.store, issuer: CLINIC, subjectId: 'ann', clock });
  const fresh = await clinic.issue();
  await clinic.issuer.deprecate(fresh.claims);
  clock.advance(100);
  await syncWithdrawals({ verifier: atLab.verifier });
  await reader(lab, {}, { store: lab.store, subjectIds }).verify(anonymous);

  let text = [...lines].join('\n');
  for (const [name, token] of Object.entries({ record, summary, anonymous, fresh })) {
    const { idx, uri } = entryOf(token);
    text = text.replaceAll(token.claims.pct_id, `<${name}>`).replaceAll(uri.slice(-36), '<list>');
    text = text.replace(new RegExp(`(?<=[[,])${idx}(?=[\\],])`, 'g'), `<${name} idx>`);
  }
  const written = text.replace(/[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}/g, '<withdrawal>').split('\n');
  await expect(`${written.sort().join('\n')}\n`).toMatchFileSnapshot('stored-state-1.txt');
});
