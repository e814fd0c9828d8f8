import { createRequire } from 'node:module';
import { createIssuer, createKeyRegistry, createVerifier, generateKey, memoryStore } from '@pctkit/core';
import { describe, expect, test, vi } from 'vitest';
import { receiver } from './servers.ts';
import {
  ABROAD,
  CONSENT,
  expectRefusal,
  HOME,
  MAY_TRAVEL,
  outage,
  POST,
  RECORD,
  setting,
  USE,
} from './setting.ts';

async function sendingTo(destination, options?) {
  const server = await receiver();
  const service = await setting({ [server.origin]: destination }, { onDecision() {}, ...options });
  return { ...service, server, send: (held) => service.egress.fetchFor(held)(server.origin, POST) };
}

const idsOf = (results) => results.map(({ claims }) => claims.pct_id);

describe('a call', () => {
  test('leaves once each held token has a record, under its own purpose and one request_id', async () => {
    let before: unknown;
    const { origin } = await receiver(async (_request, res) => {
      before = await outward();
      res.end('ok');
    });
    const { egress, verified, outward } = await setting({ [origin]: ABROAD });
    const other = { purpose: 'audit_internal' };
    const held = [
      await verified(MAY_TRAVEL),
      await verified({ ...MAY_TRAVEL, allowed_purposes: [other.purpose] }, other),
    ];
    const response = await egress.holding([...held, held[0]], () =>
      egress.fetch(`${origin}/p?key=secret`, POST),
    );
    expect(await response.text()).toBe('ok');
    expect(before).toMatchObject(
      [USE, other].map(({ purpose }, at) => ({
        pct_id: held[at].claims.pct_id,
        request_id: before[0].request_id,
        decision: 'ALLOW',
        requested_action: 'ai_call',
        requested_purpose: purpose,
        details: { destination: 'US', destination_origin: origin },
      })),
    );
    expect(JSON.stringify(before)).not.toContain('secret');
  });

  test('is stopped by one token, and no record then says that another was sent', async () => {
    const { send, verified, outward, server } = await sendingTo(ABROAD);
    const held = [await verified(MAY_TRAVEL), await verified(), await verified(MAY_TRAVEL)];
    const problem = await expectRefusal(send(held), 'region_not_allowed');
    const records = await outward();
    expect(records.map(({ pct_id, decision }) => [pct_id, decision])).toEqual(
      idsOf(held).map((id) => [id, 'BLOCK']),
    );
    expect(records[0].checks_performed.at(-1)).toMatchObject({ check_name: 'egress_check', result: 'fail' });
    expect([problem.audit_record_id, server.begun]).toEqual([records[1].audit_id, 0]);
  });

  test('with nothing held is refused, and recorded', async () => {
    const { egress, send, outward, server } = await sendingTo(HOME);
    await expectRefusal(egress.fetch(server.origin), 'nothing_held');
    await expectRefusal(
      egress.holding([], () => egress.fetch(server.origin)),
      'nothing_held',
    );
    await expectRefusal(send([]), 'nothing_held');
    expect(await outward()).toMatchObject(
      Array(3).fill({ decision: 'BLOCK', code: 'nothing_held', pct_id: null }),
    );
    expect(server.begun).toBe(0);
  });

  test.each([
    ['token_expired', 401, ({ clock }) => clock.advance(7200)],
    ['token_deprecated', 401, ({ issuer }, { claims }) => issuer.deprecate(claims)],
    ['store_unavailable', 503, ({ store }) => Object.assign(store, { flagged: outage })],
    ['store_unavailable', 503, ({ store }) => Object.assign(store, { append: outage, appendMany: outage })],
  ])('is decided afresh each time: %s', async (code, status, befall) => {
    const service = await sendingTo(HOME);
    const held = [await service.verified(), await service.verified()];
    const send = service.egress.fetchFor(held);
    expect((await send(service.server.origin)).status).toBe(200);
    await befall(service, held[1]);
    await expectRefusal(send(service.server.origin), code, status);
    expect(service.server.begun).toBe(1);
  });

  test('takes back the passes that were stored, if another could not be', async () => {
    const { send, store, verified, outward, server } = await sendingTo(HOME);
    const held = [await verified(), await verified()];
    const { append } = store;
    store.appendMany = undefined;
    store.append = (entry) => (entry.pct_id === held[1].claims.pct_id ? outage() : append(entry));
    await expectRefusal(send(held), 'store_unavailable', 503);
    const [pass, reversal] = await outward();
    expect(reversal).toMatchObject({ decision: 'BLOCK', details: { overturns: pass.audit_id } });
    expect(server.begun).toBe(0);
  });

  test('asks the store once for all its tokens, and once to record them', async () => {
    const { send, store, verified, outward } = await sendingTo(HOME);
    const held = await Promise.all(Array.from({ length: 40 }, () => verified()));
    const spies = ['flagged', 'appendMany', 'append'].map((name) => vi.spyOn(store, name));
    expect((await send(held)).status).toBe(200);
    expect(spies.map(({ mock }) => mock.calls.length)).toEqual([1, 1, 0]);
    expect((await outward()).map(({ pct_id }) => pct_id)).toEqual(idsOf(held));
  });

  test("needs both the destination's region and the token's model_region to be permitted", async () => {
    const context = (model_region) => ({
      ai_context: { model_id: 'm', model_region, risk_tier: 'minimal', prohibited_use_check: true },
    });
    const [home, abroad] = [await sendingTo(HOME), await sendingTo(ABROAD)];
    await expectRefusal(abroad.send(await abroad.verified(context('GB'))), 'region_not_allowed');
    await expectRefusal(home.send(await home.verified(context('US'))), 'region_not_allowed');
    expect((await home.send(await home.verified(context('GB')))).status).toBe(200);
  });
});

