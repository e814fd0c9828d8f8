import { join } from 'node:path';
import { enforcementHandler } from '@pctkit/cli';
import * as core from '@pctkit/core';
import { createTestKit } from '@pctkit/core/testing';
import { createIdentity, createResolver } from '@pctkit/did';
import * as drs from '@pctkit/drs';
import { issuePct, requirePct } from '@pctkit/express';
import * as pcap from '@pctkit/pcap';
import { sqliteStore } from '@pctkit/sql';
import { expect, test } from 'vitest';
import { enforcer, grantIn, lead, owner, runner } from '../pcap/parties.ts';
import { temporaryFolder } from '../stores/fixtures.ts';
import { PSEUDONYMISE } from './payloads.ts';
import { sampleFacts } from './samples.ts';
import { CLAIMS as claims, ISSUER, USE } from './service.ts';

// An unknown option is an error, so one that a schema forgets would break its users though its type stayed.

const { issuer, verifier, store, clock } = await createTestKit();
const key = await core.generateKey();
const jwks = await issuer.jwks();
const parent = await issuer.issue({ json: {} });
const fetch = () => Promise.reject(new Error('Nothing is sent.'));
const yes = () => true;
const secret = '0123456789abcdefghijklmnopqrstuv';
const json = {};

const time = { clock, timeoutMs: 60_000 };
const audit = { store, ...time, onDecision: yes };
const limits = { maxBodySize: 1000, bodyTimeoutMs: 1000 };
const methods = { canonicalisers: { own: (bytes) => bytes }, maxJsonDepth: 9 };
const { refuseCategories, transform } = PSEUDONYMISE;
const cure = { refuseCategories, transform, issuer, singleUse: true };
const use = { ...USE, destination: 'GB', model: 'small', requestor: 'lab', consent: yes, ...cure };
const response = { header: 'X-Token', maxResponseSize: 1000 };
const payloads = (rest) => [
  { json, claims, requestId: 'a', ...rest },
  { data: 'a', format: 'text/plain', merkle: { chunkSize: 1024 }, ...rest },
];

const web = {
  hosts: ['a.example'],
  allowAddresses: ['127.0.0.1/32'],
  maxAgeMs: 1,
  maxSize: 99,
  lookup: fetch,
  fetch,
};
const dids = { methods: { pk: () => undefined }, web };
const toolServer = 'did:web:tools.example';
const trust = { roots: [owner.did], toolServer, command: '/mcp/tools/call', facts: () => ({}), dids };
const drsTrust = {
  ...trust,
  statusLists: { [owner.did]: 'store' },
  strict: true,
  maxBundleSize: 9999,
  ...time,
};
const drsGuard = { ...drsTrust, ...audit, ...limits, refusals: 'throw' };
const root = { issuer: owner, audience: runner.did, policy: {}, rootType: 'organisation', clock };
const chain = await drs.delegate({ ...root, ttl: 99 });
const call = { issuer: runner, chain, toolServer, clock, referenceForm: true };
const bundle = await drs.invoke({ ...call, args: {} });
const consent = {
  method: 'explicit-ui-click',
  session_id: 'sess:1',
  policy_hash: drs.describePolicy({}).policy_hash,
  locale: 'en-GB',
};

const { action, resource } = (await grantIn(store, { clock })).payload;
const registry = { verbs: { [action]: {} }, schemes: { own: { normalise: String, contains: yes } } };
const seconds = Math.floor(clock() / 1000);
const terms = { store, clock, action, resource, bind: { ttl: 60 }, ...registry };
const lifetimes = (rest) => [
  { ...terms, ...rest, expiresIn: 60 },
  { ...terms, ...rest, nbf: seconds, exp: seconds + 60 },
];
const { ref } = await grantIn(store, { clock });
const presenting = {
  holder: runner,
  grant: ref,
  enforcer: enforcer.did,
  action,
  resource,
  purpose: 'a',
  ttl: 9,
  clock,
};
const urls = { [owner.did]: 'https://owner.example/chain' };

