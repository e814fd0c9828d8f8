import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { Budget, Hold } from './budget.ts';

const MIB = 1024 * 1024;
let budget: Budget;
beforeEach(() => {
  vi.useFakeTimers();
  budget = new Budget(Date.now);
});
afterEach(() => void vi.useRealTimers());

/** Holds of one size, until one is refused. */
function fill(size) {
  const holds = [];
  for (let hold = new Hold(budget); ; hold = new Hold(budget)) {
    if (!hold.take(size)) {
      hold.release();
      return holds;
    }
    holds.push(hold);
  }
}

it('keeps room for smaller bodies that larger ones cannot take, and gets all of it back', () => {
  const holds = [fill(8 * MIB), fill(MIB), fill(MIB / 16)];
  expect(holds.map(({ length }) => length)).toEqual([9, 16, 256]);
  for (const hold of holds.flat()) hold.release();
  expect([budget.used, budget.holds.size]).toEqual([0, 0]);
});

it('lets one body past the budget, without taking the room of others', () => {
  expect(new Hold(budget).take(500 * MIB)).toBe(true);
  expect(new Hold(budget).take(MIB)).toBe(true);
  expect(new Hold(budget).take(500 * MIB)).toBe(false);
});

/** How many of `count` uploads that keep pace with each other get to their end, before any is released. */
function crowd(count, size) {
  let holds = Array.from({ length: count }, () => new Hold(budget, size));
  for (let sent = 0; sent < size; sent += MIB / 4) holds = holds.filter((hold) => hold.take(MIB / 4));
  return holds.length;
}

it.each([
  [12, 8, 9],
  [30, 4, 17],
])('of %i uploads of %i MiB at once, refuses only those that do not fit', (count, size, fitting) => {
  expect(crowd(count, size * MIB)).toBe(fitting);
});

it('bounds what refused uploads hold while they wait for their answer, and gets it back', () => {
  const holds = Array.from({ length: 100 }, () => new Hold(budget));
  let taken = 0;
  for (const hold of holds) while (hold.size < 10 * MIB && hold.take(MIB)) taken++;
  // The share that a first MiB falls in, the refused, and the largest.
  expect(taken).toBeLessThanOrEqual(80 + 64 + 10);
  for (const hold of holds) hold.release();
  expect([budget.used, budget.refused]).toEqual([0, 0]);
});

it('gives the room of a stalled upload to another, and tells it', () => {
  const [moving, stalled] = fill(8 * MIB);
  const evicted = [];
  for (const hold of [moving, stalled]) hold.awaitUpload(() => evicted.push(hold));
  expect(fill(8 * MIB)).toEqual([]);
  vi.advanceTimersByTime(1001);
  moving.giveBack(MIB);
  moving.take(2 * MIB);
  expect(new Hold(budget).take(4 * MIB)).toBe(true);
  vi.advanceTimersByTime(250);
  expect(evicted).toEqual([stalled]);
  expect(stalled.take(1)).toBe(false);
});

it('gives a small body the room of a larger upload at once', () => {
  const [uploading] = fill(MIB / 16);
  uploading.awaitUpload(() => {});
  expect(new Hold(budget).take(100)).toBe(true);
  expect(budget.holds.has(uploading)).toBe(false);
});

it('takes back what a request that was dropped never released', () => {
  fill(8 * MIB);
  vi.advanceTimersByTime(60_001);
  expect(new Hold(budget).take(8 * MIB)).toBe(true);
});

it('makes large bodies rest after long work, while a small one goes ahead', async () => {
  const [first, second] = fill(8 * MIB);
  const done = [];
  await first.paced(() => vi.setSystemTime(Date.now() + 300));
  second.paced(() => done.push('large'));
  new Hold(budget).paced(() => done.push('small'));
  await vi.advanceTimersByTimeAsync(250);
  expect(done).toEqual(['small']);
  await vi.advanceTimersByTimeAsync(50);
  expect(done).toEqual(['small', 'large']);
});
