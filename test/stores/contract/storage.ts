import { verifyChains } from '@pctkit/core/audit';
import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { all, entry, expectWhole } from '../fixtures.ts';
import { ofRelease, textsIn } from '../release.ts';

const countIn = async ({ execute }, table) =>
  Number((await execute(`SELECT count(*) AS n FROM ${table}`))[0].n);

const anyText = fc.oneof(
  fc.string({ unit: 'binary' }),
  fc.string({ unit: 'binary-ascii' }),
  fc.string({
    unit: fc.constantFrom('%', '%s', '%%', '%1$s', '#', '"', '\\', '\0', '\u2028', 'null', '$&', '?'),
  }),
  fc.string({ minLength: 250, maxLength: 260 }),
);
const TEXT_FIELDS = ['trace_id', 'pct_id', 'derived_from', 'issuer', 'requestor_id', 'requested_purpose'];
const anyEntry = fc.record({
  ...Object.fromEntries(TEXT_FIELDS.map((name) => [name, fc.option(anyText)])),
  audit_id: anyText,
  request_id: anyText,
  decision: fc.constantFrom('ALLOW', 'BLOCK', null),
  decision_timestamp: fc.oneof(fc.maxSafeInteger(), fc.integer()),
  checks_performed: fc.array(
    fc.record({ check_name: anyText, reason: anyText, result: fc.constant('pass') }),
  ),
  details: fc.option(fc.dictionary(anyText, fc.jsonValue({ maxDepth: 2 }), { maxKeys: 3 })),
});

async function changed(databases, statement) {
  const database = await databases.create();
  const store = database.open();
  const fields = { pct_id: 'a', decision: 'BLOCK', details: { subject_id: 'ann' } };
  await store.appendMany([entry(fields), entry(fields), entry(fields)]);
  await database.execute(statement);
  return store;
}

/** How a SQL store keeps records, and what becomes of an edit behind its back. */
export function storageContract(databases) {
  describe('storage', () => {
    it('gives any record back byte for byte, to the library and to plain SQL', async () => {
      const database = await databases.create();
      const store = database.open();
      const stored = await store.appendMany(
        Array.from(await fc.sample(anyEntry, { seed: 2, numRuns: 300 }), entry),
      );
      const texts = stored.map((record) => JSON.stringify(record));
      expect((await all(store.records())).map((record) => JSON.stringify(record))).toEqual(texts);
      expect(await textsIn(database)).toEqual(texts);
      expect(await countIn(database, 'pctkit_records_v2')).toBe(300);
    });

    it('lends a record nothing of the one before', async () => {
      const store = (await databases.create()).open();
      const changes = [
        { code: 'a' },
        { kid: 'a' },
        { pct_id: '#a' },
        { decision_timestamp: 1 },
        { checks_performed: [] },
      ];
      const stored = await store.appendMany(changes.flatMap((change) => [entry(), entry(change)]));
      expect(await all(store.records())).toEqual(stored);
    });

    it('keeps what repeats once, whoever writes it', async () => {
      const database = await databases.create();
      const varying = (n) => entry({ pct_id: `${n}`, requestor_id: `${n}`, details: { subject_id: `${n}` } });
      for (const n of [1, 3]) await database.open().appendMany([varying(n), varying(n + 1)]);
      expect(await countIn(database, 'pctkit_templates')).toBe(1);
    });
  });

  describe.each([
    {
      table: 'pctkit_records',
      from: ofRelease(databases),
      changes: [
        ["record = replace(record, 'service_delivery', 'marketing')", 'edited'],
        ["record = '{\"cut'", 'unreadable'],
        ["record = 'null'", 'unreadable'],
        ['record = \'{"decision":"ALLOW",\' || substr(record, 2)', 'unreadable'],
        ["chain_id = 'b'", 'unreadable'],
        ['decision_timestamp = 0', 'unreadable'],
      ],
    },
    {
      table: 'pctkit_records_v2',
      from: databases,
      changes: [
        ["requestor_id = 'b'", 'edited'],
        ["requestor_id = '#b'", 'unreadable'],
        ['decision_timestamp = 0', 'edited'],
        ['details = \'{"subject_id":"bob","subject_id":"ann"}\'', 'unreadable'],
        ['details = details || \',"decision":"ALLOW"\'', 'unreadable'],
        ['record_hash = previous_hash', 'edited'],
        ['template_id = 99', 'unreadable'],
        ...['audit', 'pct', 'parent', 'request', 'subject'].map((key) => [`${key}_key = 1`, 'unreadable']),
      ],
    },
  ])('a row changed in $table', ({ table, from, changes }) => {
    const withChange = (change) => changed(from, `UPDATE ${table} SET ${change} WHERE sequence = 2`);

    it.each([
      ...changes,
      ["decision = 'ALLOW'", 'unreadable'],
      ['pct_id = NULL', 'unreadable'],
      ["derived_from = 'b'", 'unreadable'],
      ["request_id = 'b'", 'unreadable'],
      ['sequence = 9223372036854775807', 'unreadable'],
      ['id = 9223372036854775807', 'reordered'],
    ])('is found: %s', async (change, kind) => {
      const store = await withChange(change);
      expect((await verifyChains(store.records())).faults).toMatchObject([{ kind, position: 2 }]);
    });

    it('is never given as a record, and can be skipped', async () => {
      const store = await withChange("decision = 'ALLOW'");
      await expect(all(store.records({ decision: 'ALLOW' }))).rejects.toMatchObject({
        code: 'record_damaged',
      });
      const damaged = [];
      const rest = await all(store.records({}, { onDamaged: (row) => damaged.push(row) }));
      expect(rest.map((record) => record.sequence)).toEqual([1, 3]);
      expect(damaged).toMatchObject([{ sequence: 2, reason: expect.stringContaining('decision') }]);
    });
  });

  describe('a template changed in the database', () => {
    it.each([
      [
        "UPDATE pctkit_templates SET template = replace(template, 'service_delivery', 'marketing')",
        'was edited',
      ],
      ['UPDATE pctkit_templates SET week = 1', 'was edited'],
      ['UPDATE pctkit_templates SET id = 7', 'is missing'],
    ])('is named for each of its records, and spoils no later one: %s', async (change, fault) => {
      const store = await changed(databases, change);
      const later = await store.append(entry({ decision: 'BLOCK' }));
      const reasons = [];
      expect(await all(store.records({}, { onDamaged: ({ reason }) => reasons.push(reason) }))).toEqual([
        later,
      ]);
      expect(reasons).toEqual(Array(3).fill(`template 1, which it shares with other records, ${fault}`));
    });
  });

  it("finds a forged row that hides behind the id of a page's last record", async () => {
    const database = await databases.create();
    const store = database.open();
    const stored = await store.appendMany(Array.from({ length: 502 }, () => entry()));
    await expectWhole(store, [stored[499].audit_id]);
    await database.execute('INSERT INTO pctkit_records_v1 SELECT * FROM pctkit_records WHERE id = 500');
    expect((await verifyChains(store.records())).faults).toMatchObject([{ kind: 'inserted', sequence: 500 }]);
  });
}
