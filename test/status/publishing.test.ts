import { once } from 'node:events';
import { createIssuer, decodeUnverified, memoryStore, statusHandler, withdraw } from '@pctkit/core';
import { statusHandler as nodeHandler } from '@pctkit/core/node';
import { issuePct } from '@pctkit/hono';
import express from 'express';
import { Hono } from 'hono';
import { createLocalJWKSet, jwtVerify } from 'jose';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import {
  CLAIMS,
  CLINIC,
  entryOf,
  json,
  KEY,
  LAB,
  partner,
  publicSet,
  publisher,
  reader,
  statusesIn,
} from './parties.ts';

const derive = (issuer, parents, claims?) =>
  issuer.derive(parents, { json, transformation: 'aggregation', claims });

describe('entries', () => {
  test('are distinct, in no order and in one list, from issuers made for each request', async () => {
    const store = memoryStore();
    const entries = (await Promise.all(Array.from({ length: 40 }, () => publisher({ store }).issue()))).map(
      entryOf,
    );
    const indexes = entries.map(({ idx }) => idx);
    expect(new Set(indexes).size).toBe(40);
    expect(indexes).not.toEqual(indexes.toSorted((a, b) => a - b));
    expect([...new Set(entries.map(({ uri }) => uri))]).toEqual([
      expect.stringContaining(`${CLINIC}/status/`),
    ]);
    const recorded = (await Array.fromAsync(store.records())).map(({ details }) => details.status);
    expect(recorded).toEqual(expect.arrayContaining(entries));
  });

  test('are not given again by a store that starts empty', async () => {
    expect(entryOf(await publisher().issue()).uri).not.toBe(entryOf(await publisher().issue()).uri);
  });

  test("are never inherited, and parents' do not conflict", async () => {
    const clinic = publisher();
    const parents = [(await clinic.issue()).claims, (await clinic.issue()).claims];
    const plain = createIssuer({ id: LAB, key: KEY, clock: clinic.clock });
    const lab = publisher({ id: LAB, clock: clinic.clock });
    for (const from of [parents[0], parents]) {
      expect((await derive(plain, from)).claims).not.toHaveProperty('status');
      expect(entryOf(await derive(lab.issuer, from)).uri).toContain(`${LAB}/status/`);
    }
  });

  test('are on streamed and transformed tokens', async () => {
    const clinic = publisher();
    const app = new Hono().get('/', issuePct({ issuer: clinic.issuer }), (c) => {
      c.var.pct.issue({}, { stream: true });
      return new Response('data: 1\n\n', { headers: { 'Content-Type': 'text/event-stream' } });
    });
    const streamed = (await (await app.request('/')).text()).split(': pct ')[1];
    expect(decodeUnverified(streamed).payload.status.status_list.uri).toContain(CLINIC);

    const lab = publisher({ id: LAB, clock: clinic.clock });
    const { transformed } = await reader(clinic, {}, { store: lab.store }).verify(
      await clinic.issue({ data_categories: ['personal', 'financial'] }),
      {
        issuer: lab.issuer,
        refuseCategories: ['financial'],
        transform: { cures: ['financial'], redact: ['/visit'] },
      },
    );
    expect(entryOf(transformed).uri).toContain(LAB);
  });

  test("leave a program's own status claim alone, where there is no statusUrl", async () => {
    const issuer = createIssuer({ id: CLINIC, key: KEY, defaults: CLAIMS });
    for (const status of ['final', null, { stage: 2 }]) {
      const { claims } = await issuer.issue({ json, claims: { status } });
      expect((await derive(issuer, claims)).claims.status).toEqual(status);
    }
  });

  test('never replace a claim unseen', async () => {
    const clinic = publisher();
    await expect(clinic.issue({ status: 'final' })).rejects.toThrow('another name');
    await expect(clinic.issue({ status: { status_list: {} } })).rejects.toThrow('Remove it');
    expect((await clinic.issue({ status: { stage: 2 } })).claims.status).toEqual({
      stage: 2,
      status_list: expect.anything(),
    });
  });

  test('need a store and a sound URL', () => {
    expect(() => createIssuer({ id: CLINIC, key: KEY, statusUrl: CLINIC })).toThrow('"store"');
    expect(() => publisher({ statusUrl: undefined })).toThrow('statusUrl');
    expect(() => publisher({ statusUrl: 'http://clinic.example/' })).toThrow('https');
    expect(() => statusHandler(createIssuer({ id: CLINIC, key: KEY }))).toThrow('statusUrl');
  });
});

