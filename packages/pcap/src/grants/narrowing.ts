import { canonicalJson } from '@pctkit/core/internal';
import { cidrWithin } from '@pctkit/did/internal';
import { type Bind, type BindDimension, listOf } from '../claims/bind.ts';

type Limits = Required<Omit<Bind, 'nbf' | 'exp'>>;
type Pairs = Limits['context'];

export const hasPairs = (wanted: Pairs, held: Pairs): boolean =>
  Object.entries(wanted).every(
    ([key, value]) =>
      Object.hasOwn(held, key) &&
      held[key] !== undefined &&
      canonicalJson(held[key]) === canonicalJson(value),
  );

export const listsRegion = (geofence: Limits['geofence'], region: string): boolean =>
  listOf(geofence).some((listed) => listed.toLowerCase() === region.toLowerCase());

const isSame = (parent: string, child: string): boolean => parent === child;
const isNoMore = (parent: number, child: number): boolean => child <= parent;

/** `nbf` and `exp` are not here: they are compared as one window with the envelope's. */
const NO_WIDER: { [Name in keyof Limits]: (parent: Limits[Name], child: Limits[Name]) => boolean } = {
  aud: (parent, child) => listOf(child).every((did) => listOf(parent).includes(did)),
  purpose: isSame,
  context: hasPairs,
  ttl: isNoMore,
  maxUses: isNoMore,
  net: (parent, child) =>
    listOf(child).every((range) => listOf(parent).some((outer) => cidrWithin(range, outer))),
  geofence: (parent, child) => listOf(child).every((region) => listsRegion(parent, region)),
  channel: isSame,
  policyRef: isSame,
};

function widens<Name extends keyof Limits>(
  name: Name,
  parent: Partial<Limits>,
  child: Partial<Limits>,
): boolean {
  const [limit, kept] = [parent[name], child[name]];
  return (
    limit !== undefined &&
    (kept === undefined || !NO_WIDER[name](limit as Limits[Name], kept as Limits[Name]))
  );
}

/** The first of the parent's conditions that the child loosens or leaves out. */
export const widenedDimension = (parent: Bind, child: Bind): BindDimension | undefined =>
  (Object.keys(NO_WIDER) as (keyof Limits)[]).find((name) => widens(name, parent, child));
