import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { createAuditor } from '../../audit/auditor/auditor.ts';
import { traceLineage, verifyChains } from '../../entries/audit.ts';
import { createEgress } from '../../entries/egress.ts';
import {
  createIssuer,
  createVerifier,
  memoryStore,
  recordErasure,
  subjectDigest,
  withdraw,
} from '../../entries/index.ts';
import { recordingIn } from '../issuer/recording.ts';
import { internalsOf } from '../verifier/internals.ts';

const [CLINIC, LAB, OTHER] = ['clinic', 'lab', 'other'].map((name) => `https://${name}.example`);
const ANN = 'patient:ann';
const WITHDRAWN = 'token_withdrawn';
const USE = { action: 'process', purpose: 'service_delivery' };
const SIGNING = { secret: 'a signing secret of thirty-two bytes', singleOrganisation: true };
const defaults = {
  subject_type: 'dataset',
  data_origin: 'GB',
  data_categories: ['personal'],
  lawful_basis: { bases: ['contract'] },
  allowed_purposes: [USE.purpose],
  jurisdiction_rules: { permitted_regions: ['GB'] },
};

const ids = (...tokens) => tokens.map(({ claims }) => claims.pct_id);
const issue = (issuer, subject_id = ANN) => issuer.issue({ json: 1, claims: { subject_id } });
const derive = (issuer, parents, claims = {}, transformation = 'aggregation') =>
  issuer.derive(
    [parents].flat().map((parent) => parent.claims),
    { json: 1, transformation, claims },
  );

/** The token with other claims, as an issuer that is not pctkit might sign it. */
async function resigned({ token, claims }, changes) {
  const changed = { ...claims, ...changes };
  const signed = `${token.split('.')[0]}.${Buffer.from(JSON.stringify(changed)).toString('base64url')}`;
  const algorithm = { name: 'HMAC', hash: 'SHA-256' };
  const key = await crypto.subtle.importKey('raw', Buffer.from(SIGNING.secret), algorithm, false, ['sign']);
  const signature = Buffer.from(await crypto.subtle.sign('HMAC', key, Buffer.from(signed)));
  return { token: `${signed}.${signature.toString('base64url')}`, claims: changed };
}

/** One store, whose clock stands still. `here` makes an issuer that records in it, and `away` one that does not. */
function service(options = {}) {
  const store = memoryStore();
  const time = { now: 1_800_000_000 };
  const clock = () => time.now * 1000;
  const issuers = Object.fromEntries([CLINIC, LAB, OTHER].map((id) => [id, SIGNING]));
  const verifier = createVerifier({ issuers, region: 'GB', store, clock, ...options });
  const away = (id, more = {}) => createIssuer({ id, ...SIGNING, defaults, clock, ...more });
  const verify = ({ token }, use = {}) => verifier.verify({ token, json: 1, ...USE, ...use });
  return {
    store,
    time,
    verifier,
    verify,
    away,
    here: (id, more = {}) => away(id, { store, ...options, ...more }),
    records: (query?) => Array.fromAsync(store.records(query)),
    log: (facts) => createAuditor({ store, clock }).record({ scheme: 'pct', ...facts }),
    withdraw: (target = { subjectId: ANN }) => withdraw({ store, clock, issuer: CLINIC, ...target }),
    async outcomes(...tokens) {
      const found = [];
      for (const token of tokens) found.push((await verify(token)).code ?? 'ALLOW');
      return found;
    },
  };
}

function warnings() {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  return warn;
}

/** Has `work` run just before the store's next call of `method`. */
function before(store, method, work) {
  const spy = vi.spyOn(store, method).mockImplementationOnce(async (...args) => {
    spy.mockRestore();
    await work();
    return store[method](...args);
  });
}

