import pctScenario from './pct.ts';

// On workerd one request may not wake another, so a stream looks for its signal.
const pause = () => new Promise((resolve) => setTimeout(resolve, 5));

/**
 * The `pct` scenario, whose handler makes the call `ask` and then answers with `script`. A step is text to write,
 * `{ wait }` for the action `go`, `{ fail }`, or `{ flood }` to write for as long as it is read.
 */
export default function eventsScenario({ ask: [method, ...args], script, answer, ...params }, kit) {
  const { routes, actions } = pctScenario(params, kit);
  const source = { written: 0, isCancelled: false };
  const steps = [...script];
  let signals = 0;

  async function pull(controller) {
    while (steps[0]?.wait && !source.isCancelled) {
      await pause();
      if (signals === 0) continue;
      signals--;
      steps.shift();
    }
    if (source.isCancelled) return;
    const step = steps[0]?.flood ?? steps.shift();
    if (step === undefined) return controller.close();
    if (step.fail) return controller.error(new Error('The model went away.'));
    source.written += step.length;
    controller.enqueue(new TextEncoder().encode(step));
  }

  function handler({ state: { pct } }) {
    pct[method](...args);
    const cancel = () => void Object.assign(source, { isCancelled: true });
    const body = new ReadableStream({ pull, cancel }, { highWaterMark: 0 });
    return { body, ...answer, headers: { 'Content-Type': 'text/event-stream', ...answer?.headers } };
  }

  return {
    steps: routes.run.steps,
    handler,
    actions: { ...actions, go: () => void signals++, source: () => source },
  };
}
