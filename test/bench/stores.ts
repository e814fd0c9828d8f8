import { closeSync, fsyncSync, openSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { encodePost } from './http-client.ts';
import { printTable, race, ratioOf, type Side, showSpread, spreadOf } from './measure.ts';
import { BUILDS } from './release.ts';
import { CONNECTIONS, type Server, withRig } from './stores-rig.ts';
import { benchIssuer, ISSUER, recordsOfSize, tokensFor } from './workload.ts';

const [ROUNDS, REQUESTS, WARM_UP] = process.argv.includes('--short') ? [3, 1500, 1500] : [11, 3000, 9000];
/**
 * The first requests come a few at a time. If a cold server's first collections find a full load waiting for its
 * database, V8 takes a request's objects for long-lived, and collecting them costs more from then on.
 */
const RAMP = 1000;

const json = recordsOfSize(1024);
const body = Buffer.from(JSON.stringify(json));
const issuer = await benchIssuer();
const issuers = { [ISSUER]: { jwks: await issuer.jwks() } };
const tokens = await tokensFor(issuer, json, RAMP + WARM_UP + ROUNDS * REQUESTS);
const requests = tokens.map((token) => encodePost(`PCT-Token: ${token}`, body));

function syncMilliseconds(folder: string): number {
  const file = openSync(join(folder, 'sync'), 'w');
  const times = Array.from({ length: 50 }, () => {
    const start = performance.now();
    writeSync(file, Buffer.alloc(4096));
    fsyncSync(file);
    return performance.now() - start;
  });
  closeSync(file);
  return spreadOf(times).median;
}

/** Its `round` resolves to requests a second, and notes the CPU time for each. No server sees a token twice. */
async function runnerOf(server: Server) {
  const cpu: number[] = [];
  const loop: number[] = [];
  await server.send(requests.slice(0, RAMP), { connections: 4 });
  let sent = RAMP;
  const round: Side = async () => {
    const count = sent === RAMP ? WARM_UP : REQUESTS;
    const before = await server.ask();
    const start = performance.now();
    await server.send(requests.slice(sent, sent + count));
    const seconds = (performance.now() - start) / 1000;
    const after = await server.ask();
    if (sent > RAMP) {
      cpu.push((after.cpu - before.cpu) / count);
      loop.push((after.loop - before.loop) / count);
    }
    sent += count;
    return count / seconds;
  };
  return { server, round, cpu, loop };
}

await withRig(async ({ folder, places, serve }) => {
  const runners = [];
  for (const build of BUILDS) {
    for (const [store, place] of Object.entries({ Memory: async () => ({}), ...places })) {
      const server = await serve({ build, issuers, ...(await place()) });
      runners.push({ build, store, name: `${build} ${store}`, ...(await runnerOf(server)) });
    }
  }
  const rates = await race(Object.fromEntries(runners.map(({ name, round }) => [name, round])), ROUNDS);
  for (const { server } of runners) await server.ask({ audited: requests.length });

  const median = (values: number[]): string => spreadOf(values).median.toFixed(0);
  const title = `Express at ${CONNECTIONS} connections, a new RS256 token each time, 1 KB as typed`;
  printTable(`${title}. One fsync takes ${syncMilliseconds(folder).toFixed(2)} ms here`, [
    [
      'Build',
      'Store',
      'Requests a second',
      'Share of the memory store',
      'Server CPU, µs',
      'On the event loop',
    ],
    ...runners.map(({ build, store, name, cpu, loop }) => {
      const own = rates[name] as number[];
      const share = store === 'Memory' ? '1' : showSpread(ratioOf(own, rates[`${build} Memory`] as number[]));
      return [build, store, median(own), share, median(cpu), median(loop)];
    }),
  ]);
});
