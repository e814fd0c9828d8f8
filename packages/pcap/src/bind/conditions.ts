import { inCidr } from '@pctkit/did/internal';
import { type Bind, listOf } from '../claims/bind.ts';
import type { Window } from '../grants/attenuation.ts';
import { hasPairs, listsRegion } from '../grants/narrowing.ts';
import type { Presentation } from '../presentation/read.ts';
import { type PcapCode, refusal } from '../refusal/codes.ts';

/** What the enforcer knows of one request. */
export interface Circumstances {
  enforcer: string;
  presentation: Presentation;
  context: Readonly<Record<string, unknown>>;
  region: string | undefined;
  address(): string | undefined;
}

type Condition = (bind: Bind, facts: Circumstances) => false | [PcapCode, string];

const audience: Condition = ({ aud }, { enforcer }) =>
  aud !== undefined &&
  !listOf(aud).includes(enforcer) && [
    'audience_mismatch',
    'The grant is for other enforcers. Ask for one whose "aud" lists this one.',
  ];

const purpose: Condition = (bind, { presentation }) =>
  bind.purpose !== undefined &&
  bind.purpose !== presentation.purpose && [
    'purpose_mismatch',
    'The grant is bound to a purpose. State the same "purpose" in the presentation.',
  ];

const context: Condition = (bind, facts) =>
  bind.context !== undefined &&
  !hasPairs(bind.context, facts.context) && [
    'context_mismatch',
    'The grant is bound to a context that is not the enforcer\'s. Compare its pairs with the guard\'s "context".',
  ];

const lifetime: Condition = ({ ttl }, { presentation }) =>
  ttl !== undefined &&
  presentation.exp - presentation.iat > ttl && [
    'ttl_exceeded',
    `The grant lets a presentation live ${ttl} seconds at most. Present it with a shorter "ttl".`,
  ];

const network: Condition = ({ net }, facts) => {
  if (net === undefined) return false;
  const address = facts.address();
  if (address === undefined) {
    const fix =
      'A trusted proxy must send X-Forwarded-For. On Cloudflare Workers, set "peerHeader" to CF-Connecting-IP';
    return ['bind_unenforceable', `The grant has "net", and the caller's address is unknown. ${fix}.`];
  }
  return (
    !inCidr(address, listOf(net)) && [
      'location_not_allowed',
      'The caller is outside the grant\'s "net". Call from inside it. Behind a proxy, set "trustedProxies".',
    ]
  );
};

const geofence: Condition = (bind, { region }) => {
  if (bind.geofence === undefined) return false;
  if (region === undefined)
    return ['bind_unenforceable', 'The grant has "geofence", and the guard has no "region". Set it.'];
  return (
    !listsRegion(bind.geofence, region) && [
      'location_not_allowed',
      'The enforcer is outside the grant\'s "geofence". Call one in a listed region.',
    ]
  );
};

const CONDITIONS = [audience, purpose, context, lifetime, network, geofence];

/** The conditions that need no I/O. Time, `channel`, `policyRef` and `maxUses` have checks of their own. */
export function checkConditions(bind: Bind, facts: Circumstances): void {
  for (const condition of CONDITIONS) {
    const failure = condition(bind, facts);
    if (failure) throw refusal(...failure);
  }
}

export function checkWindow(what: string, { start, end }: Window, now: number): void {
  if (now >= end) throw refusal('time_expired', `The ${what} expired ${now - end} s ago. Get a new one.`);
  if (now < start)
    throw refusal(
      'time_not_yet_valid',
      `The ${what} is not good for ${start - now} s. Wait, or check the clocks.`,
    );
}
