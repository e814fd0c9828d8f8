const target = (name, driver, host) => ({
  name,
  driver,
  host,
  framework: /^[a-z]+/.exec(driver)[0],
  runtime: host.replace('-web', ''),
  /** Which of core's two platforms the host's export conditions pick. */
  crypto: host === 'node-web' || host === 'workerd' ? 'web' : 'node',
  /** Whether the framework hands pctkit a Node request or a Web one. */
  transport: /^(fetch|hono|trpc-fetch)/.test(driver) ? 'fetch' : 'node',
});

const MAJORS = ['express5', 'express4', 'fastify5', 'koa3', 'koa2', 'hono5', 'hono4'];
/** A floor is the lowest version of its major that the adapter's peer range allows. */
const NODE_DRIVERS = [...MAJORS, ...MAJORS.map((major) => `${major}-floor`), 'trpc-fetch', 'trpc-node'];

export const ALL_TARGETS = [
  ...NODE_DRIVERS.map((driver) => target(driver, driver, 'node')),
  target('fetch-node', 'fetch', 'node'),
  target('express-web', 'express5', 'node-web'),
  target('koa-web', 'koa3', 'node-web'),
  target('hono-web', 'hono5', 'node-web'),
  target('trpc-web', 'trpc-node', 'node-web'),
  ...['workerd', 'bun', 'deno'].flatMap((host) => [
    target(`fetch-${host}`, 'fetch', host),
    target(`hono-${host}`, 'hono5', host),
    target(`trpc-${host}`, 'trpc-fetch', host),
  ]),
];

function named(word) {
  if (word === 'all') return ALL_TARGETS;
  const found = ALL_TARGETS.filter(({ name, framework, host }) => [name, framework, host].includes(word));
  if (found.length > 0) return found;
  const names = ALL_TARGETS.map(({ name }) => name).join(', ');
  throw new Error(`PCTKIT_TARGETS: "${word}" is not "all", a framework, a host or one of ${names}.`);
}

const wanted = process.env.PCTKIT_TARGETS?.split(',').filter(Boolean) ?? [];

/** A target that is asked for runs every rule. */
export const areTargetsNamed = wanted.length > 0;

/** Every target, or those that PCTKIT_TARGETS names by name, framework or host: `express5,hono,workerd`. */
export const targets = areTargetsNamed ? [...new Set(wanted.flatMap(named))] : ALL_TARGETS;
