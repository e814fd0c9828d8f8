import { createIssuer, decodeUnverified, generateKey, memoryStore, PctError } from '@pctkit/core';
import { drsFetch, drsGuard } from '@pctkit/drs';
import { guard, issuePct, requirePct } from '@pctkit/fetch';
import { withPct } from '@pctkit/trpc';
import { describe, expect, test, vi } from 'vitest';
import { ARGS, alice, carol, chainOf, server } from '../conformance/cases/drs/chains.ts';
import { NOW } from '../conformance/harness/index.ts';
import { expectBound, expectProblem, gzipped, HEALTH, RECORD, REDACTED, REDACTING, setUp } from './setup.ts';

const URL_ = 'http://localhost/run';

/** Keeps its members in each way that hosts do. */
class HostRequest extends Request {
  readonly #cookies = new Map([['session', 'abc']]);
  params = { id: '17' };
  get cookies() {
    return this.#cookies;
  }
  override get url() {
    return super.url;
  }
  async parsed() {
    return this.json();
  }
}

const membersOf = async (request) => ({
  isOfClass: request instanceof HostRequest,
  session: request.cookies.get('session'),
  id: request.params.id,
  url: request.url,
  forwarded: await new Request(request.clone()).json(),
  body: await request.parsed(),
});
const withBody = (body) => ({ isOfClass: true, session: 'abc', id: '17', url: URL_, forwarded: body, body });
const answering = async (request) => Response.json(await membersOf(request));

describe('a request keeps its class and members', () => {
  test('when its body has been read, decompressed or transformed, behind one guard or two', async () => {
    const kit = await setUp();
    const purpose = (request) => request.cookies.has('session') && kit.route.purpose;
    const first = requirePct({ ...kit.route, ...REDACTING, purpose });
    for (const guards of [first, first.and(issuePct({ issuer: kit.issuer }))]) {
      const seen = async (init) => (await guards(answering)(new HostRequest(URL_, init))).json();
      expect(await seen(await kit.post(RECORD))).toEqual(withBody(RECORD));
      expect(await seen(gzipped(await kit.post(RECORD)))).toEqual(withBody(RECORD));
      expect(await seen(await kit.post(RECORD, HEALTH))).toEqual(withBody(REDACTED));
    }
  });

  test("under tRPC's withPct", async () => {
    const request = new HostRequest(URL_, await (await setUp()).post(RECORD));
    expect(await (await withPct(answering)(request)).json()).toEqual(withBody(RECORD));
  });

  test('but for a reader of its own, which would show the body from before a transform', async () => {
    class CachingRequest extends Request {
      override json = async () => RECORD;
      override async text() {
        return JSON.stringify(RECORD);
      }
    }
    const kit = await setUp();
    for (const read of [(request) => request.json(), (request) => request.text().then(JSON.parse)]) {
      const route = requirePct({ ...kit.route, ...REDACTING })(async (sent) =>
        Response.json(await read(sent)),
      );
      const response = await route(new CachingRequest(URL_, await kit.post(RECORD, HEALTH)));
      expect(await response.json()).toEqual(REDACTED);
    }
  });
});

test.each([
  ['that can be changed', (event) => event],
  ['that is frozen', Object.freeze],
])('takes an event %s in place of a request', async (_name, prepare) => {
  const kit = await setUp();
  const route = requirePct(kit.route)(async ({ request, params }, { pct }) =>
    Response.json([await request.json(), params, pct.decision]),
  );
  const eventOf = (init) => prepare({ request: new Request(URL_, init), params: { id: '17' } });
  const init = await kit.post(RECORD);
  expect(await (await route(eventOf(init))).json()).toEqual([RECORD, { id: '17' }, 'ALLOW']);
  await expectProblem(await route(eventOf({ ...init, body: '{}' })), 403, 'data_integrity_failure');
});

test('stacked guards run in order, and give one set of states before the other arguments', async () => {
  const kit = await setUp();
  const own = guard({
    name: 'own',
    check: async ({ states }) => ({ allowed: true, state: 'pct' in states }),
  });
  const handler = (_request, states, ...rest) => {
    states.pct.derive({ transformation: 'aggregation' });
    return Response.json([Object.keys(states), states.own, rest]);
  };
  const checked = requirePct(kit.route);
  for (const route of [checked.and(own)(handler), checked(own(handler))]) {
    const response = await route(new Request(URL_, await kit.post(RECORD)), { params: 1 }, 2);
    expect(JSON.parse(await expectBound(kit, response))).toEqual([['pct', 'own'], true, [{ params: 1 }, 2]]);
  }
});

test('checks afresh a request that code between two guards has swapped', async () => {
  const kit = await setUp();
  const init = await kit.post(RECORD);
  const handler = vi.fn();
  const inner = requirePct(kit.route)(handler);
  const route = requirePct(kit.route)((_, states) =>
    inner(new Request(URL_, { ...init, body: '{}' }), states),
  );
  await expectProblem(await route(new Request(URL_, init)), 403, 'data_integrity_failure');
  expect(handler).not.toHaveBeenCalled();
});

const own = guard({ name: 'own', check: async () => ({ allowed: true, state: true }) });

