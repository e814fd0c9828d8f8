import { expect } from 'vitest';
import { expectAllowed, expectRefusal, NOW, rule } from '../../harness/index.ts';
import {
  ACTION,
  digestOf,
  enforce,
  enforcer,
  Ledger,
  lead,
  owner,
  presentation,
  runner,
  STAGING,
} from './profile.ts';

/** A guard, and a grant with each of the binds. */
async function bound(mount, binds, guard = {}) {
  const ledger = new Ledger();
  const grants = binds.map((bind) => ledger.direct({ bind }));
  return [await enforce(mount, ledger, guard), ...grants];
}

rule('denies a bind that it cannot enforce', async ({ mount }) => {
  const [app, ...grants] = await bound(mount, [
    { moonPhase: 'full' },
    JSON.parse('{"__proto__":{"ttl":1}}'),
    { maxUses: '5' },
    { ttl: null },
    { aud: [] },
    { net: '10.0.0.0/33' },
    { channel: 'mtls:v1' },
    { geofence: 'GB' },
    { policyRef: digestOf('rules') },
  ]);
  for (const grant of grants) await expectRefusal(await app.use(grant), 403, 'bind_unenforceable');
});

rule('holds a grant to its aud', async ({ mount }) => {
  const binds = [enforcer.did, [lead.did, enforcer.did], [lead.did], `${enforcer.did}x`].map((aud) => ({
    aud,
  }));
  const [app, named, listed, ...others] = await bound(mount, binds);
  for (const grant of [named, listed]) await expectAllowed(await app.use(grant));
  for (const grant of others) await expectRefusal(await app.use(grant), 403, 'audience_mismatch');
});

rule('holds a grant to its purpose', async ({ mount }) => {
  const [app, grant] = await bound(mount, [{ purpose: 'release-7' }]);
  await expectAllowed(await app.use(grant, { purpose: 'release-7' }));
  for (const purpose of ['release-8', undefined])
    await expectRefusal(await app.use(grant, { purpose }), 403, 'purpose_mismatch');
});

rule("holds a grant to the enforcer's own context", async ({ mount }) => {
  const contexts = [{ ns: 'ci', node: { b: 2, a: 1 } }, { ns: 'prod' }, { tier: '1' }, { pod: null }];
  const context = () => ({ ns: 'ci', node: { a: 1, b: 2 }, tier: 1 });
  const [app, same, ...others] = await bound(
    mount,
    contexts.map((pairs) => ({ context: pairs })),
    { context },
  );
  await expectAllowed(await app.use(same));
  for (const grant of others) await expectRefusal(await app.use(grant), 403, 'context_mismatch');
});

rule("holds a grant to the intersection of its envelope's window and its bind's", async ({ mount }) => {
  const ledger = new Ledger();
  const [inner, outer] = [
    { nbf: NOW + 10, exp: NOW + 20 },
    { nbf: NOW, exp: NOW + 30 },
  ];
  const grants = [ledger.direct({ ...inner, bind: outer }), ledger.direct({ ...outer, bind: inner })];
  const app = await enforce(mount, ledger);
  for (const [offset, code] of [[9, 'time_not_yet_valid'], [10], [19], [20, 'time_expired']]) {
    await app.setTime(NOW + offset);
    for (const grant of grants) {
      const reply = await app.use(grant);
      await (code ? expectRefusal(reply, 403, code) : expectAllowed(reply));
    }
  }
});

rule("holds a presentation to the grant's ttl", async ({ mount }) => {
  const [app, grant] = await bound(mount, [{ ttl: 120 }]);
  await expectAllowed(await app.use(grant, { exp: NOW + 120 }));
  await expectRefusal(await app.use(grant, { iat: NOW - 1, exp: NOW + 120 }), 403, 'ttl_exceeded');
});

rule('shares maxUses with every descendant, and gives no more to requests that race', async ({ mount }) => {
  const ledger = new Ledger();
  const parent = ledger.grant(owner, lead, { bind: { maxUses: 3 } });
  const children = [1, 2, 3].map(() => ledger.delegate(parent, runner, { bind: { maxUses: 3 } }));
  const app = await enforce(mount, ledger);
  await app.breakStore({ extendLog: 'slow' });
  const replies = await Promise.all([...children, ...children].map((grant) => app.use(grant)));
  expect(replies.filter(({ status }) => status === 200)).toHaveLength(3);
  await expectRefusal(await app.use(parent), 403, 'uses_exhausted');
  expect(await app.act('receipts')).toHaveLength(3);
});

rule('uses up nothing on a denied request', async ({ mount }) => {
  const ledger = new Ledger();
  const parent = ledger.grant(owner, lead, { bind: { maxUses: 2 } });
  const child = ledger.delegate(parent, runner, { bind: { maxUses: 1 } });
  const app = await enforce(mount, ledger);
  const value = presentation(child);
  await expectRefusal(await app.show(value, { 'x-resource': `${STAGING}2` }), 403, 'resource_mismatch');
  await expectAllowed(await app.show(value));
  await expectRefusal(await app.show(value), 403, 'presentation_replayed');
  await expectRefusal(await app.use(child), 403, 'uses_exhausted');
  await expectAllowed(await app.use(parent));
});

