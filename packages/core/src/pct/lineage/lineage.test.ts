import { expect, it } from 'vitest';
import { createAuditor } from '../../audit/auditor/auditor.ts';
import { memoryStore } from '../../audit/store/memory.ts';
import { traceLineage } from '../../entries/audit.ts';
import { createTestKit } from '../testing/kit.ts';

const edges = async (store, id) =>
  (await traceLineage(store, id)).map((token) => [token.derived_from, token.pct_id]);

async function logOf(...records) {
  const store = memoryStore();
  for (const facts of records)
    await createAuditor({ store }).record({ scheme: 'pct', record_type: 'verification', ...facts });
  return store;
}

it("gives a token's ancestors and descendants, and not its siblings", async () => {
  const { issuer, store } = await createTestKit();
  const derive = async (parent, transformation) =>
    (await issuer.derive(parent, { json: {}, transformation })).claims;
  const { claims: root } = await issuer.issue({ json: {} });
  const child = await derive(root, 'redaction');
  await derive(root, 'aggregation');
  const grandchild = await derive(child, 'aggregation');

  const common = { issuer: issuer.id, records: 1 };
  const line = [
    { ...common, pct_id: root.pct_id, derived_from: null, transformation: null },
    { ...common, pct_id: child.pct_id, derived_from: root.pct_id, transformation: 'redaction' },
    { ...common, pct_id: grandchild.pct_id, derived_from: child.pct_id, transformation: 'aggregation' },
  ];
  expect(await traceLineage(store, child.pct_id)).toEqual(line);
  expect(await traceLineage(store, grandchild.pct_id)).toEqual(line);
  expect(await traceLineage(store, root.pct_id)).toHaveLength(4);
  expect(await traceLineage(store, 'unknown')).toEqual([]);
});

it('follows a TRANSFORM both ways, and a parent that was issued elsewhere', async () => {
  const store = await logOf({
    pct_id: 'b',
    derived_from: 'a',
    decision: 'TRANSFORM',
    details: { derived_pct_id: 'c' },
  });
  for (const id of 'abc') {
    expect(await edges(store, id)).toEqual([
      [null, 'a'],
      ['a', 'b'],
      ['b', 'c'],
    ]);
  }
});

it('ends when derivations run in a circle', async () => {
  const store = await logOf(
    { pct_id: 'a', derived_from: 'b' },
    { pct_id: 'b', derived_from: 'a' },
    { pct_id: 'c', derived_from: 'a' },
  );
  expect(await edges(store, 'a')).toEqual([
    ['a', 'b'],
    ['b', 'a'],
    ['a', 'c'],
  ]);
  expect(await edges(store, 'c')).toHaveLength(3);
});

it('follows every parent of a combined token, and puts each before its children', async () => {
  const { issuer, store } = await createTestKit();
  const derive = async (...parents) =>
    (await issuer.derive(parents, { json: {}, transformation: 'aggregation' })).claims;
  const { claims: a } = await issuer.issue({ json: {} });
  const { claims: b } = await issuer.issue({ json: {} });
  const once = await derive(b);
  const twice = await derive(once);
  const child = await derive(a, twice, b);
  const ids = (...tokens) => tokens.map(({ pct_id }) => pct_id);

  const upwards = await traceLineage(store, child.pct_id);
  expect(ids(...upwards)).toEqual(ids(a, b, once, twice, child));
  expect(upwards.at(-1)).toMatchObject({ derived_from: a.pct_id, parents: ids(a, twice, b) });
  expect(ids(...(await traceLineage(store, b.pct_id)))).toEqual(ids(b, once, twice, child));
});
