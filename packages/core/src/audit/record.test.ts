import { hash } from 'node:crypto';
import canonicalize from 'canonicalize';
import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { all } from '../../test/fixtures.ts';
import { isObject } from '../base/json/canonical-value.ts';
import { createAuditor } from './auditor/auditor.ts';
import { verifyChains } from './chain/verify.ts';
import { linkRecord, newChain, recordLinker } from './record.ts';
import { memoryStore } from './store/memory.ts';

it('records details as they are each time, though they come in the same frozen object', async () => {
  const store = memoryStore();
  const [list, date] = [[], Object.freeze(new Date(0))];
  const { freeze } = Object;
  const details = { list: freeze({ list }), time: freeze({ date }), z: freeze({ 10: 0, 9: 0 }) };
  for (const n of [1, 2]) {
    list.push(n);
    date.setTime(n);
    await createAuditor({ store }).record({ scheme: 'pct', record_type: 'verification', details });
  }
  const records = await all(store.records());
  expect(records.map(({ details }) => [details.list.list, Date.parse(details.time.date)])).toEqual([
    [[1], 1],
    [[1, 2], 2],
  ]);
  expect((await verifyChains(records)).faults).toEqual([]);
});

const ENTRY = { request_id: 'r', scheme: 'pct', checks_performed: [], details: null };
const link = recordLinker();
const linked = (changes) => link({ ...ENTRY, ...changes }, newChain());

it('carries nothing over from the record before', () => {
  let reads = 0;
  const live = Object.freeze({
    get user() {
      return ++reads;
    },
  });
  expect([1, 2].map(() => linked({ details: { live } }).details.live.user)).toEqual([1, 2]);

  linked({ checks_performed: [{ check_name: 'a', reason: 'b', result: 'pass' }] });
  expect(() => linked({ checks_performed: new Array(1) })).toThrow(TypeError);
});

it('holds only what its hash covers', () => {
  expect(linked({ details: { a: undefined, b: 1 } }).details).toStrictEqual({ b: 1 });
});

it('refuses an object in place of text', () => {
  expect(() => linked({ requestor_id: { password: 'x' } })).toThrow(TypeError);
});

it('hashes the RFC 8785 form of each record, whatever the record before it held', async () => {
  const key = fc.constantFrom('a', 'b', '10', '9', 'é', '"', '__proto__', '\ud800', '\ufffd');
  const leaf = fc.constantFrom(null, undefined, 0, -0, 1e21, true, '', 'a', '"\n', '\udc00', new Date(0));
  const { object } = fc.letrec((tie) => ({
    value: fc.oneof({ maxDepth: 3 }, leaf, tie('object'), fc.array(tie('value'), { maxLength: 2 })),
    object: fc
      .tuple(fc.dictionary(key, tie('value'), { maxKeys: 3 }), fc.boolean())
      .map(([members, isFrozen]) => (isFrozen ? Object.freeze(members) : members)),
  }));
  const wellFormed = (_key, value) =>
    typeof value === 'string'
      ? value.toWellFormed()
      : isObject(value)
        ? Object.fromEntries(Object.entries(value).map(([name, member]) => [name.toWellFormed(), member]))
        : value;

  const property = fc.property(fc.array(object, { minLength: 1, maxLength: 3 }), (pool) => {
    let head = newChain();
    for (const inner of [...pool, ...pool.toReversed()]) {
      const entry = { ...ENTRY, request_id: 'r\ud800', details: { inner } };
      const afresh = linkRecord(entry, head);
      head = link(entry, head);
      expect(head.record_hash).toBe(afresh.record_hash);
      const { record_hash, ...stored } = JSON.parse(JSON.stringify(head));
      expect(record_hash).toBe(hash('sha256', canonicalize(stored)));
      if (JSON.stringify(inner).includes('\ufffd')) continue;
      expect(canonicalize(stored.details.inner)).toBe(
        canonicalize(JSON.parse(JSON.stringify(inner, wellFormed))),
      );
    }
  });
  await fc.assert(property, { seed: 8785, numRuns: 500 });
});
