import canonicalize from 'canonicalize';
import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { bytes, SEED, text } from '../../../test/fixtures.ts';
import { canonicalJsonBytes } from './canonical-bytes.ts';
import { pickItems, pickMember, pickMembers, shallowValue } from './pick.ts';

const jsonOf = (value) => canonicalJsonBytes(bytes(JSON.stringify(value, null, 1)));
const word = fc.string({
  unit: fc.constantFrom('"', '\\', ',', ':', '{', '}', '[', ']', 'a', 'é'),
  maxLength: 3,
});
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    word,
    fc.constantFrom(null, true, -1.5),
    fc.array(tie('value'), { maxLength: 3 }),
    fc.dictionary(word, tie('value'), { maxKeys: 3 }),
  ),
}));

it('finds the members that a parser finds, and knows when there are others', async () => {
  const property = fc.property(fc.dictionary(word, value, { maxKeys: 4 }), (object) => {
    const { found, other } = pickMembers(jsonOf(object), ['a', 'aa']);
    const names = Object.keys(object);
    const wanted = names.filter((name) => name === 'a' || name === 'aa').sort();
    expect([...found].map(([name, json]) => [name, text(json)])).toEqual(
      wanted.map((name) => [name, canonicalize(object[name])]),
    );
    expect(other !== undefined).toBe(names.length > wanted.length);
  });
  await fc.assert(property, { ...SEED, numRuns: 500 });
});

it('finds the first items that a parser finds', async () => {
  const property = fc.property(fc.array(value, { maxLength: 5 }), (list) => {
    expect(pickItems(jsonOf(list), 3).map(text)).toEqual(list.slice(0, 3).map((item) => canonicalize(item)));
  });
  await fc.assert(property, { ...SEED, numRuns: 500 });
});

it('finds a name however it was escaped, and builds nothing nested', () => {
  expect(shallowValue(pickMember(canonicalJsonBytes(bytes('{"\\u0061":"b"}')), 'a'))).toBe('b');
  expect([[1], { a: 1 }].map((nested) => shallowValue(jsonOf(nested)))).toEqual([[], {}]);
});
