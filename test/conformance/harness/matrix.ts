import { createHash } from 'node:crypto';
import { ALL_TARGETS } from './targets.ts';

/**
 * The case files whose rules are about tokens, keys and policy, which no version of a framework can sway.
 * Any other file runs on every target.
 */
export const FRAMEWORK_NEUTRAL = [
  'audit',
  'binding',
  'claims',
  'consent',
  'derivation',
  'drs/blocks',
  'drs/spending',
  'extensions',
  'formats',
  'issuing',
  'key-registry',
  'options',
  'pcap/attenuation',
  'pcap/bind',
  'pcap/custody',
  'pcap/freshness',
  'pcap/presentation',
  'pcap/receipts',
  'pcap/sigchain',
  'places',
  'policy',
  'published-examples',
  'remote-keys',
  'signature',
  'token-form',
  'validity',
];

/** The rules in those files that are about bodies, responses, routing or the peer, and so run on every target. */
export const EXCEPTIONS = [
  'refuses with a problem document that names its record',
  'decides on the signature without waiting for the body',
  'never skips the binding for want of data',
  'DRS binds the body that the handler will read',
  'DRS admits what drsFetch sends',
  'is reached by pctFetch, which verifies the token on the response in turn',
  'believes CF-Connecting-IP only where the operator names it',
  'never takes the socket for a peer header that is missing',
  'holds a grant to its net, whatever a caller says that it was forwarded for',
  'believes X-Forwarded-For as far back as trusted proxies wrote it',
  'accepts what pcapFetch sends, with and without a DPoP key',
  'does not let a slow upload carry a token past its expiry',
];

/** What every rule must meet: each adapter, and each host, which is a runtime with a crypto path. */
const groundOf = ({ framework, transport, host }) => [`${framework} ${transport}`, host];

/**
 * Which of the targets that can reach a rule run it. For a neutral rule they line up by lot, and each runs it
 * that brings a new adapter or host. The lot is drawn from the rule's name, so every run makes the same choice.
 */
export function runnersOf(file, name, reachable = ALL_TARGETS) {
  if (!FRAMEWORK_NEUTRAL.includes(file) || EXCEPTIONS.includes(name)) return reachable;
  const lotOf = (target) => createHash('sha256').update(`${target.name} ${name}`).digest().readUInt32BE();
  const lots = new Map(reachable.map((target) => [target, lotOf(target)]));
  const met = new Set();
  const runners = [];
  for (const target of reachable.toSorted((a, b) => lots.get(a) - lots.get(b))) {
    if (groundOf(target).every((part) => met.has(part))) continue;
    for (const part of groundOf(target)) met.add(part);
    runners.push(target);
  }
  return runners;
}
