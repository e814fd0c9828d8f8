import { createIssuer, createKeyRegistry, createVerifier, generateKey, memoryStore } from '@pctkit/core';
import { pctGuard } from '@pctkit/core/guard';
import * as drs from '@pctkit/drs';
import * as pcap from '@pctkit/pcap';
import { enforcer, grantIn, guardOn, owner, presentationOf, runner } from '../pcap/parties.ts';

export const ARGS = { tool: 'search', name: 'Okafor' };
export const BODY = JSON.stringify(ARGS);
export const USE = { action: 'process', purpose: 'service_delivery' };
export const SCHEMES = ['pct', 'drs', 'pcap'];

const [key, nextKey] = await Promise.all([generateKey(), generateKey()]);

/**
 * One store and clock, with a credential in each scheme that is good for one request of `body`. Each lasts an hour,
 * but for the one that `brief` names, which lasts a minute. `changes` end one of them.
 */
export async function threeSchemes({ brief, body = BODY, store = memoryStore() } = {}) {
  let now = 1_772_366_400_000;
  let hasConsent = true;
  const clock = () => now;
  const life = (name) => (name === brief ? 60 : 3600);
  const pass = (seconds) => () => {
    now += seconds * 1000;
  };

  const registry = createKeyRegistry({ clock });
  await registry.rotate(key);
  const issuer = createIssuer({
    id: 'https://issuer.test',
    registry,
    store,
    clock,
    ttl: life('token_expired'),
  });
  const { token, claims } = await issuer.issue({
    json: JSON.parse(body),
    claims: {
      subject_id: 'visit:17',
      subject_type: 'api_request',
      data_origin: 'GB',
      data_categories: ['personal', 'health'],
      lawful_basis: { bases: ['consent'] },
      consent_status: true,
      consent_scope: [USE.purpose],
      allowed_purposes: [USE.purpose],
      jurisdiction_rules: { permitted_regions: ['GB'] },
      retention_limit: `PT${life('retention_exceeded')}S`,
    },
  });
  const issuers = { [issuer.id]: { registry } };
  const verifier = createVerifier({ issuers, region: 'GB', store, clock, consent: () => hasConsent });

  const toolServer = enforcer.did;
  const jti = `dr:${crypto.randomUUID()}`;
  const chain = await drs.delegate({
    issuer: owner,
    audience: runner.did,
    rootType: 'automated-system',
    policy: { max_calls: 1 },
    ttl: life('receipt_expired'),
    jti,
    clock,
  });
  const bundle = await drs.invoke({ issuer: runner, chain, toolServer, args: ARGS, clock });

  const granted = await grantIn(store, { clock, expiresIn: life('time_expired'), bind: { maxUses: 1 } });
  const records = () => Array.fromAsync(store.records());

  return {
    store,
    issuer,
    verifier,
    token,
    headers: {
      'content-type': 'application/json',
      'pct-token': token,
      'x-drs-bundle': drs.encodeBundle(bundle),
      'pcap-presentation': await presentationOf(granted, { clock }),
    },
    guards: {
      pct: (options?) => pctGuard({ verifier, ...USE, singleUse: true, ...options }),
      drs: (options?) => drs.drsGuard({ roots: [owner.did], toolServer, store, clock, ...options }),
      pcap: (options?) => guardOn(store, { clock, ...options }),
    },
    /** By the code that each should bring. */
    changes: {
      token_deprecated: () => issuer.deprecate(claims),
      async key_revoked() {
        await registry.rotate(nextKey);
        registry.revoke(key.kid);
      },
      token_expired: pass(61),
      retention_exceeded: pass(61),
      consent_missing() {
        hasConsent = false;
      },
      receipt_revoked: () => drs.revoke({ store, clock, issuer: owner.did, jti }),
      receipt_expired: pass(61),
      invocation_stale: pass(301),
      revoked: () => pcap.revoke({ store, clock, issuer: owner, grant: granted.ref }),
      time_expired: pass(61),
    },
    decisions: async () => (await records()).filter(({ decision }) => decision),
    /** The receipts that stand for an access. */
    async accesses() {
      const sigchain = await pcap.exportSigchain(store, enforcer.did);
      const receipts = await pcap.verifyReceipts(sigchain, {
        enforcer: enforcer.did,
        records: await records(),
      });
      return receipts.filter(({ withdrawn }) => !withdrawn);
    },
  };
}

export const CHANGES = {
  pct: ['token_deprecated', 'key_revoked', 'token_expired', 'retention_exceeded', 'consent_missing'],
  drs: ['receipt_revoked', 'receipt_expired', 'invocation_stale'],
  pcap: ['revoked', 'time_expired'],
};
