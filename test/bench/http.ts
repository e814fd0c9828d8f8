import assert from 'node:assert/strict';
import { fork } from 'node:child_process';
import { createPrivateKey, sign } from 'node:crypto';
import { once } from 'node:events';
import { createIssuer, generateKey } from '@pctkit/core';
import { PAIRS, type Pair } from './http-apps.ts';
import { encodePost, sendAll } from './http-client.ts';
import { printTable, ROUNDS, race, ratioOf, showSpread, spreadOf } from './measure.ts';
import { type Build, releaseFolder } from './release.ts';
import { CLAIMS, ISSUER, recordsOfSize, tokensFor } from './workload.ts';

const REQUESTS = 3000;
const CONNECTIONS = 8;

const key = await generateKey();
const issuer = createIssuer({ id: ISSUER, key, defaults: CLAIMS, ttl: 86_400 });
const jwks = await issuer.jwks();
const json = recordsOfSize(1000);
const body = Buffer.from(JSON.stringify(json));
const pcts = await tokensFor(issuer, json, REQUESTS * (ROUNDS + 1));

const privateKey = createPrivateKey({ key: { ...key }, format: 'jwk' });
const jwtHeader = Buffer.from(JSON.stringify({ alg: 'RS256', kid: key.kid, typ: 'JWT' })).toString(
  'base64url',
);

/** The same claims under the type JWT, since hono/jwt refuses any other. */
function asJwt(pct: string): string {
  const signed = `${jwtHeader}.${pct.split('.')[1]}`;
  return `${signed}.${sign('sha256', Buffer.from(signed), privateKey).toString('base64url')}`;
}

const ENCODED = {
  ours: pcts.map((token) => encodePost(`PCT-Token: ${token}`, body)),
  // No peer has a cache, so one round's tokens serve for all.
  peer: pcts.slice(0, REQUESTS).map((token) => encodePost(`Authorization: Bearer ${asJwt(token)}`, body)),
};

async function start(name: string, side: Build | 'peer', connections: number) {
  const server = fork(new URL('http-server.ts', import.meta.url), [JSON.stringify({ name, side, jwks })], {
    env: { ...process.env, NODE_ENV: 'production', PCTKIT_RELEASE: releaseFolder() },
  });
  server.on('exit', (code) => assert.equal(code, 0, `the ${name} server failed`));
  const [port] = await once(server, 'message');
  let allowed = 0;

  async function cpuUsed(message = {}): Promise<number> {
    server.send(message);
    return (await once(server, 'message'))[0];
  }

  function check(response: string): void {
    assert(response.startsWith('HTTP/1.1 200') && response.includes(`"records":${json.length}`), response);
    allowed++;
  }

  return {
    /** The server's CPU time for each request of one round, in microseconds. */
    async round(): Promise<number> {
      const queue = (
        side === 'peer' ? ENCODED.peer : ENCODED.ours.slice(allowed, allowed + REQUESTS)
      ).values();
      const expected = allowed + REQUESTS;
      const before = await cpuUsed();
      await Promise.all(Array.from({ length: connections }, () => sendAll(port, queue, check)));
      assert.equal(allowed, expected, 'every request was answered');
      return ((await cpuUsed()) - before) / REQUESTS;
    },
    async stop(): Promise<void> {
      if (side !== 'peer') await cpuUsed({ audited: allowed });
      server.disconnect();
    },
  };
}

const perSecond = (costs: number[]): string => (1e6 / spreadOf(costs).median).toFixed(0);
const asked = process.argv.slice(2);
const rows = [['Framework', 'Peer', 'Connections', 'pctkit', 'The peer', 'Ratio', 'Ratio of the release']];
// Requests that arrive together are verified together, so a lone connection is pctkit's worst case.
const cases = [...Object.keys(PAIRS).map((name) => [name, CONNECTIONS] as const), ['Express', 1] as const];
for (const [name, connections] of cases) {
  if (asked.length > 0 && !asked.includes(name)) continue;
  const current = await start(name, 'current', connections);
  const peer = await start(name, 'peer', connections);
  const release = name === 'Express' ? await start(name, 'release', connections) : undefined;
  const costs = await race({
    current: current.round,
    peer: peer.round,
    release: release?.round ?? (async () => Number.NaN),
  });
  await Promise.all([current.stop(), peer.stop(), release?.stop()]);
  const { peerName } = PAIRS[name] as Pair;
  rows.push([
    name,
    peerName,
    String(connections),
    perSecond(costs.current),
    perSecond(costs.peer),
    showSpread(ratioOf(costs.peer, costs.current)),
    release ? showSpread(ratioOf(costs.peer, costs.release)) : '',
  ]);
}
printTable('Requests for each CPU second of the server (a new token each time, 1 KB as typed)', rows);
