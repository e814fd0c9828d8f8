import assert from 'node:assert/strict';
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { createVerifier, memoryStore } from '@pctkit/core';
import { createEgress } from '@pctkit/core/egress';
import { compare, cpuTime, printTable, ROUNDS, showSpread } from './measure.ts';
import { assertAudited, benchIssuer, ISSUER, recordsOfSize, USE } from './workload.ts';

const CALLS = 1600;
const WARM_UP = 3;
const AT_ONCE = [1, 16];

/** In a process of its own, so that only the caller's CPU is counted. */
async function serve(): Promise<void> {
  const server = createServer((req, res) => req.resume().on('end', () => res.end('{"ok":true}')));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  process.on('disconnect', () => process.exit()).send?.((server.address() as AddressInfo).port);
}

async function measure(): Promise<void> {
  const server = fork(import.meta.filename, ['serve']);
  const origin = `http://127.0.0.1:${(await once(server, 'message'))[0]}`;
  const issuer = await benchIssuer();
  const store = memoryStore();
  const verifier = createVerifier({
    issuers: { [ISSUER]: { jwks: await issuer.jwks() } },
    region: 'GB',
    store,
  });
  const egress = createEgress({ verifier, destinations: { [origin]: { region: 'GB', action: 'ai_call' } } });
  const json = recordsOfSize(1024);
  const held = await verifier.verify({ token: (await issuer.issue({ json })).token, json, ...USE });
  const init = {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(json),
  };

  async function costOf(send: typeof egress.fetch, atOnce: number): Promise<number> {
    async function caller(): Promise<void> {
      for (let call = 0; call < CALLS / atOnce; call++)
        assert.equal(await (await send(`${origin}/v1/chat/completions`, init)).text(), '{"ok":true}');
    }
    return (await cpuTime(() => Promise.all(Array.from({ length: atOnce }, caller)))) / CALLS;
  }
  const guarded = (atOnce: number): Promise<number> =>
    egress.holding(held, () => costOf(egress.fetch, atOnce));

  for (let round = 0; round < WARM_UP; round++) await guarded(1).then(() => costOf(fetch, 1));
  const rows = [['Calls at once', 'egress, µs', 'fetch, µs', 'CPU over fetch']];
  for (const atOnce of AT_ONCE) {
    const { ratio, ours, peer } = await compare(
      () => guarded(atOnce),
      () => costOf(fetch, atOnce),
    );
    const over = { median: 1 / ratio.median, min: 1 / ratio.max, max: 1 / ratio.min };
    rows.push([String(atOnce), ours.toFixed(0), peer.toFixed(0), showSpread(over)]);
  }
  server.disconnect();
  await assertAudited(store, 1 + CALLS * (WARM_UP + AT_ONCE.length * (ROUNDS + 1)));
  printTable('A loopback POST of 1 KiB with one held token, recorded in memory', rows);
}

await (process.argv[2] === 'serve' ? serve() : measure());
