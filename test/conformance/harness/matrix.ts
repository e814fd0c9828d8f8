import { createHash } from 'node:crypto';
import { ALL_TARGETS } from './targets.ts';

/**
 * The case files whose rules are about tokens, keys and policy, which no version of a framework can sway.
 * Any other file runs on every target: list none that is about bodies, responses, routing or the peer.
 */
export const FRAMEWORK_NEUTRAL = [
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
  if (!FRAMEWORK_NEUTRAL.includes(file)) return reachable;
  return [...new Set(reachable.map(teamOf))].map((team) => {
    const members = reachable.filter((target) => teamOf(target) === team);
    const lot = createHash('sha256').update(`${team} ${name}`).digest().readUInt32BE();
    return members[lot % members.length];
  });
}
