import { expect, it } from 'vitest';
import { endOfTurn, nextTurn } from './node-turn.ts';

it('runs one slice in each turn of the event loop, for each task in its order', async () => {
  const log = [];
  const tasks = ['a', 'b', 'c'].map(async (name) => {
    for (let slice = 0; slice < 2; slice++) await nextTurn().then(() => log.push(name));
  });
  for (let turn = 0; turn < 6; turn++) await new Promise(setImmediate).then(() => log.push('|'));
  await Promise.all(tasks);
  expect(log.join('')).toBe('a|b|c|a|b|c|');
});

it('takes a turn for each wait, however many callers wait again and again', async () => {
  let turns = 0;
  const counting = (async () => {
    for (; turns < 10; turns++) await new Promise(setImmediate);
  })();
  async function lastTurn() {
    for (let waits = 0; waits < 8; waits++) await endOfTurn();
    return turns;
  }
  expect(await Promise.all([lastTurn(), lastTurn(), lastTurn()])).toEqual([8, 8, 8]);
  await counting;
});