describe('the cut-off', () => {
  it("stops the subject's tokens, seen or not, and no other subject's or issuer's", async () => {
    const s = service();
    const [seen, unseen] = [await issue(s.here(CLINIC)), await issue(s.away(CLINIC))];
    const others = [await issue(s.here(CLINIC), 'patient:ANN'), await issue(s.here(OTHER))];
    expect(await s.withdraw()).toMatchObject({ tokens: ids(seen), sentTo: [], withdrawnAt: s.time.now });
    expect(await s.outcomes(seen, unseen, ...others)).toEqual([WITHDRAWN, WITHDRAWN, 'ALLOW', 'ALLOW']);
  });

  it('passes what is issued on this store in the same second, and elsewhere from the next', async () => {
    const s = service();
    await s.withdraw();
    const [own, sameSecond] = [await issue(s.here(CLINIC)), await issue(s.away(CLINIC))];
    const child = await derive(s.here(CLINIC), own);
    s.time.now++;
    const next = await issue(s.away(CLINIC));
    expect(await s.outcomes(own, child, sameSecond, next)).toEqual(['ALLOW', 'ALLOW', WITHDRAWN, 'ALLOW']);
  });

  it.each([0, 60])('moves on with a second withdrawal %i seconds later', async (seconds) => {
    const s = service();
    const first = await issue(s.here(CLINIC));
    await s.withdraw();
    s.time.now += seconds;
    const [fresh, unseen] = [await issue(s.here(CLINIC)), await issue(s.away(CLINIC))];
    expect(await s.withdraw()).toMatchObject({ tokens: ids(first, fresh) });
    expect(await s.outcomes(fresh, unseen)).toEqual([WITHDRAWN, WITHDRAWN]);
  });

  it('covers what the log has though its own clock is behind, and never moves back', async () => {
    const s = service();
    const [seen, unseen] = [await issue(s.away(CLINIC)), await issue(s.away(CLINIC))];
    await s.verify(seen);
    const behind = { subjectId: ANN, clock: () => (s.time.now - 30) * 1000 };
    expect((await s.withdraw(behind)).tokens).toEqual(ids(seen));
    await s.withdraw();
    await s.withdraw(behind);
    expect(await s.outcomes(seen, unseen)).toEqual([WITHDRAWN, WITHDRAWN]);
  });

  it('leaves a token that is issued on fresh consent while it is still at work', async () => {
    const s = service();
    const fresh = [];
    before(s.store, 'append', async () => fresh.push(await issue(s.here(CLINIC))));
    expect((await s.withdraw()).tokens).toEqual([]);
    expect(await s.outcomes(...fresh)).toEqual(['ALLOW']);
  });

  it('stays where a later withdrawal has put it, when an earlier one finishes last', async () => {
    const s = service();
    const between = [];
    before(s.store, 'append', async () => {
      s.time.now += 10;
      between.push(await issue(s.away(CLINIC)));
      await s.withdraw();
    });
    await s.withdraw();
    expect(await s.outcomes(...between)).toEqual([WITHDRAWN]);
  });

  it("fails a route's issue that was signed, by an issuer with no store, a second before it", async () => {
    const s = service();
    const issuer = s.away(CLINIC);
    const slow = {
      ...issuer,
      async issue(input) {
        const issued = await issuer.issue(input);
        s.time.now++;
        await s.withdraw();
        return issued;
      },
    };
    await expect(issue(recordingIn(internalsOf(s.verifier).log, slow))).rejects.toMatchObject({
      code: WITHDRAWN,
    });
  });

  it('fails an issue that a withdrawal overtakes', async () => {
    const s = service();
    before(s.store, 'append', s.withdraw);
    await expect(issue(s.here(CLINIC))).rejects.toMatchObject({ code: WITHDRAWN });
  });

  it('finishes a call that failed at any write, and covers what was issued on fresh consent meanwhile', async () => {
    for (let allowed = 0, hasFailed = true; hasFailed; allowed++) {
      const s = service();
      const root = await issue(s.here(CLINIC));
      const child = await derive(s.here(LAB), root, { subject_id: 'summary' });
      const grandchild = await derive(s.here(LAB), child);
      await s.verify(grandchild, { action: 'transfer', destination: 'GB' });
      let writes = 0;
      const failing =
        (method) =>
        async (...args) =>
          writes++ < allowed ? s.store[method](...args) : Promise.reject(new Error('gone'));
      const store = {
        ...s.store,
        flag: failing('flag'),
        append: failing('append'),
        extendLog: failing('extendLog'),
      };
      warnings();
      hasFailed = await s.withdraw({ subjectId: ANN, store }).then(
        () => false,
        (error) => error.code === 'store_unavailable',
      );
      if (!hasFailed) expect(allowed).toBeGreaterThan(10);
      s.time.now += 10;
      const [fresh, unseen] = [await issue(s.here(CLINIC)), await issue(s.away(CLINIC))];
      expect(await s.outcomes(fresh)).toEqual(['ALLOW']);
      const all = ids(root, fresh, child, grandchild);
      expect(await s.withdraw()).toMatchObject({ tokens: all, sentTo: ['GB'], withdrawnAt: s.time.now });
      expect(await s.outcomes(grandchild, fresh, unseen)).toEqual([WITHDRAWN, WITHDRAWN, WITHDRAWN]);
      const recorded = (await s.records()).filter(({ record_type }) => record_type === 'withdrawal');
      expect(recorded.flatMap(({ pct_id }) => pct_id ?? []).sort()).toEqual(all.toSorted());
    }
  });
});

