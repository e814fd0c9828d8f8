import { createPrivateKey, sign } from 'node:crypto';
import { generateKey } from '@pctkit/core';
import { createSigner } from 'fast-jwt';
import { cpuTime, printTable, race, ratioOf, type Side, showSpread, spreadOf } from './measure.ts';
import { type Build, importFrom } from './release.ts';
import { CLAIMS, ISSUER, recordsOfSize } from './workload.ts';

const CALLS = 500;
const ROUNDS = 15;

const key = await generateKey();
const privateKey = createPrivateKey({ key: { ...key }, format: 'jwk' });
const json = recordsOfSize(1000);

const issuerOf = async (build: Build) =>
  (await importFrom(build, 'core')).createIssuer({ id: ISSUER, key, defaults: CLAIMS });
const issuers = { current: await issuerOf('current'), release: await issuerOf('release') };
const { token, claims } = await issuers.current.issue({ json });

const fastJwt = createSigner({
  key: privateKey.export({ type: 'pkcs8', format: 'pem' }),
  algorithm: 'RS256',
  kid: key.kid,
});
const signed = Buffer.from(token.slice(0, token.lastIndexOf('.')));

const costOf =
  (work: () => unknown): Side =>
  async () =>
    (await cpuTime(async () => {
      for (let call = 0; call < CALLS; call++) await work();
    })) / CALLS;

const CASES = {
  issue: (build: Build) => () => issuers[build].issue({ json, claims: { subject_id: 'visit:17' } }),
  derive: (build: Build) => () => issuers[build].derive(claims, { json, transformation: 'redaction' }),
};

const rows = [['Call', 'pctkit', 'Release', 'fast-jwt', 'Bare', 'Of fast-jwt', 'Release of fast-jwt']];
for (const [name, call] of Object.entries(CASES)) {
  const costs = await race(
    {
      current: costOf(call('current')),
      release: costOf(call('release')),
      fastJwt: costOf(() => fastJwt(claims)),
      bare: costOf(() => sign('sha256', signed, privateKey)),
    },
    ROUNDS,
  );
  rows.push([
    name,
    ...Object.values(costs).map((side) => spreadOf(side).median.toFixed(0)),
    showSpread(ratioOf(costs.current, costs.fastJwt)),
    showSpread(ratioOf(costs.release, costs.fastJwt)),
  ]);
}
printTable(
  'Signing for 1 KB as typed: CPU µs for each call (fast-jwt signs the same claims, and no body)',
  rows,
);