describe('what is held', () => {
  test('grows inside holding(), and is as before once that is over', async () => {
    const { egress, verified, server } = await sendingTo(ABROAD);
    const [travels, stays] = [await verified(MAY_TRAVEL), await verified()];
    const call = () => egress.fetch(server.origin);
    await expectRefusal(
      egress.holding(stays, () => egress.holding(travels, call)),
      'region_not_allowed',
    );
    await egress.holding(travels, async () => {
      await expectRefusal(egress.holding(stays, call), 'region_not_allowed');
      expect((await call()).status).toBe(200);
    });
    await expectRefusal(call(), 'nothing_held');
    expect((await egress.holding(stays, () => egress.fetchFor(travels)(server.origin))).status).toBe(200);
  });

  test('must be the very outcome of a pass', async () => {
    const { egress, verified } = await sendingTo(HOME);
    const real = await verified();
    const blocked = await verified({}, { purpose: 'model_training' });
    const disguised = Object.assign(await verified({}, { purpose: 'model_training' }), real);
    const copies = [
      { ...real },
      structuredClone(real),
      Object.create(real),
      real.claims,
      Promise.resolve(real),
    ];
    const work = vi.fn();
    for (const given of [blocked, disguised, ...copies, 'a.b.c', undefined, null, [real]]) {
      expect(() => egress.fetchFor([real, given])).toThrow(/^fetchFor: item 1 /);
      await expect(egress.holding([real, given], work)).rejects.toThrow(/^holding: item 1 /);
    }
    expect(() => egress.fetchFor(blocked)).toThrow('was not allowed');
    await expect(egress.holding(real, Promise.resolve())).rejects.toThrow('pass a function');
    expect(work).not.toHaveBeenCalled();
  });

  test('is what was verified, whatever is done to the result or the list', async () => {
    const { egress, verified, server } = await sendingTo(ABROAD);
    const travels = await verified(MAY_TRAVEL);
    const list = [Object.assign(await verified(), travels)];
    const send = egress.fetchFor(list);
    list[0] = travels;
    await expectRefusal(send(server.origin), 'region_not_allowed');
  });

  test('is not its own replay', async () => {
    const { send, verified } = await sendingTo(HOME);
    const held = await verified({}, { singleUse: true });
    expect([(await send(held)).status, (await send(held)).status]).toEqual([200, 200]);
  });

  test('stays under the consent function of each of its passes', async () => {
    const { send, verifier, token } = await sendingTo(HOME);
    const consent = vi.fn(({ action }) => action === 'process');
    const input = { token: await token(RECORD, CONSENT), json: RECORD, ...USE };
    const [plain, asking] = [await verifier.verify(input), await verifier.verify({ ...input, consent })];
    expect((await send(plain)).status).toBe(200);
    await expectRefusal(send([plain, asking]), 'consent_missing');
    await expectRefusal(send([asking, plain]), 'consent_missing');
    expect(consent).toHaveBeenLastCalledWith(
      expect.objectContaining({ action: 'ai_call', destination: 'GB' }),
    );
  });

  test('is the derived token after a TRANSFORM, though the verifier does not trust its issuer', async () => {
    const categoryRule = ({ action, claims }) =>
      action === 'ai_call' && claims.data_categories.includes('health')
        ? 'No health data for models.'
        : undefined;
    const { send, verified, outward, store, clock } = await sendingTo(HOME, { categoryRule });
    const issuer = createIssuer({
      id: 'https://us.test',
      secret: 'k'.repeat(43),
      singleOrganisation: true,
      store,
      clock,
    });
    const health = { data_categories: ['personal', 'health'] };
    const transform = { cures: ['health'], redact: ['/note'] };
    const held = await verified(health, { refuseCategories: ['health'], transform, issuer });
    expect([held.decision, (await send(held)).status]).toEqual(['TRANSFORM', 200]);
    expect(await outward()).toMatchObject([{ pct_id: held.claims.pct_id, issuer: issuer.id }]);
    await expectRefusal(send(await verified(health)), 'category_not_allowed');
    await issuer.deprecate(held.claims);
    await expectRefusal(send(held), 'token_deprecated', 401);
  });

  test("falls with the original's key after a TRANSFORM", async () => {
    const [id, key, registry] = ['https://clinic.test', await generateKey(), createKeyRegistry()];
    await registry.rotate(key);
    const { send, verifier, verified, issuer, clock } = await sendingTo(HOME, {
      issuers: { [id]: { registry } },
    });
    const { claims } = await verified({ data_categories: ['personal', 'health'] });
    const { token } = await createIssuer({ id, key, clock }).derive(claims, {
      json: RECORD,
      transformation: 'redaction',
    });
    const transform = { cures: ['health'], redact: ['/note'] };
    const held = await verifier.verify({
      token,
      json: RECORD,
      ...USE,
      refuseCategories: ['health'],
      transform,
      issuer,
    });
    expect([held.decision, (await send(held)).status]).toEqual(['TRANSFORM', 200]);
    registry.revoke(key.kid);
    await expectRefusal(send(held), 'key_revoked', 401);
  });

  test("must be trusted by the egress's own verifier, and may come from the other copy of the package", async () => {
    const { verified, issuer, clock, server } = await sendingTo(HOME);
    const commonJs = createRequire(import.meta.url)('@pctkit/core/egress');
    const trusting = (id, jwks) =>
      commonJs.createEgress({
        verifier: createVerifier({ issuers: { [id]: { jwks } }, region: 'GB', store: memoryStore(), clock }),
        destinations: { [server.origin]: HOME },
      });
    const [held, jwks] = [await verified(), await issuer.jwks()];
    expect((await trusting(issuer.id, jwks).fetchFor(held)(server.origin)).status).toBe(200);
    await expectRefusal(
      trusting('https://other.test', jwks).fetchFor(held)(server.origin),
      'issuer_untrusted',
      401,
    );
  });

  test('is at most 10,000 tokens', async () => {
    const secret = { secret: 'k'.repeat(43), singleOrganisation: true };
    const { egress, verifier, verified, clock } = await sendingTo(HOME, {
      issuers: { 'https://us.test': secret },
    });
    const issuer = createIssuer({ id: 'https://us.test', ...secret, clock });
    const { claims } = await verified();
    const held = [];
    while (held.length <= 10_000) {
      const { token } = await issuer.derive(claims, { json: 1, transformation: 'aggregation' });
      held.push(await verifier.verify({ token, json: 1, ...USE }));
    }
    expect(() => egress.fetchFor(held)).toThrow('at most 10000 tokens');
    expect(egress.fetchFor(held.slice(1))).toBeTypeOf('function');
  });
});

