import { createVerifier, syncWithdrawals, withdraw } from '@pctkit/core';
import { archiveLog } from '@pctkit/core/audit';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { shelf } from '../log/archives.ts';
import { seal } from '../log/fixtures.ts';
import { sqliteDatabases } from '../stores/databases.ts';
import {
  CLINIC,
  entryOf,
  json,
  LAB,
  packed,
  partner,
  publisher,
  reader,
  statusesIn,
  USE,
} from './parties.ts';

/** A lab that has accepted a record each of Ann and Bob, and made a summary of each. */
async function chain(store?) {
  const clinic = publisher();
  const lab = publisher({ id: LAB, clock: clinic.clock, store });
  const { verifier, verify } = reader(clinic, {}, { store: lab.store });
  async function take(subject_id) {
    const record = await clinic.issue({ subject_id });
    const { claims } = await verify(record);
    const summary = await lab.issuer.derive(claims, { json, transformation: 'aggregation' });
    return { record, summary, ids: [claims.pct_id, summary.claims.pct_id] };
  }
  return {
    clinic,
    lab,
    verifier,
    ann: await take('ann'),
    bob: await take('bob'),
    sync: () => syncWithdrawals({ verifier }),
    withdraws: (subjectId) =>
      withdraw({ store: clinic.store, issuer: CLINIC, subjectId, clock: clinic.clock }),
  };
}

test('a withdrawn token that first comes afterwards puts its descendants in the list', async () => {
  const clinic = publisher();
  const lab = publisher({ id: LAB, clock: clinic.clock });
  const record = await clinic.issue();
  const { verify, codeOf } = reader(clinic, {}, { store: lab.store });
  const batch = await clinic.issuer.derive(record.claims, {
    json,
    transformation: 'aggregation',
    claims: { subject_id: 'batch' },
  });
  await verify(batch);
  const summary = await lab.issuer.derive(batch.claims, { json, transformation: 'aggregation' });
  await withdraw({ store: lab.store, issuer: CLINIC, subjectId: 'ann', clock: clinic.clock });
  expect(await codeOf(record)).toBe('token_withdrawn');
  expect(await reader(lab).codeOf(summary)).toBe('token_withdrawn');
});

