import { droppableSchemas } from '../../scripts/droppable-schemas.ts';
import { library } from '../../tsdown.base.ts';

const builds = library({
  index: 'src/entries/index.ts',
  audit: 'src/entries/audit.ts',
  egress: 'src/entries/egress.ts',
  guard: 'src/entries/guard.ts',
  internal: 'src/entries/internal.ts',
  node: 'src/entries/node.ts',
  otel: 'src/entries/otel.ts',
  testing: 'src/entries/testing.ts',
  incoming: 'src/guard/web/incoming.ts',
  'incoming-workerd': 'src/guard/web/incoming-workerd.ts',
  'platform-node': 'src/base/platform/node.ts',
  'platform-web': 'src/base/platform/web.ts',
});

// One file for each module, so that a Worker's bundler can drop what it does not use.
const byModule = { unbundle: true, inputOptions: { optimization: { inlineConst: false } } };

export default builds.map((build) =>
  build.format === 'esm' ? { ...build, ...byModule, plugins: [build.plugins, droppableSchemas()] } : build,
);