describe('descendants', () => {
  it('are reached from one token, which leaves its parent and its subject alone', async () => {
    const s = service();
    const root = await issue(s.here(CLINIC));
    const child = await derive(s.here(CLINIC), root);
    const grandchild = await derive(s.here(LAB), child);
    const { tokens } = await s.withdraw({ pctId: child.claims.pct_id.toUpperCase() });
    expect(tokens).toEqual(ids(child, grandchild));
    expect(await s.outcomes(root, child, grandchild)).toEqual(['ALLOW', WITHDRAWN, WITHDRAWN]);
  });

  it("end at an anonymisation, unless another path leads there or the token is the subject's own", async () => {
    const s = service();
    const root = await issue(s.here(CLINIC));
    const anonymous = await derive(s.here(LAB), root, {}, 'anonymisation');
    const past = await derive(s.here(LAB), anonymous);
    const diamond = await derive(s.here(LAB), [anonymous, root]);
    const own = await derive(s.here(CLINIC), root, {}, 'anonymisation');
    expect((await s.withdraw()).tokens).toEqual(ids(root, own, diamond));
    expect(await s.outcomes(anonymous, past, diamond, own)).toEqual(['ALLOW', 'ALLOW', WITHDRAWN, WITHDRAWN]);

    const flagged = vi.spyOn(s.store, 'flagged');
    const records = vi.spyOn(s.store, 'records');
    expect(await s.outcomes(anonymous)).toEqual(['ALLOW']);
    expect([flagged.mock.calls.length, records.mock.calls.length]).toEqual([1, 0]);
  });

  it('that were made elsewhere are known by derived_from, in any case, before the withdrawal or after', async () => {
    const s = service();
    const root = await issue(s.here(CLINIC));
    const loud = {
      derived_from: root.claims.pct_id.toUpperCase(),
      pct_id: crypto.randomUUID().toUpperCase(),
    };
    const seen = await resigned(await derive(s.away(LAB), root), loud);
    const seenChild = await derive(s.here(LAB), seen);
    await s.verify(seen);
    expect((await s.withdraw()).tokens).toEqual(ids(root, seen, seenChild));
    expect((await traceLineage(s.store, root.claims.pct_id)).map(({ pct_id }) => pct_id)).toEqual(
      ids(root, seen, seenChild),
    );

    s.time.now += 10;
    const late = await derive(s.away(LAB), root);
    const later = await derive(s.away(OTHER), late);
    expect(await s.outcomes(late, later)).toEqual([WITHDRAWN, WITHDRAWN]);
    expect((await s.withdraw()).tokens).toEqual(expect.arrayContaining(ids(late, later)));
  });

  it('that the log has are reached, at any depth, when the link to them first comes afterwards', async () => {
    const s = service();
    const [root, bob] = [await issue(s.here(CLINIC)), await issue(s.here(CLINIC), 'bob')];
    const link = await derive(s.away(LAB), root, { subject_id: 'link' });
    const combined = await derive(s.here(OTHER), [bob, link], { subject_id: 'all' });
    const deep = await derive(s.here(OTHER), combined);
    const anonymous = await derive(s.here(OTHER), combined, {}, 'anonymisation');
    await s.withdraw();
    expect(await s.outcomes(link, deep, combined)).toEqual([WITHDRAWN, WITHDRAWN, WITHDRAWN]);
    expect(await s.outcomes(bob, anonymous)).toEqual(['ALLOW', 'ALLOW']);
  });

  it('that the log has are reached by the next request, if the store failed when the link first came', async () => {
    warnings();
    for (let allowed = 0, hasFailed = true; hasFailed; allowed++) {
      const s = service();
      const [root, bob] = [await issue(s.here(CLINIC)), await issue(s.here(CLINIC), 'bob')];
      const link = await derive(s.away(LAB), root, { subject_id: 'link' });
      const combined = await derive(s.here(OTHER), [bob, link], { subject_id: 'all' });
      const deep = await derive(s.here(OTHER), [bob, combined]);
      await s.withdraw();
      const { flag } = s.store;
      let writes = 0;
      s.store.flag = (key) => (writes++ < allowed ? flag(key) : Promise.reject(new Error('gone')));
      hasFailed = (await s.verify(link)).code === 'store_unavailable';
      s.store.flag = flag;
      if (!hasFailed) expect(allowed).toBeGreaterThan(6);
      expect(await s.outcomes(link, deep, combined)).toEqual([WITHDRAWN, WITHDRAWN, WITHDRAWN]);
    }
  });

  it("are not taken by a stranger's withdrawn token that comes afterwards with their parent's id", async () => {
    const s = service();
    const root = await issue(s.away(CLINIC));
    const child = await derive(s.away(LAB), root);
    await s.outcomes(root, child);
    await s.withdraw({ issuer: OTHER, subjectId: 'x' });
    const namesake = await resigned(root, { issuer: OTHER, subject_id: 'x' });
    expect(await s.outcomes(namesake, child)).toEqual([WITHDRAWN, 'ALLOW']);
  });

  it("of their own issuer's token are not taken by a stranger's copy of it, even one seen first", async () => {
    const s = service();
    const root = await issue(s.away(CLINIC));
    const [child, late] = [await derive(s.away(CLINIC), root), await derive(s.away(CLINIC), root)];
    await s.outcomes(await resigned(root, { issuer: OTHER }), root, child);
    await s.withdraw({ issuer: OTHER, pctId: root.claims.pct_id });
    expect(await s.outcomes(root, child, late)).toEqual(['ALLOW', 'ALLOW', 'ALLOW']);
  });

  it('that were anonymised elsewhere pass, unless they merely inherited the category', async () => {
    const s = service();
    const root = await issue(s.here(CLINIC));
    const anonymise = (issuer) =>
      derive(issuer, root, { subject_id: 'c', data_categories: ['anonymised'] }, 'anonymisation');
    const [seen, late] = [await anonymise(s.away(LAB)), await anonymise(s.away(LAB))];
    await s.verify(seen);
    expect((await s.withdraw()).tokens).toEqual(ids(root));
    expect(await s.outcomes(seen, late)).toEqual(['ALLOW', 'ALLOW']);
    await s.withdraw({ issuer: LAB, pctId: seen.claims.pct_id });
    expect(await s.outcomes(await derive(s.away(OTHER), seen))).toEqual([WITHDRAWN]);
  });

  it('that were anonymised elsewhere cost no search of the log, once it has them', async () => {
    const s = service();
    const root = await issue(s.here(CLINIC));
    const anonymous = await derive(s.away(LAB), root, { data_categories: ['anonymised'] }, 'anonymisation');
    await s.withdraw();
    await s.outcomes(anonymous, anonymous);
    const records = vi.spyOn(s.store, 'records');
    expect(await s.outcomes(anonymous)).toEqual(['ALLOW']);
    expect(records).not.toHaveBeenCalled();
  });

  it.each([0, 2])(
    "of anonymised data are not hidden by a stranger's withdrawal (verified %i times)",
    async (times) => {
      const s = service();
      const root = await s
        .away(CLINIC)
        .issue({ json: 1, claims: { subject_id: 'c', data_categories: ['anonymised'] } });
      const child = await derive(s.away(CLINIC), root, { subject_id: 'd' });
      await s.verify(root);
      warnings();
      await s.withdraw({ issuer: OTHER, pctId: root.claims.pct_id });
      // This asks about the child's standing, and leaves no record of its own parent.
      await derive(s.here(LAB), child);
      expect(await s.outcomes(...Array(times).fill(child))).toEqual(Array(times).fill('ALLOW'));
      await s.withdraw({ pctId: root.claims.pct_id });
      expect(await s.outcomes(child)).toEqual([WITHDRAWN]);
    },
  );

  it('of a parent that this store never verified are reached, whatever their own subject', async () => {
    const s = service();
    const [a, b, bob] = await Promise.all([ANN, ANN, 'bob'].map((name) => issue(s.away(CLINIC), name)));
    const [alike, combined] = [await derive(s.here(LAB), a), await derive(s.here(LAB), [bob, b])];
    const split = await derive(s.here(LAB), bob, { subject_id: ANN });
    expect((await s.withdraw()).tokens).toEqual(ids(a, b, alike, combined));
    expect(await s.outcomes(alike, combined, bob, split)).toEqual([WITHDRAWN, WITHDRAWN, 'ALLOW', 'ALLOW']);
  });

  it.each(['here', 'away'])(
    "are not taken by a stranger's token with their parent's id (%s)",
    async (place) => {
      const s = service();
      const root = await issue(s[place](CLINIC));
      const [child, late] = [await derive(s[place](LAB), root), await derive(s.away(LAB), root)];
      const namesake = await resigned(root, { issuer: OTHER, subject_id: 'x' });
      await s.outcomes(root, child, namesake);
      expect((await s.withdraw({ issuer: OTHER, subjectId: 'x' })).tokens).toEqual(ids(root));
      expect(await s.outcomes(namesake, root, child, late)).toEqual([WITHDRAWN, 'ALLOW', 'ALLOW', 'ALLOW']);
    },
  );

  it("are not hidden by a stranger's token with their parent's id that was seen first", async () => {
    const s = service();
    const root = await issue(s.away(CLINIC));
    const child = await derive(s.away(LAB), root);
    await s.outcomes(await resigned(root, { issuer: OTHER, subject_id: 'x' }), root, child);
    expect((await s.withdraw()).tokens).toEqual(ids(root, child));
  });

  it.each(['x', ANN])(
    "with a subject of their own are not hidden by a stranger's token that was seen first (for %s)",
    async (subject_id) => {
      const s = service();
      const root = await issue(s.away(CLINIC));
      const pseudonymise = () => derive(s.away(LAB), root, { subject_id: 'case:4' }, 'pseudonymisation');
      const [child, late] = [await pseudonymise(), await pseudonymise()];
      await s.outcomes(await resigned(root, { issuer: OTHER, subject_id }), root, child);
      const { tokens } = await s.withdraw();
      expect(await s.outcomes(child, late)).toEqual([WITHDRAWN, WITHDRAWN]);
      expect(tokens).toEqual(ids(root, child));
    },
  );

  it("are not made by another scheme's record, or by one whose signature failed", async () => {
    const s = service();
    const [root, bob] = [await issue(s.here(CLINIC)), await issue(s.here(CLINIC), 'bob')];
    const named = { record_type: 'verification', issuer: CLINIC, pct_id: bob.claims.pct_id };
    const claimed = { ...named, derived_from: root.claims.pct_id, details: { subject_id: ANN } };
    await s.log({ ...claimed, scheme: 'drs' });
    await s.log({
      ...claimed,
      checks_performed: [{ check_name: 'signature_verification', result: 'fail', reason: 'No.' }],
    });
    expect((await s.withdraw()).tokens).toEqual(ids(root));
  });

  it('are found in an old log, whose verifications have no subject', async () => {
    const s = service();
    const [root, batch] = [await issue(s.away(CLINIC)), await issue(s.away(CLINIC), 'batch')];
    const [child, cured] = [await derive(s.away(LAB), root), await derive(s.away(LAB), root)];
    const parts = await Promise.all(
      [ANN, 'bob'].map((subject_id) => derive(s.away(LAB), batch, { subject_id })),
    );
    const verified = { record_type: 'verification', issuer: CLINIC, decision: 'TRANSFORM' };
    await s.log({
      ...verified,
      pct_id: root.claims.pct_id,
      details: { derived_pct_id: cured.claims.pct_id },
    });
    for (const { claims } of [child, ...parts]) {
      const { pct_id, derived_from, subject_id } = claims;
      const details = { subject_id, transformation: 'redaction', parent_issuer: CLINIC };
      await s.log({ record_type: 'derivation', issuer: LAB, pct_id, derived_from, details });
    }
    expect((await s.withdraw()).tokens).toEqual(ids(root, child, cured));
    const pastCured = await derive(s.away(LAB), cured);
    expect(await s.outcomes(pastCured, cured, parts[1])).toEqual([WITHDRAWN, WITHDRAWN, 'ALLOW']);
  });
});