describe('a transformation', () => {
  const REGISTRY = { region: 'GB', action: 'transfer', transformation: 'aggregation' };

  test('gives the request a token for its body, from all that is held', async () => {
    const claims = (request) => ({ subject_id: `${request.method}:summary` });
    const { send, verified, verifier, records, outward, server } = await sendingTo({ ...REGISTRY, claims });
    const held = [
      await verified({ subject_id: 'a', allowed_purposes: [USE.purpose, 'audit_internal'] }),
      await verified({ subject_id: 'b', data_categories: ['financial'] }),
    ];
    expect((await send(held)).status).toBe(200);
    const [{ headers, bytes }] = server.seen;
    const result = await verifier.verify({ token: headers['pct-token'], data: bytes, ...USE });
    expect(result).toMatchObject({
      decision: 'ALLOW',
      claims: { subject_id: 'POST:summary', allowed_purposes: [USE.purpose] },
    });
    expect(result.claims.data_categories.toSorted()).toEqual(['financial', 'personal']);
    const { pct_id } = result.claims;
    const [{ request_id, details }] = await outward();
    const derivations = (await records()).filter(({ record_type }) => record_type === 'derivation');
    expect(derivations).toMatchObject(
      idsOf(held).map((derived_from) => ({ pct_id, derived_from, request_id })),
    );
    expect(details.derived_pct_id).toBe(pct_id);
  });

  test('stops the call if the held claims cannot be combined', async () => {
    const { send, verified, outward, server } = await sendingTo(REGISTRY);
    const other = { purpose: 'audit_internal' };
    const held = [await verified(), await verified({ allowed_purposes: [other.purpose] }, other)];
    const problem = await expectRefusal(send(held), 'claims_invalid', 401);
    expect(problem.detail).toContain('allowed_purposes');
    expect((await outward()).map(({ decision }) => decision)).toEqual(['BLOCK', 'BLOCK']);
    expect(server.begun).toBe(0);
  });

  test('derives nothing for a call that is blocked', async () => {
    const { send, verified, records } = await sendingTo({ ...REGISTRY, region: 'US' });
    await expectRefusal(send(await verified()), 'region_not_allowed');
    expect((await records()).map(({ record_type }) => record_type)).not.toContain('derivation');
  });
});

test('permitted() keeps the origins that all held data may go to, and records no sending', async () => {
  const [gb, us, chosen] = ['https://gb.example', 'https://us.example', 'https://chosen.example'];
  const model = async (request) => (await request.json()).model;
  const listed = { [gb]: HOME, [us]: ABROAD, [chosen]: { ...HOME, model } };
  const { egress, verified, outward, store } = await setting(listed, { egress: { fetch: vi.fn() } });
  const [travels, stays] = [await verified(MAY_TRAVEL), await verified()];
  const origins = [us, 'https://unlisted.example', 'no URL', chosen, gb];
  expect(await egress.holding(travels, () => egress.permitted(origins))).toEqual([us, chosen, gb]);
  expect(await egress.permitted(origins, [travels, stays])).toEqual([chosen, gb]);
  expect(await egress.permitted([us], stays)).toEqual([]);
  expect(await egress.permitted(origins)).toEqual([]);
  expect(await outward()).toEqual([]);
  store.flagged = outage;
  expect(await egress.permitted(origins, travels)).toEqual([]);
  await expect(egress.permitted(gb)).rejects.toThrow('pass a list of origins');
});
