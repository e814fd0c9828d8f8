import { chunkTree, memoryStore, pctFetch } from '@pctkit/core';
import { createIdentity } from '@pctkit/did';
import { delegate, drsGuard } from '@pctkit/drs';
import { requirePct } from '@pctkit/hono';
import { grant, pcapGuard } from '@pctkit/pcap';
import { Hono } from 'hono';
import { describe, expect, test } from 'vitest';
import { issuerWith, verifierWith } from './pct-parties.ts';

const purpose = 'clinical_analytics';
const issuer = issuerWith({
  defaults: {
    subject_id: 'visit:17',
    subject_type: 'dataset',
    data_origin: 'GB',
    data_categories: ['personal'],
    lawful_basis: { bases: ['contract'] },
    allowed_purposes: [purpose],
    jurisdiction_rules: { permitted_regions: ['*'] },
    ai_context: { model_id: 'triage', model_region: 'GB', risk_tier: 'limited', prohibited_use_check: true },
  },
});
const verifier = verifierWith();
const data = new TextEncoder().encode('dose');
const { token } = await issuer.issue({ data });
const chunked = await issuer.issue({ data, merkle: {} });
const proof = (await chunkTree({ data, claims: chunked.claims })).prove(0);

const outcomeOf = ({ code, decision }) => code ?? decision;

async function throughRoute(options, decide = (pct) => pct) {
  const app = new Hono().post('/', requirePct({ verifier, ...options }), async (c) =>
    c.json({ code: outcomeOf(await decide(c.var.pct)) }),
  );
  app.onError((error, c) => c.json({ code: error.name }));
  const response = await app.request('/', { method: 'POST', headers: { 'PCT-Token': token }, body: data });
  return (await response.json()).code;
}

const ENTRY_POINTS = {
  'a route': throughRoute,
  'a route whose action is a function': (use) => throughRoute({ ...use, action: () => use.action }),
  'a route of functions': (use) =>
    throughRoute(Object.fromEntries(Object.entries(use).map(([name, value]) => [name, async () => value]))),
  check: (use) => throughRoute({ action: 'process', purpose }, (pct) => pct.check(use)),
  verify: (use) => verifier.verify({ token, data, ...use }).then(outcomeOf),
  verifyChunk: (use) =>
    verifier.verifyChunk({ token: chunked.token, chunk: data, proof, ...use }).then(outcomeOf),
  async pctFetch(use) {
    const fetch = async () => new Response(data, { headers: { 'PCT-Token': token } });
    const send = pctFetch({ verify: { verifier, ...use }, fetch });
    return send('https://clinic.example/').then(({ pct }) => outcomeOf(pct), outcomeOf);
  },
};

describe.each(Object.entries(ENTRY_POINTS))('through %s', (_, decide) => {
  /** A wrong option that is known at once is a TypeError. */
  const outcome = (use) => decide({ purpose, ...use }).catch((error) => error.name);

  test.each([
    ['transfer', 'destination', 'GB', 'region_not_allowed'],
    ['disclose', 'destination', 'GB', 'region_not_allowed'],
    ['ai_call', 'destination', 'GB', 'region_not_allowed'],
    ['ai_call', 'model', 'triage', 'ai_use_not_allowed'],
  ])(
    '%s is refused when its %s is named and has no value, or is misspelt',
    async (action, name, good, code) => {
      expect([await outcome({ action }), await outcome({ action, [name]: good })]).toEqual([
        'ALLOW',
        'ALLOW',
      ]);
      expect(await outcome({ action, [name]: undefined })).toBe(code);
      for (const value of [null, '', Number.NaN])
        expect(await outcome({ action, [name]: value })).not.toBe('ALLOW');
      expect(await outcome({ action, [name.slice(0, -1)]: good })).not.toBe('ALLOW');
    },
  );

  test('an action that sends nothing needs neither', async () => {
    expect(await outcome({ action: 'process', destination: undefined, model: undefined })).toBe('ALLOW');
  });
});