describe('behind a wrapper that passes on a clone', () => {
  const cloning = (inner) => (request, states) => inner(request.clone(), states);
  async function deriving(request, { pct }) {
    pct.derive({ transformation: 'aggregation' });
    return Response.json([pct.claims.pct_id, await request.json()]);
  }

  test.each([
    ['next', (issuing) => issuing],
    ['after another guard', (issuing) => own.and(issuing)],
  ])("issuePct, %s, keeps what was verified, and the verifier's log", async (_place, stack) => {
    const kit = await setUp();
    const issuer = createIssuer({ id: 'https://lab.example', key: await generateKey() });
    const inner = stack(issuePct({ issuer }))(deriving);
    const route = requirePct({ ...kit.route, mustIssue: true })(cloning(inner));
    const response = await route(new Request(URL_, await kit.post(RECORD)));
    const { pct_id, derived_from } = decodeUnverified(response.headers.get('pct-token')).payload;
    expect(await response.json()).toEqual([derived_from, RECORD]);
    expect((await kit.records()).at(-1)).toMatchObject({ pct_id, derived_from });
  });

  test('a second requirePct records under the same request_id, and sees no replay', async () => {
    const kit = await setUp();
    const once = requirePct({ ...kit.route, singleUse: true });
    const route = once(cloning(once(deriving)));
    await expectBound(kit, await route(new Request(URL_, await kit.post(RECORD))));
    const [first, second] = (await kit.records()).filter(({ decision }) => decision);
    expect(second.request_id).toBe(first.request_id);
  });
});

describe('behind a wrapper that makes several requests of one', () => {
  test('a single-use token serves one of them', async () => {
    const kit = await setUp();
    const inner = requirePct({ ...kit.route, singleUse: true })(() => new Response());
    const route = own(async (request, states) => {
      const status = async () => (await inner(request.clone(), states)).status;
      return Response.json([await status(), await status()]);
    });
    expect(await (await route(new Request(URL_, await kit.post(RECORD)))).json()).toEqual([200, 401]);
  });

  test('a retry is a replay, though the first try was the request itself', async () => {
    const kit = await setUp();
    const inner = requirePct({ ...kit.route, singleUse: true })(() => new Response());
    const route = own(async (request, states) => {
      const spare = request.clone();
      return Response.json([(await inner(request, states)).status, (await inner(spare, states)).status]);
    });
    expect(await (await route(new Request(URL_, await kit.post(RECORD)))).json()).toEqual([200, 401]);
  });

  test('an invocation serves one of them, unless a guard before the wrapper has paid for it', async () => {
    const both = { toolServer: server.did, clock: () => NOW * 1000 };
    const drs = guard(drsGuard({ roots: [alice.did], ...both, store: memoryStore() }));
    const inner = drs(() => new Response());
    async function twice(request, states) {
      const status = async () => (await inner(request.clone(), states)).status;
      return Response.json([await status(), await status()]);
    }
    async function statuses(route) {
      const send = drsFetch({ issuer: carol, chain: await chainOf(), ...both, fetch: route });
      return (await send(URL_, { method: 'POST', body: JSON.stringify(ARGS) })).json();
    }
    expect(await statuses((request) => own(twice)(request))).toEqual([200, 403]);
    expect(await statuses((request) => drs(twice)(request))).toEqual([200, 200]);
  });

  test("none is given another's claims", async () => {
    const kit = await setUp();
    const answer = (_request, { pct }) => Response.json(pct.claims?.pct_id ?? null);
    const inners = [requirePct(kit.route)(answer), issuePct({ issuer: kit.issuer })(answer)];
    const route = own(async (request, states) => {
      const ids = [];
      for (const inner of inners) ids.push(await (await inner(request.clone(), states)).json());
      return Response.json(ids);
    });
    const response = await route(new Request(URL_, await kit.post(RECORD)));
    expect(await response.json()).toEqual([expect.any(String), null]);
  });
});

test.each(['respond', 'throw'])(
  'a token stays spent when a handler has run and then calls a guard that refuses: %s',
  async (refusals) => {
    const kit = await setUp();
    const check = async () => ({ allowed: false, error: new PctError('closed', 'Come back later.') });
    const inner = guard({ name: 'own', refusals, check })(vi.fn());
    const handler = Object.assign(
      (...values) => inner(...values).catch((error) => error.getResponse()),
      inner,
    );
    const route = requirePct({ ...kit.route, singleUse: true })(handler);
    const init = await kit.post(RECORD);
    await expectProblem(await route(new Request(URL_, init)), 403, 'closed');
    expect((await (await route(new Request(URL_, init))).json()).code).toBe('token_replayed');
  },
);

test('says what is wrong with a call that has no handler, no request or no body left', async () => {
  const kit = await setUp();
  const guarded = requirePct(kit.route);
  expect(() => guarded(new Request(URL_))).toThrow(/pass the handler to wrap/);
  await expect(guarded(vi.fn())({ headers: {} }, {})).rejects.toThrow(/takes a Request/);
  const request = new Request(URL_, await kit.post(RECORD));
  await request.text();
  await expectProblem(await guarded(vi.fn())(request), 500, 'body_unavailable');
});
