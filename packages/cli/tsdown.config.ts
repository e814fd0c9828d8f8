import { defineConfig } from 'tsdown';
import { library } from '../../tsdown.base.ts';

// The command is built apart, so that importing the API loads none of it.
export default defineConfig([
  ...library({ index: 'src/index.ts', node: 'src/node.ts' }),
  {
    entry: { bin: 'src/bin.ts' },
    platform: 'node',
    target: 'node20.19',
    fixedExtension: false,
    dts: false,
    outputOptions: { chunkFileNames: 'bin-[name]-[hash].js' },
  },
]);