/** A Worker has no socket, so its operator names the header that Cloudflare's edge writes. Elsewhere that is a caller's lie. */
const peerOf = ({ runtime }) => (runtime === 'workerd' ? { peerHeader: 'CF-Connecting-IP' } : {});
const edgeOf = ({ runtime }) => ({ 'cf-connecting-ip': runtime === 'workerd' ? '127.0.0.1' : '10.0.0.1' });

rule('believes CF-Connecting-IP only where the operator names it', async ({ mount, target }) => {
  const [binds, headers] = [[{ net: '10.0.0.0/8' }], { 'cf-connecting-ip': '10.0.0.1' }];
  const [plain, first] = await bound(mount, binds);
  const code = target.runtime === 'workerd' ? 'bind_unenforceable' : 'location_not_allowed';
  await expectRefusal(await plain.use(first, {}, headers), 403, code);
  const [behindEdge, second] = await bound(mount, binds, { peerHeader: 'CF-Connecting-IP' });
  await expectAllowed(await behindEdge.use(second, {}, headers));
});

rule('never takes the socket for a peer header that is missing', async ({ mount }) => {
  const [app, grant] = await bound(mount, [{ net: '127.0.0.0/8' }], { peerHeader: 'Fly-Client-IP' });
  await expectRefusal(await app.use(grant), 403, 'bind_unenforceable');
});

rule(
  'holds a grant to its net, whatever a caller says that it was forwarded for',
  async ({ mount, target }) => {
    const nets = [['2001:db8::/32', '127.0.0.0/8'], '::ffff:127.0.0.0/104', '10.0.0.0/8', '::/0'];
    const [app, loopback, mapped, ...others] = await bound(
      mount,
      nets.map((net) => ({ net })),
      peerOf(target),
    );
    for (const grant of [loopback, mapped]) await expectAllowed(await app.use(grant, {}, edgeOf(target)));
    const headers = {
      ...edgeOf(target),
      'x-forwarded-for': '10.0.0.1',
      forwarded: 'for=10.0.0.1',
      'x-real-ip': '10.0.0.1',
    };
    for (const grant of others)
      await expectRefusal(await app.use(grant, {}, headers), 403, 'location_not_allowed');
  },
);

rule('believes X-Forwarded-For as far back as trusted proxies wrote it', async ({ mount, target }) => {
  const bind = { net: ['10.0.0.0/8', '2001:db8::/32', '127.0.0.0/8'] };
  const [app, grant] = await bound(mount, [bind], {
    ...peerOf(target),
    trustedProxies: ['127.0.0.1', '192.0.2.0/24'],
  });
  const from = (hops) => app.use(grant, {}, { ...edgeOf(target), 'x-forwarded-for': hops });
  for (const hops of ['203.0.113.9, 10.0.0.1:4711, 192.0.2.1', '::ffff:10.0.0.1', '[2001:db8::1]:443'])
    await expectAllowed(await from(hops));
  for (const hops of ['10.0.0.1, 203.0.113.9', '10.0.0.1, unknown', '012.0.0.1', '::10.0.0.1'])
    await expectRefusal(await from(hops), 403, 'location_not_allowed');
  await expectRefusal(await from(undefined), 403, 'bind_unenforceable');
});

rule('holds a grant to its geofence', async ({ mount }) => {
  const [app, inside, outside] = await bound(mount, [{ geofence: ['IE', 'GB'] }, { geofence: 'GBR' }], {
    region: 'gb',
  });
  await expectAllowed(await app.use(inside));
  await expectRefusal(await app.use(outside), 403, 'location_not_allowed');
});

rule('holds a grant to the policy bundle that it names', async ({ mount }) => {
  const inputs = [];
  function evaluate(input) {
    inputs.push(input);
    if (input.presentation.purpose === 'crash') throw new Error('No engine.');
    return { pass: true, fail: false, truthy: 'yes' }[input.presentation.purpose];
  }
  const binds = ['rules', 'older rules'].map((bundle) => ({ policyRef: digestOf(bundle) }));
  const [app, grant, outdated] = await bound(mount, binds, { policies: [{ bundle: 'rules', evaluate }] });
  await expectAllowed(await app.use(grant, { purpose: 'pass' }));
  expect(inputs).toMatchObject([{ action: ACTION, resource: STAGING, grant: grant.payload }]);
  for (const purpose of ['fail', 'truthy'])
    await expectRefusal(await app.use(grant, { purpose }), 403, 'policy_denied');
  await expectRefusal(await app.use(outdated, { purpose: 'pass' }), 403, 'policy_denied');
  await expectRefusal(await app.use(grant, { purpose: 'crash' }), 503, 'enforcer_unavailable');
});
