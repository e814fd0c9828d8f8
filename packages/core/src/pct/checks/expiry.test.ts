import { expect, it } from 'vitest';
import { defaults, ID, NOW, setUp } from '../../../test/fixtures.ts';
import { withdraw } from '../../entries/index.ts';

it.each(['process', 'delete'])('blocks "%s" if the token expires while the store answers', async (action) => {
  const { store, clock, time, token, outcome } = await setUp();
  const issued = await token({ expires_at: NOW + 10 });
  // The store's answer is then a pass of its own.
  if (action === 'delete') await withdraw({ store, clock, issuer: ID, subjectId: defaults.subject_id });
  const { flagged } = store;
  store.flagged = (keys) => {
    time.now = NOW + 11;
    return flagged(keys);
  };
  expect(await outcome(issued, { json: 1, action })).toBe('token_expired');
});

it('blocks an expired token as such, though the store cannot say whether it is withdrawn', async () => {
  const { store, time, token, outcome } = await setUp();
  const issued = await token({ expires_at: NOW + 10 });
  store.flagged = () => Promise.reject(new Error('The database is down.'));
  time.now = NOW + 11;
  expect(await outcome(issued, { data: () => '1' })).toBe('token_expired');
});
