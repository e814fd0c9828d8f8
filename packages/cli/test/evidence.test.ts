import { traceLineage } from '@pctkit/core/audit';
import { createAuditor } from '@pctkit/core/guard';
import { sqliteStore } from '@pctkit/sql';
import { expect, test } from 'vitest';
import { ISSUER, VISIT, writeLog } from './clinic.ts';
import { pctkit, scratchFolder } from './run.ts';

const file = scratchFolder();
const LAB = 'https://lab.example';

/** A log with a token, its child, an unrelated token, and a day later the records that `later` gives. */
async function logWith(later) {
  const path = file(`${crypto.randomUUID()}.db`);
  const ids = await writeLog(path, async ({ issuer, store, time }) => {
    const { claims } = await issuer.issue({ json: VISIT });
    const child = await issuer.derive(claims, { json: 1, transformation: 'aggregation' });
    const other = await issuer.issue({ json: 2 });
    const made = { parent: claims.pct_id, child: child.claims.pct_id, other: other.claims.pct_id };
    time.now += 86_400_000;
    const auditor = createAuditor({ store, clock: () => time.now });
    for (const facts of later(made))
      await auditor.record({ scheme: 'pct', record_type: 'verification', ...facts });
    return made;
  });
  const exported = async (format, ...more) =>
    (await pctkit(['audit', 'export', '--store', path, '--format', format, ...more])).stdout;
  const lineage = (id) => {
    const store = sqliteStore(path, { readOnly: true });
    return traceLineage(store, id).finally(() => store.close());
  };
  return { ...ids, exported, lineage };
}

const deprecation = (pct_id, issuer) => ({ record_type: 'deprecation', pct_id, issuer });

test('a token that its issuer deprecated is shown so, in the tree and the table', async () => {
  const log = await logWith(({ child }) => [deprecation(child, ISSUER)]);
  expect((await log.exported('html')).match(/[>"]Deprecated[<"]/g)).toEqual(['>Deprecated<', '"Deprecated"']);
});

test("another issuer's deprecation has no effect, also where a filter hides the token", async () => {
  const log = await logWith(({ child }) => [deprecation(child, LAB)]);
  for (const argv of [['html'], ['html', '--from', '2026-03-03'], ['csv']]) {
    const text = await log.exported(...argv);
    expect(text).not.toContain('Deprecated');
    expect(text).toContain(`${LAB} cannot deprecate a token of ${ISSUER}`);
  }
});

test('a deprecation alone does not say whose a token is', async () => {
  const log = await logWith(() => [deprecation('unseen', LAB)]);
  expect(await log.exported('html')).not.toContain('Deprecated');
  expect(await log.lineage('unseen')).toMatchObject([{ issuer: null, records: 1 }]);
});

test("no record lends a parent or a use to another issuer's token", async () => {
  const checks_performed = [{ check_name: 'signature_verification', result: 'fail', reason: 'Forged.' }];
  const log = await logWith(({ parent, child, other }) => [
    { pct_id: other, derived_from: parent, issuer: LAB, decision: 'ALLOW' },
    { pct_id: child, issuer: LAB, decision: 'BLOCK' },
    { pct_id: 'forged', derived_from: parent, issuer: ISSUER, decision: 'BLOCK', checks_performed },
    {
      pct_id: 'cousin',
      derived_from: parent,
      issuer: LAB,
      record_type: 'derivation',
      details: { parent_issuer: LAB },
    },
    { pct_id: 'receipt', derived_from: parent, scheme: 'drs' },
  ]);
  expect((await log.lineage(log.parent)).map(({ pct_id }) => pct_id)).toEqual([log.parent, log.child]);
  expect(await log.lineage(log.other)).toMatchObject([{ issuer: ISSUER, derived_from: null }]);
  const [tree] = /<section id="lineage">.*?<\/section>/s.exec(await log.exported('html'));
  expect(tree).toContain(log.child);
  expect(tree).not.toMatch(/blocked|forged|receipt/);
});
