import { describe, expect, test } from 'vitest';
import { App } from './app.ts';
import { listen, serveFunctions } from './loopback.ts';
import { runnersOf } from './matrix.ts';
import { pctParams } from './pct-params.ts';
import { areTargetsNamed, targets } from './targets.ts';

async function runOn(target, run) {
  const cleanUps = [];
  async function serve(listener) {
    const { url, close } = await listen(listener);
    cleanUps.push(close);
    return url;
  }

  let functions: Promise<unknown>;
  function functionServer() {
    functions ??= serveFunctions(serve);
    return functions;
  }

  async function mount(scenario, params = {}) {
    const app = new App(target, functionServer);
    await app.mount(scenario, params);
    cleanUps.push(app.unmount);
    return app;
  }

  try {
    await run({ target, serve, mount, mountPct: (params?) => mount('pct', pctParams(params)) });
  } finally {
    await Promise.all(cleanUps.map((cleanUp) => cleanUp()));
  }
}

const currentFile = () => /.*\/cases\/(.+)\.test\.ts$/.exec(expect.getState().testPath)?.[1];

/**
 * One case, run against every adapter, runtime and crypto path. `unreachable` gives the reason why a target
 * cannot meet the case at all.
 *
 * @example
 * rule('blocks a token moved to another body', async ({ mountPct }) => {
 *   const app = await mountPct();
 *   await expectRefusal(await app.send({ token: mint(), json: {} }), 403, 'data_integrity_failure');
 * });
 */
export function rule(name, run, { unreachable = (_target) => undefined } = {}) {
  const reachable = targets.filter((target) => !unreachable(target));
  const runners = areTargetsNamed ? reachable : runnersOf(currentFile(), name, reachable);
  describe.concurrent(name, () => {
    for (const target of targets) {
      const reason = unreachable(target);
      if (reason) test.skip(`${target.name}: ${reason}`);
      else if (runners.includes(target)) test(target.name, () => runOn(target, run));
    }
  });
}
