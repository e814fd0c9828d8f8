import { expect, it } from 'vitest';
import { RecentMap } from './recent.ts';

it('keeps what is in use, and forgets the rest', () => {
  const cache = new RecentMap(3);
  cache.set('used', 'value');
  for (let key = 0; key < 20; key++) {
    cache.set(key, key);
    expect(cache.get('used')).toBe('value');
  }
  expect([cache.get(13), cache.get(19)]).toEqual([undefined, 19]);
});
