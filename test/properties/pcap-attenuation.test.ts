import { memoryStore } from '@pctkit/core';
import { guard } from '@pctkit/hono';
import { delegate, grant, pcapGuard, present } from '@pctkit/pcap';
import * as fc from 'fast-check';
import { Hono } from 'hono';
import { expect, test } from 'vitest';
import { enforcer, lead, owner, runner } from '../pcap/parties.ts';

const NOW = 1_800_000_000;
const clock = () => NOW * 1000;
const verbs = { admin: { subVerbs: ['deploy'] }, deploy: {} };
const under = (path) => `https://api.example/${path}`;
const some = (...items) => fc.subarray(items, { minLength: 1 });
const of = (...values) => fc.constantFrom(...values);

/** Each term with its values, and the parts of a use that tell them apart. */
const TERMS = [
  ['action', of('admin', 'deploy'), [{ action: 'admin' }]],
  ['resource', of('*', 'a/*', 'a/b', 'c').map(under), [{ resource: under('a/c') }, { resource: under('c') }]],
  ['nbf', of(NOW, NOW + 100), [{ at: NOW + 50 }]],
  ['exp', of(NOW + 200, NOW + 400), [{ at: NOW + 300 }]],
  ['bind.nbf', of(NOW, NOW + 100), [{ at: NOW + 50 }]],
  ['bind.exp', of(NOW + 200, NOW + 400), [{ at: NOW + 300 }]],
  ['bind.aud', some(enforcer.did, owner.did), []],
  ['bind.purpose', of('release', 'test'), [{ purpose: 'test' }]],
  ['bind.context', of({}, { ns: 'ci' }, { ns: 'prod' }), [{ context: { ns: 'prod' } }]],
  ['bind.ttl', of(30, 60), [{ ttl: 60 }]],
  ['bind.geofence', some('GB', 'DE'), [{ region: 'DE' }]],
];
const USUAL = {
  action: 'deploy',
  resource: under('a/b'),
  at: NOW + 150,
  purpose: 'release',
  context: { ns: 'ci' },
  ttl: 30,
  region: 'GB',
};

async function allows(store, holder, { ref }, { at, purpose, ttl, context, region, ...route }) {
  const then = () => at * 1000;
  const options = {
    store,
    enforcer,
    owners: [owner.did],
    verbs,
    context,
    region,
    clock: then,
    timeoutMs: 100_000,
  };
  const app = new Hono().post('/', guard(pcapGuard({ ...options, ...route })), (c) => c.body(null, 204));
  const presentation = await present({
    holder,
    grant: ref,
    enforcer: enforcer.did,
    purpose,
    ttl,
    clock: then,
    ...route,
  });
  return (await app.request('/', { method: 'POST', headers: { 'PCAP-Presentation': presentation } })).ok;
}

const termOf = (path, value) =>
  path.startsWith('bind.') ? { bind: { [path.slice(5)]: value } } : { [path]: value };

test.each(TERMS)(
  'a grant delegated with another %s allows no use that its parent denies',
  async (path, values, uses) => {
    let allowed = 0;
    const property = fc.asyncProperty(values, fc.option(values, { nil: undefined }), async (outer, inner) => {
      const store = memoryStore();
      const common = { store, verbs, clock };
      const open = { action: 'admin', resource: under('*'), exp: NOW + 1000 };
      const parent = await grant({
        ...common,
        issuer: owner,
        subject: lead.did,
        ...open,
        ...termOf(path, outer),
      });
      const child = await delegate({
        ...common,
        issuer: lead,
        subject: runner.did,
        parent: parent.ref,
        ...termOf(path, inner),
      }).catch((error) => {
        expect(error.code).toBe('attenuation_failure');
      });
      for (const use of child ? [{}, ...uses] : []) {
        if (!(await allows(store, runner, child, { ...USUAL, ...use }))) continue;
        allowed++;
        expect(await allows(store, lead, parent, { ...USUAL, ...use })).toBe(true);
      }
    });
    await fc.assert(property, { seed: 1, numRuns: 12 });
    expect(allowed).toBeGreaterThan(0);
  },
);
