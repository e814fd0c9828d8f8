import drsScenario from './drs.ts';

const pause = () => new Promise((resolve) => setTimeout(resolve, 25));

/**
 * The `drs` scenario with a store that is slow to learn, whose handler writes the chunks that `answer` was last given.
 */
export default function mcpScenario(params, kit) {
  const slowly =
    (name) =>
    (...values) =>
      pause().then(() => kit.store[name](...values));
  const slow = { flag: slowly('flag'), extendLog: slowly('extendLog') };
  const store = new Proxy(kit.store, { get: (real, name) => slow[name] ?? real[name]?.bind(real) });
  const { steps, actions } = drsScenario(params, { ...kit, store });
  const answers = [];

  function handler() {
    if (answers.length === 0) return { json: { ok: true } };
    const { chunks, headers } = answers.shift();
    const pull = (controller) =>
      chunks.length > 0 ? controller.enqueue(new TextEncoder().encode(chunks.shift())) : controller.close();
    return { body: new ReadableStream({ pull }, { highWaterMark: 0 }), headers };
  }
  return { steps, handler, actions: { ...actions, answer: (given) => void answers.push(given) } };
}
