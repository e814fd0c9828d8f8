import { type Bind, readBind } from '../claims/bind.ts';
import type { GrantPayload } from '../claims/payload.ts';
import { quoted, refusal } from '../refusal/codes.ts';
import type { Registry } from '../registry/registry.ts';
import { widenedDimension } from './narrowing.ts';

export type Terms = Pick<GrantPayload, 'action' | 'resource' | 'nbf' | 'exp' | 'bind'>;

/** Good from `start`, and until but not at `end`. */
export interface Window {
  start: number;
  end: number;
}

/** Where the envelope's times and those in `bind` overlap. */
export function windowOf({ nbf = 0, exp, bind }: Terms): Window {
  return { start: Math.max(nbf, bind?.nbf ?? 0), end: Math.min(exp, bind?.exp ?? exp) };
}

export function checkRequired(verb: string, bind: Bind, registry: Registry): void {
  const missing = registry.requires(verb).find((name) => bind[name] === undefined);
  if (missing)
    throw refusal(
      'bind_missing',
      `The verb ${quoted(verb)} requires "${missing}". Add it to the grant's bind.`,
    );
}

/** Refuses a grant whose verb, scheme or conditions are unknown, or that lacks what its verb requires. */
export function checkTerms(grant: Terms, registry: Registry): void {
  registry.requires(grant.action);
  registry.normalise(grant.resource);
  checkRequired(grant.action, readBind(grant.bind), registry);
}

type Issued = Terms & Pick<GrantPayload, 'iat'>;

function widening(parent: Terms, child: Issued, registry: Registry): string | undefined {
  if (!registry.includesVerb(parent.action, child.action)) return 'action';
  if (!registry.containsResource(parent.resource, child.resource)) return 'resource';
  const [outer, inner] = [windowOf(parent), windowOf(child)];
  // A child that states no start is taken to start when it was issued. Its parent's window is enforced too.
  const start = (child.nbf ?? child.bind?.nbf) === undefined ? child.iat : inner.start;
  if (start < outer.start) return 'nbf';
  if (inner.end > outer.end) return 'exp';
  const dimension = widenedDimension(parent.bind ?? {}, child.bind ?? {});
  return dimension && `bind.${dimension}`;
}

/** Both binds must have passed `readBind`. */
export function checkAttenuation(parent: Terms, child: Issued, registry: Registry): void {
  const field = widening(parent, child, registry);
  if (field) {
    throw refusal(
      'attenuation_failure',
      `A delegated grant widens or leaves out its parent's "${field}". Keep the parent's value, or narrow it.`,
    );
  }
}
