import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT, readManifest } from '../../scripts/workspace.ts';
import { ALL_TARGETS } from './harness/targets.ts';

const rangeOf = (adapter, peer) => readManifest(join(ROOT, 'packages', adapter)).peerDependencies[peer];
const fromInstalled = (name) => `^${readManifest(join(ROOT, 'test/node_modules', name)).version}`;

test.each(['express', 'fastify', 'koa', 'hono'])(
  'the peer range of %s is that of its floor targets',
  (adapter) => {
    const floors = ALL_TARGETS.filter(
      ({ framework, name }) => framework === adapter && name.endsWith('-floor'),
    );
    expect(rangeOf(adapter, adapter).split(' || ').sort()).toEqual(
      floors.map(({ name }) => fromInstalled(name)).sort(),
    );
  },
);

test('the peer range of tRPC starts at the version that its targets run', () => {
  expect(rangeOf('trpc', '@trpc/server')).toBe(fromInstalled('@trpc/server'));
});