const [owner, agent] = await Promise.all([createIdentity(), createIdentity()]);
const ROUTE = { action: 'deploy', resource: 'https://api.example/envs/staging' };
const store = memoryStore();
const root = (options) =>
  delegate({ issuer: owner, audience: agent.did, rootType: 'organisation', policy: {}, ttl: 60, ...options });
const granted = (options) =>
  grant({ store, issuer: owner, subject: agent.did, ...ROUTE, expiresIn: 60, ...options });
const pcap = (options) =>
  pcapGuard({ store, enforcer: agent, owners: [owner.did], verbs: { deploy: {} }, ...ROUTE, ...options });
const drs = (options) => drsGuard({ store, roots: [owner.did], toolServer: agent.did, ...options });
const route = (options) => requirePct({ verifier, action: 'process', purpose, ...options });

/** For each maker: the options that are a check, and some that only stand for a default. */
const MAKERS = [
  [
    'requirePct',
    route,
    ['consent'],
    [
      'refuseCategories',
      'singleUse',
      'mode',
      'optional',
      'header',
      'requestor',
      'issuer',
      'transform',
      'maxBodySize',
    ],
  ],
  [
    'createVerifier',
    verifierWith,
    ['consent'],
    ['clockTolerance', 'unknownExtensions', 'extensions', 'onDecision'],
  ],
  ['drsGuard', drs, ['command', 'facts'], ['statusLists', 'maxBundleSize', 'transport']],
  [
    'drsGuard for MCP',
    (options) => drs({ transport: 'mcp', ...options }),
    ['facts'],
    ['command', 'openMethods'],
  ],
  [
    'a DRS policy',
    (policy) => root({ policy }),
    ['allowed_tools', 'allowed_resources', 'allowed_data_classes', 'max_cost_usd', 'max_calls'],
    ['pii_access', 'write_access'],
  ],
  ['pcapGuard', pcap, ['origin', 'refresh'], ['region', 'context', 'policies', 'trustedProxies']],
  ['a PCAP verb', (deploy) => pcap({ verbs: { deploy } }), ['requires'], ['subVerbs']],
  ['grant', granted, ['bind'], ['nbf', 'exp', 'verbs']],
  [
    'a PCAP bind',
    (bind) => granted({ bind }),
    ['aud', 'purpose', 'context', 'nbf', 'exp', 'ttl', 'maxUses', 'net', 'geofence', 'channel', 'policyRef'],
    [],
  ],
];

test.each(MAKERS)(
  '%s refuses a check that is unset or misspelt, and takes an undefined default',
  async (_, make, checks, others) => {
    const making = async (options) => make(options);
    for (const name of checks) {
      await expect(making({ [name]: undefined })).rejects.toThrow(`${name}" is undefined`);
      for (const value of [null, '', Number.NaN])
        await expect(making({ [name]: value })).rejects.toThrow(name);
      await expect(making({ [`${name}x`]: undefined })).rejects.toThrow(`${name}x`);
    }
    expect(await making(Object.fromEntries(others.map((name) => [name, undefined])))).toBeDefined();
  },
);

test('a PCAP context pair is not dropped for being undefined', async () => {
  await expect(granted({ bind: { context: { ns: undefined } } })).rejects.toThrow(
    '"bind.context.ns" is undefined',
  );
});

test.each([20_270_301, 2027, 3600])('%d is not taken for a time, in DRS or PCAP', async (time) => {
  const advice = /must be in seconds since 1970, not a date/;
  await expect(root({ notBefore: time })).rejects.toThrow(advice);
  await expect(root({ notBefore: time, ttl: undefined, expiresAt: null })).rejects.toThrow(advice);
  await expect(root({ ttl: undefined, expiresAt: time })).rejects.toThrow(advice);
  await expect(granted({ nbf: time })).rejects.toThrow(advice);
  await expect(granted({ bind: { nbf: time } })).rejects.toThrow(advice);
  await expect(granted({ bind: { exp: time } })).rejects.toThrow('never be good');
});