describe('what heeds a withdrawal', () => {
  it('derive does, for any parent, seen or not, and for an anonymisation too', async () => {
    const s = service();
    const [unseen, bob] = [await issue(s.away(CLINIC)), await issue(s.away(CLINIC), 'bob')];
    await s.withdraw();
    const { length } = await s.records();
    for (const transformation of ['aggregation', 'anonymisation'])
      await expect(derive(s.here(LAB), [bob, unseen], {}, transformation)).rejects.toMatchObject({
        code: WITHDRAWN,
        message: expect.stringContaining(unseen.claims.pct_id),
      });
    expect(await s.records()).toHaveLength(length);
  });

  it('derive does when the withdrawal comes just before its record', async () => {
    const s = service();
    const [root, bob] = [await issue(s.here(CLINIC)), await issue(s.here(CLINIC), 'bob')];
    before(s.store, 'append', s.withdraw);
    await expect(derive(s.here(LAB), [bob, root])).rejects.toMatchObject({ code: WITHDRAWN });
  });

  it('a child that is derived just before its parent is marked is reached', async () => {
    const s = service();
    const [root, bob] = [await issue(s.here(CLINIC)), await issue(s.here(CLINIC), 'bob')];
    let child = root;
    before(s.store, 'flag', async () => {
      child = await derive(s.here(LAB), [bob, root]);
    });
    expect((await s.withdraw({ pctId: root.claims.pct_id })).tokens).toEqual(ids(root, child));
  });

  it('verifyMany does, row by row', async () => {
    const s = service();
    const tokens = await Promise.all([ANN, 'bob', ANN].map((name) => issue(s.away(CLINIC), name)));
    before(s.store, 'flagged', s.withdraw);
    const rows = tokens.map(({ token }) => ({ data: 1, pct: token }));
    const results = await s.verifier.verifyMany(rows, USE);
    expect(results.map(({ code }) => code)).toEqual([WITHDRAWN, undefined, WITHDRAWN]);
  });

  it('egress does, and sentTo has only where data was let go', async () => {
    const s = service();
    const destinations = {
      'https://near.example': { region: 'GB', action: 'process' },
      'https://far.example': { region: 'US', action: 'process' },
    };
    const fetch = vi.fn(async () => new Response('sent'));
    const result = await s.verify(await issue(s.away(CLINIC)));
    const send = createEgress({ verifier: s.verifier, destinations, fetch }).fetchFor([result]);
    for (const origin of [...Object.keys(destinations), 'https://unlisted.example']) await send(origin);
    expect((await s.withdraw()).sentTo).toEqual(['https://near.example']);
    expect((await (await send('https://near.example')).json()).code).toBe(WITHDRAWN);
    expect(fetch).toHaveBeenCalledTimes(1);
    expect(await s.records({ subjectId: ANN })).toEqual(await s.records());
  });

  it('a look-up of data is spared, but for a delete, which passes on record', async () => {
    const s = service();
    const root = await issue(s.here(CLINIC));
    await s.withdraw();
    const data = vi.fn(() => '1');
    expect((await s.verify(root, { json: undefined, data })).code).toBe(WITHDRAWN);
    expect(data).not.toHaveBeenCalled();
    expect((await s.verify(root, { json: undefined, data, action: 'delete' })).decision).toBe('ALLOW');
    expect((await s.records()).at(-1)).toMatchObject({ requested_action: 'delete', decision: 'ALLOW' });
    expect((await s.verify(root, { json: 2, action: 'delete' })).code).toBe('data_integrity_failure');
  });

  it('a server that knows only deprecation does', async () => {
    const s = service();
    const key = `pct:deprecated:${(await issue(s.here(CLINIC))).claims.pct_id}:${CLINIC}`;
    await s.withdraw();
    expect(await s.store.flagged([key])).toEqual([key]);
  });

  it('an ordinary verification asks for flags once, and reads nothing else', async () => {
    const s = service();
    const child = await derive(s.here(LAB), await issue(s.here(CLINIC), 'bob'));
    await s.withdraw();
    const spies = ['flagged', 'records', 'lastLogEntry', 'readLog'].map((name) => vi.spyOn(s.store, name));
    await s.verify(child);
    expect(spies.map(({ mock }) => mock.calls.length)).toEqual([1, 0, 0, 0]);
  });
});

