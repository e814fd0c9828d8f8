import { faultyStore } from './faulty-store.ts';

/** Makes one app: a scenario's routes in a driver's framework, with a clock and a store of its own. */
export async function createMount(driver, { base, scenario, params, time }) {
  const { store, sound, asked, setFaults } = faultyStore();
  const calls = [];
  let milliseconds = time * 1000;

  const { default: build } = await import(`../scenarios/${scenario}.ts`);
  const built = await build(params, {
    store,
    clock: () => milliseconds,
    framework: driver.framework,
    perRequest: (option) =>
      typeof option === 'function' ? (native) => option(driver.headersOf(native)) : option,
  });

  const watched = (name, { handler = () => ({ json: { ok: true } }), ...route }) => ({
    name,
    parser: 'auto',
    ...route,
    async handler(call) {
      const heads = await sound.heads();
      const recordsBefore = heads.reduce((sum, { sequence }) => sum + sequence, 0);
      const { state, method, headers, input } = call;
      calls.push({ route: name, state, method, headers, input, recordsBefore });
      return { status: 200, headers: {}, ...(await handler(call)) };
    },
  });
  const routes = Object.entries(built.routes ?? { run: built }).map(([name, route]) => watched(name, route));

  const records = () => Array.fromAsync(sound.records());

  async function trace(auditId) {
    const all = await records();
    const requestId = all.find(({ audit_id }) => audit_id === auditId)?.request_id;
    const ids = new Set(
      all.filter(({ request_id }) => request_id === requestId).map(({ audit_id }) => audit_id),
    );
    return {
      records: all,
      own: calls.filter(({ state }) => Object.values(state).some((given) => ids.has(given?.auditId))),
      unguarded: calls.filter(({ state }) => !Object.values(state).some(Boolean)),
    };
  }

  return {
    serve: driver.serve(base, routes),
    commands: {
      calls: () => calls,
      records,
      trace,
      asked: () => [...asked],
      breakStore: setFaults,
      setTime(seconds) {
        milliseconds = Math.round(seconds * 1000);
      },
      act: (name, ...args) => built.actions[name](...args),
    },
  };
}
