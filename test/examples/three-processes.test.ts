import { fork } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { decodeUnverified } from '@pctkit/core';
import { expect, onTestFinished, test } from 'vitest';
import { createClient } from '../../examples/three-services/client.ts';
import { temporaryFolder } from '../stores/fixtures.ts';
import { runNode } from './process.ts';

const FRESH_MS = 60_000;
const MODEL = 'triage-london';
const CLINIC = 'https://clinic.example';

const idOf = ({ token }) => decodeUnverified(token).payload.pct_id;
const outcomeOf = async (sent) =>
  sent.then(async (response) => (await response.json()).code ?? response.status);

async function startService(role, now) {
  const path = join(temporaryFolder(), `${role}.db`);
  const child = fork(join(import.meta.dirname, 'service-process.ts'), [role, path, String(now)], {
    execArgv: [],
  });
  const exited = once(child, 'exit');
  onTestFinished(() => child.kill() && exited);
  const reply = async () => {
    const [message] = await Promise.race([once(child, 'message'), exited]);
    if (child.exitCode !== null) throw new Error(`The ${role} exited.`);
    return message.result;
  };
  return {
    url: await reply(),
    order: (...order) => child.send(order) && reply(),
    async pctkit(...args) {
      const { stdout } = await runNode(['../packages/cli/dist/bin.js', ...args, '--store', path, '--json']);
      return JSON.parse(stdout);
    },
  };
}

test('a withdrawal at the clinic stops her record at the lab, and a summary of ten at the gateway', async () => {
  const now = Date.now();
  const services = await Promise.all(
    ['source', 'processor', 'gateway'].map((role) => startService(role, now)),
  );
  const [clinic, lab, gateway] = services;
  const everywhere = (...order) => Promise.all(services.map((service) => service.order(...order)));
  const urls = { sourceUrl: clinic.url, processorUrl: lab.url, gatewayUrl: gateway.url };
  await everywhere('start', urls);
  const { collect, deliver, combine, submit } = createClient(urls);

  const records = await Promise.all(Array.from({ length: 10 }, (_, patient) => collect(patient)));
  // Hers is not the parent that the summary's token names.
  const [hers, nine] = [records[6], records.toSpliced(6, 1)];
  const [ofTen, ofNine] = [await combine(records), await combine(nine)];
  expect(await outcomeOf(submit(ofTen, MODEL))).toBe(200);

  const withdrawn = await clinic.pctkit('withdraw', '--issuer', CLINIC, '--subject', 'patient:6');
  expect(withdrawn.tokens).toEqual([idOf(hers)]);
  await everywhere('skip', FRESH_MS);
  expect(await outcomeOf(deliver(hers, MODEL))).toBe('token_withdrawn');
  await expect(combine(records)).rejects.toThrow('token_withdrawn');
  expect(await outcomeOf(submit(ofTen, MODEL))).toBe(200);

  expect(await lab.order('sync')).toMatchObject({ tokens: [idOf(hers), idOf(ofTen)], failures: [] });
  await everywhere('skip', FRESH_MS);
  expect(await outcomeOf(submit(ofTen, MODEL))).toBe('token_withdrawn');
  expect(await outcomeOf(submit(ofNine, MODEL))).toBe(200);
  expect(await Promise.all(nine.map((record) => outcomeOf(deliver(record, MODEL))))).toEqual(
    Array(9).fill(200),
  );

  const answer = await lab.pctkit('subject', 'patient:6');
  expect(answer.tokens).toMatchObject(
    [hers, ofTen].map((parcel) => ({ pctId: idOf(parcel), withdrawn: { at: expect.any(Number) } })),
  );
  for (const other of [...nine, ofNine]) expect(JSON.stringify(answer)).not.toContain(idOf(other));
});