describe('syncWithdrawals', () => {
  const databases = sqliteDatabases();

  test('passes a withdrawal down the chain, once, and leaves a deprecation alone', async () => {
    const { clinic, lab, ann, bob, sync, withdraws } = await chain();
    await withdraws('ann');
    await clinic.issuer.deprecate(bob.record.claims);
    expect(await sync()).toEqual({ tokens: ann.ids, sentTo: [], failures: [], unchecked: [] });
    const gateway = reader(lab);
    expect([await gateway.codeOf(ann.summary), await gateway.codeOf(bob.summary)]).toEqual([
      'token_withdrawn',
      undefined,
    ]);
    const heads = await lab.store.heads();
    expect((await sync()).tokens).toEqual([]);
    expect(await lab.store.heads()).toEqual(heads);
  });

  test('reaches tokens that expired long ago, without reading their records again', async () => {
    const { clinic, lab, ann, sync, withdraws } = await chain();
    clinic.clock.advance(86_400);
    await sync();
    const reads = vi.spyOn(lab.store, 'records');
    await sync();
    expect(reads.mock.calls).toEqual([[{ from: clinic.clock() / 1000 - 60 }]]);
    await withdraws('ann');
    expect((await sync()).tokens).toEqual(ann.ids);
  });

  test('reaches what was made from a token that this store has only refused as withdrawn', async () => {
    const { clinic, lab, verifier, sync, withdraws } = await chain();
    const record = await clinic.issue({ subject_id: 'cy' });
    const summary = await lab.issuer.derive(record.claims, { json, transformation: 'aggregation' });
    await withdraws('cy');
    clinic.clock.advance(60);
    expect((await verifier.verify({ token: record.token, json, ...USE })).code).toBe('token_withdrawn');
    expect((await sync()).tokens).toEqual([summary.claims.pct_id]);
  });

  test('finds a record that is dated before its last call', async () => {
    const { clinic, lab, sync, withdraws } = await chain();
    const [late, then] = [await clinic.issue({ subject_id: 'cy' }), clinic.clock()];
    clinic.clock.advance(3000);
    await sync();
    const slow = reader(
      { ...clinic, trust: { jwks: clinic.trust.jwks } },
      {},
      { store: lab.store, clock: () => then },
    );
    expect(await slow.codeOf(late)).toBeUndefined();
    await withdraws('cy');
    expect((await sync()).tokens).toEqual([late.claims.pct_id]);
  });

  test.each(['the first call', 'a later call'])(
    'reaches tokens that were archived before %s',
    async (call) => {
      const { clinic, lab, verifier, sync, withdraws } = await chain((await databases.create()).open());
      if (call === 'a later call') await sync();
      const [taken, refused] = [
        await clinic.issue({ subject_id: 'cy' }),
        await clinic.issue({ subject_id: 'di' }),
      ];
      const made = [];
      for (const { claims } of [taken, refused])
        made.push(await lab.issuer.derive(claims, { json, transformation: 'aggregation' }));
      await withdraws('di');
      clinic.clock.advance(100);
      for (const { token } of [taken, refused]) await verifier.verify({ token, json, ...USE });
      await seal(lab.store);
      await archiveLog(lab.store, { before: 4_000_000_000, to: shelf().archive });
      expect(await Array.fromAsync(lab.store.records({ pctId: taken.claims.pct_id }))).toEqual([]);

      await withdraws('cy');
      const { tokens, unchecked } = await sync();
      expect(tokens.sort()).toEqual([taken, ...made].map(({ claims }) => claims.pct_id).sort());
      expect(unchecked).toEqual([]);
      expect(await reader(lab).codeOf(made[0])).toBe('token_withdrawn');
    },
  );

  test("gives the search for a token's records more time than a request has", async () => {
    const { lab, ann, sync, withdraws } = await chain();
    await withdraws('ann');
    vi.useFakeTimers();
    onTestFinished(() => vi.useRealTimers());
    const { records } = lab.store;
    lab.store.records = async function* (query) {
      if (query.derivedFrom === ann.ids[0]) await vi.advanceTimersByTimeAsync(10_000);
      yield* records(query);
    };
    expect((await sync()).tokens).toEqual(ann.ids);
  });

  test('is finished by the next call, wherever it is cut short, and gives every token to delete', async () => {
    vi.spyOn(console, 'warn').mockImplementation(() => {});
    for (let cut = 0, isCut = true; isCut; cut++) {
      const { clinic, lab, ann, bob, sync, withdraws } = await chain();
      await withdraws('ann');
      await withdraws('bob');
      clinic.clock.advance(100);
      let writes = 0;
      const sound = { ...lab.store };
      for (const name of ['append', 'appendMany', 'flag', 'extendLog'])
        lab.store[name] = (...given) =>
          writes++ < cut ? sound[name](...given) : Promise.reject(new Error('cut'));
      const first = await sync().catch(({ code }) => void expect(code).toBe('store_unavailable'));
      isCut = writes > cut;
      Object.assign(lab.store, sound);
      const told = new Set([...(first?.tokens ?? []), ...(await sync()).tokens]);
      expect(told, `cut at write ${cut}`).toEqual(new Set([...ann.ids, ...bob.ids]));
      const [{ idx, uri }, other] = [entryOf(ann.summary), entryOf(bob.summary)];
      expect(await statusesIn(lab.fetch(uri)), `cut at write ${cut}`).toEqual({ [idx]: 1, [other.idx]: 1 });
    }
  });

  test('names a list that is down or not configured, and goes on with the others', async () => {
    const { clinic, lab, ann, withdraws } = await chain();
    const [down, unknown] = ['https://down.example', 'https://unknown.example'].map((id) =>
      publisher({ id, clock: clinic.clock }),
    );
    const issuers = {
      [down.id]: down.trust,
      [unknown.id]: { jwks: unknown.trust.jwks },
      [CLINIC]: clinic.trust,
    };
    const verifier = createVerifier({ issuers, region: 'GB', store: lab.store, clock: clinic.clock });
    const [first, second] = [await down.issue(), await unknown.issue()];
    for (const { token } of [first, second]) await verifier.verify({ token, json, ...USE });
    await withdraws('ann');
    await withdraw({ store: down.store, issuer: down.id, subjectId: 'ann' });
    down.fetch.mockResolvedValueOnce(new Response('', { status: 502 }));
    vi.spyOn(console, 'warn').mockImplementation(() => {});

    expect(await syncWithdrawals({ verifier })).toMatchObject({
      tokens: ann.ids,
      failures: [{ issuer: down.id, uri: entryOf(first).uri, reason: expect.stringContaining('502') }],
      unchecked: [{ issuer: unknown.id, uri: entryOf(second).uri }],
    });
    expect(await syncWithdrawals({ verifier })).toMatchObject({
      tokens: [first.claims.pct_id],
      failures: [],
    });
  });

  test("fetches no accepted token's URI that is outside the statusUrl", async () => {
    const clinic = partner();
    const before = reader({ ...clinic, trust: { jwks: clinic.trust.jwks } });
    await before.verify(await clinic.issue({ uri: 'https://elsewhere.example/1' }));
    const { verifier } = reader(clinic, {}, { store: before.store });
    expect((await syncWithdrawals({ verifier })).unchecked).toHaveLength(1);
    expect(clinic.fetch).not.toHaveBeenCalled();
  });

  test('takes only accepted tokens with the value 1, from a list that withdraws many more', async () => {
    const clinic = partner();
    const { verifier, verify } = reader(clinic);
    const [gone, suspended, refused] = await Promise.all([0, 1, 2].map((idx) => clinic.issue({ idx })));
    await Promise.all([verify(gone), verify(suspended), verify(refused, { purpose: 'marketing_general' })]);
    clinic.clock.advance(1);
    clinic.serves(clinic.list({ status_list: packed([0b01_01_10_01, 0b01_01_01_01]) }));
    expect((await syncWithdrawals({ verifier })).tokens).toEqual([gone.claims.pct_id]);
  });

  test('refuses a verifier that could hear nothing', async () => {
    const clinic = partner();
    const { verifier } = reader({ ...clinic, trust: { jwks: clinic.trust.jwks } });
    await expect(syncWithdrawals({ verifier })).rejects.toThrow('statusUrl');
  });
});
