import { fileURLToPath } from 'node:url';
import { BUN_FLAGS, binOf, startServer } from '../../runtimes/process.ts';

const pathOf = (relative) => fileURLToPath(new URL(relative, import.meta.url));

async function startWorkerd() {
  const { bundleWorker, OWN_SOCKET, startWorker } = await import('../../runtimes/workerd.ts');
  const worker = startWorker(await bundleWorker(pathOf('../host/worker.ts')), {
    ...OWN_SOCKET,
    handleStructuredLogs: ({ message }) => process.env.PCTKIT_HOST_LOG && console.error(message),
  });
  return { port: Number((await worker.unsafeGetDirectURL()).port), stop: () => worker.dispose() };
}

const DENO_FLAGS = ['--no-lock', '--no-remote', '--allow-net=127.0.0.1', '--allow-read', '--allow-env'];

export const HOSTS = {
  node: () => startServer([pathOf('../host/node.ts')]),
  'node-web': () => startServer(['--conditions=pctkit-web', pathOf('../host/node.ts')]),
  workerd: startWorkerd,
  bun: () => startServer([...BUN_FLAGS, pathOf('../host/bun.ts')], binOf('bun')),
  deno: () => startServer(['run', ...DENO_FLAGS, pathOf('../host/deno.ts')], binOf('deno')),
};
