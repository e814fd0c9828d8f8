import { expect, it } from 'vitest';
import { nextTurn } from './node-turn.ts';

it('runs one slice in each turn of the event loop, for each task in its order', async () => {
  const log = [];
  const tasks = ['a', 'b', 'c'].map(async (name) => {
    for (let slice = 0; slice < 2; slice++) await nextTurn().then(() => log.push(name));
  });
  for (let turn = 0; turn < 6; turn++) await new Promise(setImmediate).then(() => log.push('|'));
  await Promise.all(tasks);
  expect(log.join('')).toBe('a|b|c|a|b|c|');
});