describe('the log', () => {
  it('shows the withdrawal of the subject and of each token, and the erasure', async () => {
    const s = service();
    const root = await issue(s.here(CLINIC));
    const child = await derive(s.here(LAB), root, { subject_id: 'summary' });
    await s.withdraw({ subjectId: ANN, reason: 'by letter' });
    await recordErasure({ store: s.store, issuer: CLINIC, subjectId: ANN });
    const { auditId } = await recordErasure({ store: s.store, issuer: LAB, pctId: child.claims.pct_id });
    const events = (await s.records()).slice(2);
    expect(events.map(({ record_type, pct_id, details }) => [record_type, pct_id, details])).toEqual([
      ['withdrawal', null, { subject_id: ANN, reason: 'by letter', cut_off: s.time.now }],
      ['withdrawal', root.claims.pct_id, { subject_id: ANN, reason: 'by letter' }],
      ['withdrawal', child.claims.pct_id, { subject_id: 'summary', descendant: true }],
      ['erasure', null, { subject_id: ANN }],
      ['erasure', child.claims.pct_id, { subject_id: 'summary' }],
    ]);
    expect(events.at(-1).audit_id).toBe(auditId);
    expect((await verifyChains(s.store.records())).faults).toEqual([]);
  });

  it('has the subject of every token whose signature verified, and of no other', async () => {
    const s = service();
    const root = await issue(s.away(CLINIC));
    s.time.now += 7200;
    await s.outcomes(root, { token: `${root.token.slice(0, -8)}AAAAAAAA` });
    expect((await s.records()).map(({ code, details }) => [code, details?.subject_id])).toEqual([
      ['token_expired', ANN],
      ['signature_invalid', undefined],
    ]);
  });
});

