import canonicalize from 'canonicalize';
import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { bytes, SEED, text } from '../../../test/fixtures.ts';
import { canonicalJsonBytes } from '../../base/json/canonical-bytes.ts';
import { atOnce } from '../../base/time/slices.ts';
import { openEnvelope } from './envelope.ts';

const open = (value) => atOnce(openEnvelope(canonicalJsonBytes(bytes(JSON.stringify(value, null, 1)))));

/** Text that looks like the envelope's own structure. */
const lookalike = fc.string({
  unit: fc.constantFrom('"', '\\', ',', ':', '{', '}', '[', ']', 'pct', 'data', ',"pct":"', 'é'),
});
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 4 },
    lookalike,
    fc.constantFrom(null, true, 0, -1.5),
    fc.array(tie('value'), { maxLength: 3 }),
    fc.dictionary(lookalike, tie('value'), { maxKeys: 3 }),
  ),
}));
const otherKey = lookalike.filter((key) => key !== 'data' && key !== 'pct');

it('finds the token, and the canonical form of the data', async () => {
  const property = fc.property(value, lookalike, (data, pct) => {
    const envelope = open({ pct, data });
    expect([envelope.token, text(envelope.data)]).toEqual([pct, canonicalize(data)]);
  });
  await fc.assert(property, { ...SEED, numRuns: 2000 });
});

it('refuses any other member, beside the data or in its place', async () => {
  const property = fc.property(value, lookalike, otherKey, value, (data, pct, key, extra) => {
    expect(() => open({ data, pct, [key]: extra })).toThrow('and no others');
    expect(() => open({ pct, [key]: extra })).toThrow('and no others');
  });
  await fc.assert(property, { ...SEED, numRuns: 1000 });
});

it('finds no token but in a member of the outermost object', () => {
  const inner = { data: 1, pct: 'a.b.c' };
  for (const outer of [{}, [inner], { data: inner }, { pcts: 'a.b.c' }, '"pct":"a.b.c"', 7, null]) {
    expect(open(outer)).toEqual({});
  }
});
