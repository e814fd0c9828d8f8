import { PctError } from '@pctkit/core';
import type { Quota } from '@pctkit/core/audit';
import type { BodyLimits, GuardRequest } from '@pctkit/core/guard';
import { deepFreeze, notingWait } from '@pctkit/core/internal';
import { callerAddress, peerAddress } from '../bind/caller.ts';
import { checkChannel } from '../bind/channel.ts';
import { checkConditions, checkWindow } from '../bind/conditions.ts';
import { policyNamed } from '../bind/policy.ts';
import { isSelfCertifying } from '../claims/signatures.ts';
import { windowOf } from '../grants/attenuation.ts';
import { checkNotRevoked, type Grant } from '../grants/path.ts';
import {
  PRESENTATION_HEADER,
  type Presentation,
  type ReadPresentation,
  readPresentation,
  verifyPresentation,
} from '../presentation/read.ts';
import { refusal } from '../refusal/codes.ts';
import { checkFresh, checkNarrowing, checkScope, traceCustody } from './authority.ts';
import type { Enforcer } from './enforcer.ts';
import { contextOf, ownersOf, type Route, routeOf } from './route.ts';
import type { Trail } from './trail.ts';

/** A request that has passed every check, and has spent nothing yet. */
export interface Permitted {
  route: Route;
  presentation: Presentation;
  leaf: Grant;
  grants: readonly Grant[];
  /** The use-once mark of a DPoP proof. */
  proof: Quota | undefined;
  now: number;
  /** False if the body was too large to wait for. */
  isBodyHere: boolean;
}

type Standing = Omit<Permitted, 'now' | 'isBodyHere'>;

function presentationIn(request: GuardRequest): ReadPresentation {
  const compact = request.header(PRESENTATION_HEADER.toLowerCase());
  if (compact) return readPresentation(compact);
  throw refusal(
    'presentation_missing',
    `This route needs a grant. Present one in the ${PRESENTATION_HEADER} header.`,
  );
}

function checkGrantWindows(grants: readonly Grant[], now: number): void {
  for (const { payload } of grants) checkWindow('grant', windowOf(payload), now);
}

/** A DID host, `context` or a policy may have taken seconds. Gives the time of the decision. */
async function recheck<Native>(
  { logs, auditor }: Enforcer<Native>,
  { presentation, grants }: Pick<Permitted, 'presentation' | 'grants'>,
): Promise<number> {
  await checkNotRevoked(logs, grants);
  const now = auditor.now();
  checkWindow('presentation', { start: 0, end: presentation.exp }, now);
  checkGrantWindows(grants, now);
  return now;
}

async function checkBinds<Native>(
  enforcer: Enforcer<Native>,
  request: GuardRequest,
  native: Native,
  { route, presentation, leaf, grants, compact }: Omit<Standing, 'proof'> & { compact: string },
): Promise<Quota | undefined> {
  const { region, origin, peerHeader, trustedProxies = [], clockTolerance = 5 } = enforcer.options;
  const context = await contextOf(enforcer, native);
  const now = enforcer.auditor.now();
  const facts = {
    enforcer: enforcer.identity.did,
    presentation,
    context,
    region,
    address: () =>
      callerAddress(peerAddress(request, peerHeader), request.header('x-forwarded-for'), trustedProxies),
  };
  checkWindow('presentation', { start: presentation.iat - clockTolerance, end: presentation.exp }, now);
  checkGrantWindows(grants, now);
  for (const { payload } of grants) checkConditions(payload.bind ?? {}, facts);

  // Attenuation has shown that the leaf has the channel and the policy of each ancestor.
  const { channel, policyRef } = leaf.payload.bind ?? {};
  const connection = { request, presentation: compact, origin, now, clockTolerance };
  const proof = await checkChannel(channel, presentation.channelBinding, connection);
  if (policyRef !== undefined) {
    const policy = policyNamed(policyRef, enforcer.policies);
    const input = {
      ...deepFreeze({ ...route, context, grant: leaf.payload, presentation }),
      request: native,
    };
    if ((await enforcer.consult('policies', () => policy.evaluate(input))) !== true)
      throw refusal(
        'policy_denied',
        'The policy that the grant names does not allow this request. See its rules.',
      );
  }
  return proof;
}

/** The first check to fail throws its refusal. */
async function examine<Native>(
  enforcer: Enforcer<Native>,
  request: GuardRequest,
  native: Native,
  trail: Trail,
): Promise<Standing> {
  trail.restart();
  const { logs, registry, resolver, freshness } = enforcer;
  const presented = await trail.check('presentation', () => presentationIn(request));
  const { payload: presentation, compact } = presented;
  trail.claimed = presentation;
  const authenticate = async (): Promise<void> => {
    await trail.check('signature', () => verifyPresentation(presented, resolver));
    trail.presented = presented;
  };

  const isSelfCertified = isSelfCertifying(presentation.iss);
  if (isSelfCertified) await authenticate();
  const route = await trail.check('route', () => routeOf(enforcer, native));
  trail.route = route;
  const owners = (): Promise<readonly string[]> => ownersOf(enforcer, route.resource, native);
  const grants = await trail.check('custody', () => traceCustody(enforcer, presentation, owners));
  trail.grants = grants;

  const stale = await trail.check('revocation', async () => {
    const fresh = freshness ? await Promise.all(grants.map(freshness.isFresh)) : [];
    await checkNotRevoked(logs, grants);
    return grants[fresh.indexOf(false)];
  });
  if (freshness) await trail.check('freshness', () => checkFresh(stale));
  await trail.check('attenuation', () => checkNarrowing(grants, registry));
  // Resolving any other DID may call a host, so it waits until an owner's standing grant is seen to name it.
  if (!isSelfCertified) {
    await trail.check('window', () => checkGrantWindows(grants, enforcer.auditor.now()));
    await authenticate();
  }

  const found = { route, presentation, grants, leaf: grants[0] as Grant };
  await trail.check('scope', () => checkScope(enforcer, route, presentation, found.leaf));
  const proof = await trail.check('bind', () => checkBinds(enforcer, request, native, { ...found, compact }));
  return { ...found, proof };
}

/** False for a body too large to wait for. A caller could outlast a revocation with one, so a limit that is set refuses it. */
async function awaitBody(request: GuardRequest, limits: BodyLimits): Promise<boolean> {
  const isHere = await request.arrival?.(limits);
  if (isHere !== false || limits.maxBodySize === undefined) return isHere ?? false;
  throw new PctError(
    'body_too_large',
    `The body is larger than ${limits.maxBodySize} bytes. Send less, or raise maxBodySize.`,
  );
}

/** Every check that spends nothing, in order. None is older than the body's last byte, if that can be waited for. */
export async function decide<Native>(
  enforcer: Enforcer<Native>,
  request: GuardRequest,
  native: Native,
  trail: Trail,
): Promise<Permitted> {
  const { auditor, options } = enforcer;
  const askedAt = auditor.now();
  let standing = await examine(enforcer, request, native, trail);

  const { value: isBodyHere, hasWaited } = await trail.during('body', () =>
    notingWait(() => options.waitForBody !== false && awaitBody(request, options)),
  );
  if (hasWaited || auditor.now() > askedAt + 1) standing = await examine(enforcer, request, native, trail);

  const now = await trail.check('recheck', () => recheck(enforcer, standing));
  return { ...standing, now, isBodyHere };
}