describe('subjectIds', () => {
  const secret = 'the secret under which subjects are kept';

  async function hidden(subjectIds) {
    const s = service({ subjectIds });
    const written = ['append', 'appendMany', 'flag', 'extendLog'].map((name) => vi.spyOn(s.store, name));
    const [root, unseen] = [await issue(s.away(CLINIC)), await issue(s.away(CLINIC))];
    await s.verify(root);
    const child = await derive(s.here(LAB), [await issue(s.here(CLINIC), 'bob'), root]);
    return { s, root, unseen, child, text: () => JSON.stringify(written.map(({ mock }) => mock.calls)) };
  }

  it('keeps a digest, by which the subject is found and withdrawn with that secret alone', async () => {
    const { s, root, unseen, child, text } = await hidden({ secret });
    expect(await s.records({ subjectId: subjectDigest(ANN, secret) })).toHaveLength(1);
    const other = { secret: `not ${secret}` };
    for (const given of [{}, { subjectIds: other }])
      await expect(s.withdraw({ subjectId: ANN, ...given })).rejects.toThrow(/secret that was not given/);
    expect((await s.withdraw({ subjectId: ANN, subjectIds: [other, { secret }] })).tokens).toEqual(
      ids(root, child),
    );
    await recordErasure({ store: s.store, issuer: CLINIC, subjectId: ANN, subjectIds: { secret } });
    expect(await s.outcomes(unseen, child)).toEqual([WITHDRAWN, WITHDRAWN]);
    expect(text()).not.toContain(ANN);
    expect(text()).not.toContain(secret);
  });

  it("keeps nothing, and then asks for the subject's tokens", async () => {
    const { s, root, unseen, child, text } = await hidden('omit');
    await expect(s.withdraw({ subjectId: ANN, subjectIds: 'omit' })).rejects.toThrow(/"pctIds"/);
    expect((await s.withdraw({ subjectId: ANN, pctIds: ids(root) })).tokens).toEqual(ids(root, child));
    expect(await s.outcomes(unseen, child)).toEqual([WITHDRAWN, WITHDRAWN]);
    expect(text()).not.toMatch(/patient:ann|subject_id/);
  });

  it.each([
    [{ secret }, undefined, /secret that was not given/],
    [{ secret }, { secret: `not ${secret}` }, /secret that was not given/],
    [{ secret }, 'clear', /secret that was not given/],
    ['omit', undefined, /name nobody/],
    ['omit', 'omit', /name nobody/],
  ])('under %o, given %o, refuses an erasure that no search would find', async (kept, subjectIds, advice) => {
    const { s, root } = await hidden(kept);
    const before = await s.records();
    const target = { store: s.store, issuer: CLINIC, subjectIds };
    await expect(recordErasure({ ...target, subjectId: ANN })).rejects.toThrow(advice);
    expect(await s.records()).toEqual(before);
    await recordErasure({ ...target, pctId: root.claims.pct_id });
    expect((await s.records()).at(-1)).toMatchObject({ record_type: 'erasure', pct_id: root.claims.pct_id });
  });

  it.each(['verifier', 'issuer'])('is noted by the %s alone', async (writer) => {
    const s = service({ subjectIds: 'omit' });
    await (writer === 'issuer' ? issue(s.here(CLINIC)) : s.verify(await issue(s.away(CLINIC))));
    await expect(s.withdraw()).rejects.toThrow(/"pctIds"/);
  });

  it.each([undefined, 'digest', { secret: undefined }, { secret: 'short' }])('refuses %o', (subjectIds) => {
    expect(() => service({ subjectIds })).toThrow(/subjectIds/);
    expect(() => service().here(CLINIC, { subjectIds })).toThrow(/subjectIds/);
  });
});

describe('arguments', () => {
  it.each([
    [{}, /"subjectId" or "pctId"/],
    [{ subjectId: undefined }, /Neither has a value/],
    [{ subject_id: ANN }, /subject_id/],
    [{ subjectId: '' }, /subjectId/],
    [{ subjectId: 17 }, /subjectId/],
    [{ pctId: ANN }, /UUID/],
    [{ subjectId: ANN, pctId: crypto.randomUUID() }, /not both/],
    [{ subjectId: ANN, issuer: undefined }, /issuer/],
  ])('refuse %o', async (target, message) => {
    const s = service();
    for (const call of [withdraw, recordErasure])
      await expect(call({ store: s.store, issuer: CLINIC, ...target })).rejects.toThrow(message);
    expect(await s.records()).toEqual([]);
  });

  it('name the issuer that the log has, when the given one has nothing', async () => {
    const s = service();
    const warn = warnings();
    const { claims } = await issue(s.here(CLINIC));
    for (const target of [{ subjectId: ANN }, { pctId: claims.pct_id }])
      expect((await s.withdraw({ ...target, issuer: `${CLINIC}/` })).otherIssuers).toEqual([CLINIC]);
    expect(warn).toHaveBeenCalledTimes(2);
  });
});
