import { decodeUnverified } from '@pctkit/core';
import { expect, onTestFinished, test, vi } from 'vitest';
import { startServices } from '../../examples/three-services/services.ts';
import { runNode } from './process.ts';

const kidOf = ({ token }) => decodeUnverified(token).header.kid;

async function start(clock?) {
  const services = await startServices(clock);
  onTestFinished(services.close);
  const outcomeOf = async (parcel, model = 'triage-london') => {
    const response = await services.deliver(parcel, model);
    return (await response.json()).code ?? response.status;
  };
  return { ...services, outcomeOf };
}

test("the gateway blocks a model in the wrong country, under a token derived from the clinic's", async () => {
  const { collect, outcomeOf, labStore, gatewayStore } = await start();
  const parcel = await collect();
  expect(await outcomeOf(parcel, 'triage-virginia')).toBe('region_not_allowed');
  const { pct_id } = decodeUnverified(parcel.token).payload;
  expect(await Array.fromAsync(labStore.records())).toMatchObject([
    { decision: 'ALLOW', pct_id, issuer: 'https://clinic.example' },
    { record_type: 'derivation', derived_from: pct_id },
  ]);
  expect(await Array.fromAsync(gatewayStore.records())).toMatchObject([
    {
      decision: 'BLOCK',
      derived_from: pct_id,
      issuer: 'https://lab.example',
      details: { destination: 'US' },
    },
  ]);
});

test('a key is rotated and then revoked while requests flow, and only its own tokens stop', async () => {
  let now = Date.now();
  const { registry, collect, outcomeOf } = await start(() => now);
  const old = await collect();

  const delivered = [];
  let isFlowing = true;
  const flows = Array.from({ length: 4 }, async () => {
    while (isFlowing) {
      const flight = {};
      delivered.push(flight);
      const parcel = await collect();
      Object.assign(flight, { kid: kidOf(parcel), outcome: await outcomeOf(parcel) });
    }
  });
  const flowUnder = async (kid) => {
    const from = delivered.length;
    const done = () => delivered.slice(from).filter((flight) => flight.kid === kid);
    await vi.waitUntil(() => done().length >= 12, { timeout: 50_000 });
  };

  try {
    await flowUnder(kidOf(old));
    const { kid } = await registry.rotate();
    const begunEarlier = [...delivered];
    await flowUnder(kid);
    expect(await outcomeOf(old)).toBe(200);

    await vi.waitUntil(() => begunEarlier.every(({ outcome }) => outcome), {
      timeout: 50_000,
    });
    registry.revoke(kidOf(old));
    now += 5 * 60_000;
    expect(await outcomeOf(old)).toBe('key_revoked');
    await flowUnder(kid);
  } finally {
    isFlowing = false;
    await Promise.all(flows);
  }
  expect(delivered.filter(({ outcome }) => outcome !== 200)).toEqual([]);
});

test('run by hand, it tells the same story', async () => {
  const { status, stdout } = await runNode(['three-services/main.ts']);
  expect(stdout.match(/\d{3} \w+$/gm)).toEqual([
    ...['200 ALLOW', '403 region_not_allowed'],
    ...['200 ALLOW', '200 ALLOW'],
    ...['200 ALLOW', '401 key_revoked'],
    '200 ALLOW',
    ...['401 token_withdrawn', '200 ALLOW'],
    ...['401 token_withdrawn', '200 ALLOW'],
  ]);
  expect(status).toBe(0);
});