/** For each type of options: what takes it, and calls that between them use every option. */
const CALLS = {
  'core IssuerOptions': [
    core.createIssuer,
    { id: ISSUER, key, defaults: claims, ttl: 9, store, ...time, maxTokenSize: 9999, ...methods },
    { id: ISSUER, secret, singleOrganisation: true, kid: 'a' },
    { id: ISSUER, key: fetch, publicKey: jwks.keys[0] },
    { id: ISSUER, registry: core.createKeyRegistry({ clock }) },
  ],
  'core IssuerTrust': [
    (given) => core.createVerifier({ issuers: { [ISSUER]: given }, region: 'GB', store }),
    { jwks, revokedKids: [key.kid] },
    { jwksUrl: 'https://clinic.example/jwks', fetch, maxAgeMs: 9, cooldownMs: 9, maxOutageMs: 9 },
    { registry: core.createKeyRegistry() },
    { key: jwks.keys[0], kid: jwks.keys[0].kid },
    { secret, singleOrganisation: true },
  ],
  'core VerifierOptions': [
    core.createVerifier,
    {
      ...{ issuers: { [ISSUER]: { jwks } }, region: 'gb', ...audit, ...methods, merkleChunkSize: 9 },
      ...{ clockTolerance: 0, maxTokenSize: 9, consent: yes, categoryRule: () => undefined, extensions: [] },
      ...{ unknownExtensions: 'flag', trustedResearchEnvironment: true },
    },
  ],
  'core IssueInput': [issuer.issue, ...payloads()],
  'core DeriveInput': [
    (given) => issuer.derive(parent.claims, given),
    ...payloads({ transformation: 'redaction', claims: { subject_id: 'a' } }),
  ],
  'core VerifyInput': [
    verifier.verify,
    { token: parent.token, json, ...use, region: 'GB', requestId: 'a', traceId: 'b', requestTimestamp: 1 },
    { token: parent.token, data: '{}', format: 'application/json', ...USE },
  ],
  'core RequirePctOptions': [
    requirePct,
    {
      verifier,
      ...use,
      ...limits,
      ...response,
      token: 'envelope',
      mode: 'report',
      optional: true,
      refusals: 'throw',
    },
  ],
  'core IssuePctOptions': [issuePct, { issuer, ...response }],
  'core PctFetchOptions': [
    core.pctFetch,
    { issuer, claims, queryParameter: 'input', header: 'X-Token', fetch },
    { verify: { verifier, ...USE, destination: 'GB', model: 'small', ...limits } },
  ],
  'core MemoryStoreOptions': [core.memoryStore, { maxRecords: 9 }],
  'sql SqliteStoreOptions': [
    (given) => sqliteStore(join(temporaryFolder(), 'a.db'), given).close(),
    { readOnly: false, maxQueue: 9, timeoutMs: 9, driver: 'libsql' },
  ],
  'cli EnforcementOptions': [
    enforcementHandler,
    { verifier, ...cure, ...limits, bearerToken: secret, findData: fetch, store, basePath: '/pct', clock },
    { verifier, callerIsAuthenticated: true },
  ],
  'did IdentityOptions': [createIdentity, { seed: new Uint8Array(32).fill(9), did: toolServer }],
  'did ResolverOptions': [createResolver, { ...dids, ...time }],
  'drs DelegateOptions': [
    drs.delegate,
    { ...root, ttl: 9, rootType: 'human', consent, regulatory: { retention_days: 9 }, subject: owner.did },
    {
      ...root,
      expiresAt: null,
      notBefore: seconds,
      command: '/a',
      statusIndex: 1,
      referenceForm: true,
      jti: 'dr:1',
    },
    { issuer: runner, audience: lead.did, policy: {}, parent: chain, ttl: 9, clock },
  ],
  'drs InvokeOptions': [drs.invoke, { ...call, args: {}, jti: 'inv:1' }],
  'drs DrsFetchOptions': [drs.drsFetch, { ...call, transport: 'http', queryParameter: 'input', fetch }],
  'drs DrsGuardOptions': [drs.drsGuard, { ...drsGuard, transport: 'http' }],
  'drs DrsMcpGuardOptions': [
    drs.drsGuard,
    { ...drsGuard, transport: 'mcp', openMethods: ['resources/read'] },
  ],
  'drs VerifyBundleOptions': [
    (given) => drs.verifyBundle(bundle, given),
    { ...drsTrust, at: 'invocation', args: {}, store },
  ],
  'drs RevokeOptions': [
    drs.revoke,
    { store, issuer: lead.did, jti: `dr:${crypto.randomUUID()}`, ...time },
    { store, issuer: lead.did, statusIndex: 1 },
  ],
  'drs PublishOptions': [
    drs.publishStatusList,
    { store, issuer: owner.did, size: 131_072, ttl: 60, ...time },
  ],
  'pcap GrantOptions': [pcap.grant, ...lifetimes({ issuer: owner, subject: runner.did })],
  'pcap DelegateOptions': [pcap.delegate, ...lifetimes({ issuer: runner, subject: lead.did, parent: ref })],
  'pcap CosignOptions': [pcap.cosign, { store, signer: lead, claim: ref }],
  'pcap PresentOptions': [
    pcap.present,
    { ...presenting, channelBinding: { profile: 'dpop:v1', value: 'a' } },
  ],
  'pcap PcapFetchOptions': [
    pcap.pcapFetch,
    {
      ...presenting,
      fetch,
      dpopKey: await crypto.subtle.generateKey({ name: 'ECDSA', namedCurve: 'P-256' }, false, [
        'sign',
        'verify',
      ]),
    },
  ],
  'pcap PcapGuardOptions': [
    pcap.pcapGuard,
    {
      ...{
        enforcer,
        owners: [owner.did],
        action,
        resource,
        ...registry,
        ...audit,
        context: {},
        region: 'GB',
        dids,
      },
      ...{
        trustedProxies: ['127.0.0.1/32'],
        origin: 'https://api.example',
        clockTolerance: 0,
        refusals: 'throw',
      },
      policies: [{ bundle: 'a', evaluate: yes }],
      refresh: { urls, maxAgeMs: 99_000, intervalMs: 9000, local: [lead.did], maxSize: 9999, fetch },
    },
  ],
  'pcap RevokeOptions': [pcap.revoke, { store, issuer: owner, grant: ref, unseen: true, clock }],
};

const facts = sampleFacts('types');

test.each(Object.keys(CALLS))('every released option is still taken: %s', async (type) => {
  const [take, ...calls] = CALLS[type];
  const released = facts.flatMap((fact) => fact.match(`^${type}\\.(\\w+) `)?.[1] ?? []);
  expect(new Set(calls.flatMap(Object.keys))).toEqual(new Set(released));
  for (const options of calls) await take(options);
});
