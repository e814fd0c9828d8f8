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

/** Each adapter's newest version on Node is a team by itself. The older versions are one, and so is each other host. */
function teamOf({ name, host, isOlder }) {
  if (isOlder) return 'older';
  return host === 'node' ? name : host;
}

/**
 * Which of the targets that can reach a rule run it. For a neutral rule each team sends one, picked by the
 * rule's name alone, so that neither the order of the files nor a new rule changes where it runs.
 */
export function runnersOf(file, name, reachable = ALL_TARGETS) {
  if (!FRAMEWORK_NEUTRAL.includes(file) || EXCEPTIONS.includes(name)) return reachable;
  return [...new Set(reachable.map(teamOf))].map((team) => {
    const members = reachable.filter((target) => teamOf(target) === team);
    const lot = createHash('sha256').update(`${team} ${name}`).digest().readUInt32BE();
    return members[lot % members.length];
  });
}
