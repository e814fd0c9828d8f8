import { expect, it } from 'vitest';
import { NOW, setUp } from '../../../test/fixtures.ts';

it('blocks a token that expires while the store answers', async () => {
  const { store, time, token, outcome } = await setUp();
  const issued = await token({ expires_at: NOW + 10 });
  const { flagged } = store;
  store.flagged = (keys) => {
    time.now = NOW + 11;
    return flagged(keys);
  };
  expect(await outcome(issued)).toBe('token_expired');
});

it('blocks an expired token as such, without the store being asked about it', async () => {
  const { store, time, token, outcome } = await setUp();
  const issued = await token({ expires_at: NOW + 10 });
  store.flagged = () => Promise.reject(new Error('The database is down.'));
  time.now = NOW + 11;
  expect(await outcome(issued)).toBe('token_expired');
});
