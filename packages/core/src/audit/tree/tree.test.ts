import { hash } from 'node:crypto';
import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { consistencySpans, inclusionSpans, isConsistent, isIncluded } from './paths.ts';
import { Tree } from './tree.ts';

const sha256 = (...parts) => hash('sha256', Buffer.concat(parts), 'buffer');
const leaves = Array.from({ length: 66_000 }, (_, at) => sha256(Buffer.from(`${at}`)));

/** RFC 6962 §2.1, as it is written. */
function rootByDefinition(end, start = 0) {
  if (end - start < 2) return end === start ? sha256() : leaves[start];
  const middle = start + 2 ** (Math.ceil(Math.log2(end - start)) - 1);
  return sha256(Buffer.of(1), rootByDefinition(middle, start), rootByDefinition(end, middle));
}
const headAt = (size) => ({ size, root: rootByDefinition(size) });

/** Grows a tree by these steps, opening it anew for each. */
async function storeOf(steps) {
  const kept = new Map();
  const store = {
    kept,
    reads: 0,
    async tile(level, ordinal) {
      store.reads++;
      return kept.get(`${level}/${ordinal}`);
    },
  };
  let head = headAt(0);
  for (const step of steps) {
    const { tree, tiles } = (await Tree.open(store, head)).grow(leaves.slice(head.size, head.size + step));
    for (const { level, ordinal, hashes } of tiles) kept.set(`${level}/${ordinal}`, hashes);
    head = { size: tree.size, root: await tree.root() };
  }
  return store;
}

async function expectProofs(store, head, index) {
  const tree = await Tree.open(store, head);
  const path = await tree.path(inclusionSpans(index, head.size));
  expect(isIncluded(leaves[index], index, path, head)).toBe(true);
  expect(isIncluded(leaves[index + 1], index, path, head)).toBe(false);
  const older = headAt(index + 1);
  const other = { ...older, root: sha256(older.root) };
  const growth = await tree.path(consistencySpans(older.size, head.size));
  expect([isConsistent(older, head, growth), await tree.extends(older)]).toEqual([true, true]);
  expect([isConsistent(other, head, growth), await tree.extends(other)]).toEqual([false, false]);
}

it('has the root and the proofs of RFC 6962 at any past size, however it grew', async () => {
  const step = fc.oneof(fc.integer({ min: 1, max: 300 }), fc.constantFrom(1, 255, 256, 257, 512));
  const steps = fc.array(step, { minLength: 1, maxLength: 4 });
  await fc.assert(
    fc.asyncProperty(steps, fc.nat(), fc.nat(), async (sizes, back, at) => {
      const total = sizes.reduce((sum, size) => sum + size);
      const store = await storeOf(sizes);
      for (const size of [total, total - (back % total)]) await expectProofs(store, headAt(size), at % size);
    }),
    { seed: 6962, numRuns: 40 },
  );
}, 60_000);

it('reads at most two tiles of each level for a proof', async () => {
  const store = await storeOf([65_535, 1, 300]);
  const head = headAt(65_836);
  await expectProofs(store, head, 700);
  store.reads = 0;
  await (await Tree.open(store, head)).path(inclusionSpans(700, head.size));
  expect(store.reads).toBeLessThanOrEqual(6);
}, 60_000);

it.each(['0/0', '0/2', '1/0'])('gives out no hash once tile %s is changed, cut or gone', async (name) => {
  const store = await storeOf([600]);
  const hashes = store.kept.get(name);
  for (const changed of ['0'.repeat(64) + hashes.slice(64), hashes.slice(0, -64), undefined]) {
    store.kept.set(name, changed);
    const reading = Tree.open(store, headAt(600)).then((tree) => tree.leaves(0));
    await expect(reading).rejects.toMatchObject({ code: 'tree_damaged' });
  }
});
