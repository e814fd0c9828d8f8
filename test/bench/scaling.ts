import assert from 'node:assert/strict';
import { hash } from 'node:crypto';
import { once } from 'node:events';
import { request } from 'node:http';
import type { AddressInfo } from 'node:net';
import { generateKey } from '@pctkit/core';
import express from 'express';
import { printTable, spreadOf } from './measure.ts';
import { BUILDS, type Build, importFrom } from './release.ts';
import { type Body, HTTP_SHAPES, json, RECORDS, SHAPES, SIZE } from './scaling-shapes.ts';
import { CLAIMS, ISSUER, USE } from './workload.ts';

/** The release is slow enough for one run to tell. */
const RUNS = { current: 2, release: 1 };
const key = await generateKey();

async function setUp(build: Build) {
  const core = await importFrom(build, 'core');
  const { requirePct, issuePct } = await importFrom(build, 'express');
  const issuer = core.createIssuer({ id: ISSUER, key, defaults: CLAIMS });
  const issuers = { [ISSUER]: { jwks: await issuer.jwks() } };
  const verifier = core.createVerifier({ issuers, region: 'GB', store: core.memoryStore() });
  const server = express()
    .post('/', requirePct({ verifier, ...USE }), (_req, res) => void res.end())
    .post('/envelope', requirePct({ verifier, ...USE, token: 'envelope' }), (_req, res) => void res.end())
    .post('/export', issuePct({ issuer }), (req, res) => {
      req.pct.issue({});
      res.type('json').end(RECORDS.data);
    })
    .listen(0, '127.0.0.1')
    .unref();
  await once(server, 'listening');

  async function post(path: string, headers: Record<string, string> = {}, body?: Buffer): Promise<void> {
    const { port } = server.address() as AddressInfo;
    const sending = request({ host: '127.0.0.1', port, path, method: 'POST', headers, agent: false });
    const [response] = await once(sending.end(body), 'response');
    assert.equal(response.statusCode, 200);
    await once(response.resume(), 'end');
  }
  return { core, issuer, verifier, post };
}

const sides = { current: await setUp('current'), release: await setUp('release') };
type Run = (side: typeof sides.current) => Promise<unknown>;

/** This thread's CPU time in milliseconds, to which other processes add nothing. */
function now(): number {
  const { user, system } = process.threadCpuUsage();
  return (user + system) / 1000;
}

/** The whole time, and the longest between two turns of the event loop. */
async function measure(work: () => unknown): Promise<{ total: number; stall: number }> {
  const start = now();
  let last = start;
  let stall = 0;
  const lap = (): void => {
    const before = last;
    last = now();
    stall = Math.max(stall, last - before);
  };
  // A timer, unlike an immediate, lets the loop sleep while the work waits for another thread.
  const watch = setInterval(lap, 1);
  await work();
  clearInterval(watch);
  lap();
  return { total: last - start, stall };
}

const median = (values: number[]): number => spreadOf(values).median;

const sample = Buffer.alloc(SIZE, 'x');
const hashes: number[] = [];
for (let run = 0; run < 15; run++) hashes.push((await measure(() => hash('sha256', sample))).total);
const oneHash = median(hashes);

const tokenFor = async ({ data, format, merkle }: Body): Promise<string> =>
  (await sides.current.issuer.issue({ data, format, merkle })).token;

async function verifying(body: Body, more = {}, decision = 'ALLOW'): Promise<Run> {
  const input = { token: await tokenFor(body), data: body.data, ...USE, ...more };
  return async ({ verifier, issuer }) =>
    assert.equal((await verifier.verify({ ...input, issuer })).decision, decision);
}

async function posting(body: Body): Promise<Run> {
  const headers = { 'pct-token': await tokenFor(body), 'content-type': body.format, ...body.sent?.headers };
  return ({ post }) => post('/', headers, body.sent?.body ?? body.data);
}

const cases: Record<string, () => Run | Promise<Run>> = {};
for (const [name, make] of Object.entries(SHAPES)) cases[`verify: ${name}`] = () => verifying(make());
for (const [name, make] of Object.entries(HTTP_SHAPES)) cases[`route: ${name}`] = () => posting(make());
cases['route: an envelope'] = async () => {
  const { data, format } = json(`{"pct":"${await tokenFor(RECORDS)}","data":${RECORDS.data}}`);
  return ({ post }) => post('/envelope', { 'content-type': format }, data);
};
cases['route: a response with a token'] = () => (side) => side.post('/export');
cases['verify: a refusal'] = () => verifying(json('0'), { data: RECORDS.data }, 'BLOCK');
cases['verify: a transform'] = () => {
  const transform = { cures: ['special_category'], redact: ['/*/patient/name'] };
  return verifying(RECORDS, { refuseCategories: transform.cures, transform }, 'TRANSFORM');
};
cases['verify: four bodies at once'] = async () => {
  const run = await verifying(RECORDS);
  return (side) => Promise.all([side, side, side, side].map(run));
};
cases.issue = () => (side) => side.issuer.issue(RECORDS);
cases.pctFetch =
  () =>
  ({ core, issuer }) =>
    core.pctFetch({ issuer, fetch: async () => new Response() })('https://lab.example', {
      method: 'POST',
      headers: { 'content-type': RECORDS.format },
      body: RECORDS.data,
    });

const rows = [['Case', 'Total, ms', 'Longest stall', 'Release: total, ms', 'Longest stall']];
for (const [name, prepare] of Object.entries(cases)) {
  const run = await prepare();
  const row = [name];
  for (const build of BUILDS) {
    const runs = [];
    while (runs.length < RUNS[build]) runs.push(await measure(() => run(sides[build])));
    row.push(median(runs.map(({ total }) => total)).toFixed(0));
    row.push((median(runs.map(({ stall }) => stall)) / oneHash).toFixed(1));
  }
  rows.push(row);
}
printTable(
  `Bodies of 10 MiB, by the main thread's CPU time. A stall is in units of one SHA-256: ${oneHash.toFixed(1)} ms`,
  rows,
);