describe('statusHandler', () => {
  test('serves a Status List Token that jose verifies', async () => {
    const clinic = publisher();
    const { uri } = entryOf(await clinic.issue());
    const response = await clinic.fetch(uri);
    expect(Object.fromEntries(response.headers)).toMatchObject({
      'content-type': 'application/statuslist+jwt',
      'cache-control': 'no-cache',
    });
    const { payload } = await jwtVerify(await response.text(), createLocalJWKSet(publicSet(KEY)), {
      typ: 'statuslist+jwt',
      subject: uri,
      requiredClaims: ['iat', 'exp', 'ttl'],
      currentDate: new Date(clinic.clock()),
    });
    expect(payload.status_list.bits).toBe(2);
  });

  test('shows 1 for withdrawn and 3 for deprecated, and a withdrawal is final', async () => {
    const clinic = publisher();
    const { store, issuer } = clinic;
    const tokens = await Promise.all(
      ['ann', 'ann', 'bob', 'cy'].map((subject_id) => clinic.issue({ subject_id })),
    );
    const child = await derive(issuer, [tokens[0].claims, tokens[3].claims]);
    await issuer.deprecate(tokens[0].claims);
    await withdraw({ store, issuer: CLINIC, subjectId: 'ann' });
    await issuer.deprecate(tokens[1].claims);
    await createIssuer({ id: CLINIC, key: KEY, store }).deprecate(tokens[2].claims.pct_id);
    const [first, second, third] = tokens.map((issued) => entryOf(issued).idx);
    expect(await statusesIn(clinic.fetch(entryOf(child).uri))).toEqual({
      [first]: 1,
      [second]: 1,
      [third]: 3,
      [entryOf(child).idx]: 1,
    });
  });

  test('shows tokens withdrawn by their ids, where the log keeps no subjects', async () => {
    const clinic = publisher({ subjectIds: 'omit' });
    const issued = await clinic.issue();
    await withdraw({ store: clinic.store, issuer: CLINIC, subjectId: 'ann', pctIds: [issued.claims.pct_id] });
    expect(await statusesIn(clinic.fetch(entryOf(issued).uri))).toEqual({ [entryOf(issued).idx]: 1 });
  });

  test("lets no other issuer's token reach an entry by naming it", async () => {
    const lab = publisher({ id: LAB });
    const entry = entryOf(await lab.issue());
    const clinic = partner();
    const { claims } = await reader(
      { ...clinic, trust: { jwks: publicSet(KEY) } },
      {},
      { store: lab.store },
    ).verify(await clinic.issue(entry));
    await withdraw({ store: lab.store, issuer: CLINIC, pctId: claims.pct_id });
    expect(await statusesIn(lab.fetch(entry.uri))).toEqual({});
  });

  test('builds a list once for each change, and signs it again as time passes', async () => {
    const clinic = publisher();
    const issued = await clinic.issue();
    const reads = vi.spyOn(clinic.store, 'readLog');
    const answers = async () => [
      ...new Set(
        await Promise.all([1, 2, 3].map(async () => (await clinic.fetch(entryOf(issued).uri)).text())),
      ),
    ];
    const first = await answers();
    clinic.clock.advance(4);
    expect(await answers()).toEqual([first[0]]);
    clinic.clock.advance(1);
    expect(await answers()).not.toEqual(first);
    await publisher({ store: clinic.store }).fetch(entryOf(issued).uri);
    expect(reads).toHaveBeenCalledOnce();
    for (const _time of [1, 2]) {
      await clinic.issuer.deprecate(issued.claims);
      await answers();
    }
    expect(reads).toHaveBeenCalledTimes(2);
  });

  test('answers 404 for what is no list of its own, 405 for a write, and 503 rather than an old list', async () => {
    const clinic = publisher();
    const { uri } = entryOf(await clinic.issue());
    const anothers = entryOf(await publisher({ id: LAB, store: clinic.store }).issue()).uri;
    for (const url of [
      `${CLINIC}/status/`,
      `${CLINIC}/status/1`,
      `${CLINIC}/status/${crypto.randomUUID()}`,
      anothers,
    ])
      expect((await clinic.fetch(url)).status).toBe(404);
    expect((await clinic.serve(new Request(uri, { method: 'POST' }))).status).toBe(405);
    expect(await clinic.serve(new Request(uri, { method: 'HEAD' }))).toMatchObject({
      status: 200,
      body: null,
    });
    vi.spyOn(console, 'warn').mockImplementationOnce(() => {});
    vi.spyOn(clinic.store, 'lastLogEntry').mockRejectedValue(new Error('down'));
    expect((await clinic.fetch(uri)).status).toBe(503);
  });

  test('has a Node form, which a verifier reads over HTTP', async () => {
    const app = express();
    const server = app.listen(0, '127.0.0.1');
    onTestFinished(() => void server.close().closeAllConnections());
    await once(server, 'listening');
    const statusUrl = `http://127.0.0.1:${server.address().port}/status`;
    const clinic = publisher({ statusUrl });
    app.use('/status', nodeHandler(clinic.issuer));
    const lab = reader(clinic, { statusUrl, fetch: undefined, statusMaxAgeMs: 0 }, { timeoutMs: 60_000 });
    const issued = await clinic.issue();
    expect(await lab.codeOf(issued)).toBeUndefined();
    await withdraw({ store: clinic.store, issuer: CLINIC, subjectId: 'ann' });
    expect(await lab.codeOf(issued)).toBe('token_withdrawn');
  });
});
