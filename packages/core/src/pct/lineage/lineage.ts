import { isSameId, isSigned, parentIdsOf, type TokenFacts } from './facts.ts';
import { type Log, readFacts } from './read-facts.ts';

/** One token, as the log knows it. */
export interface LineageToken {
  pct_id: string;
  /** The parent that the token names. */
  derived_from: string | null;
  /** Only where the log shows several parents: all of them, that one first. */
  parents?: string[];
  issuer: string | null;
  /** What was done to the parent's data, if the derivation is in this log. */
  transformation: string | null;
  /** How many records have this `pct_id`. `store.records({ pctId })` reads them. */
  records: number;
}

type Traced = LineageToken & { parents: string[] };

const lower = (id: string): string => id.toLowerCase();

/** A route's issuer may have no store, and then the TRANSFORM is all that tells of the derived token. */
const transformedFrom = async (log: Log, pctId: string): Promise<string | null> =>
  (await readFacts(log, { transformedInto: pctId }))[0]?.pctId ?? null;

/** Issuers choose their own ids. Where several share one, it is the token that was issued here, or else seen first. */
async function describe(log: Log, pctId: string): Promise<{ token: Traced; facts?: TokenFacts }> {
  const namesakes = await readFacts(log, { pctId });
  const facts = namesakes.find(({ isIssuedHere }) => isIssuedHere) ?? namesakes.find(isSigned);
  const [derivation] = facts?.derivations.values() ?? [];
  const token = {
    pct_id: facts?.pctId ?? pctId,
    derived_from: facts?.derivedFrom ?? null,
    parents: facts ? parentIdsOf(facts) : [],
    issuer: facts?.issuer ?? null,
    transformation: derivation?.transformation ?? null,
    records: namesakes.reduce((sum, { records }) => sum + records, 0),
  };
  return { token, facts };
}

/** The tokens that name this one as their parent, and not another issuer's token of the same id. */
async function childrenOf(log: Log, { pct_id: id, issuer }: Traced): Promise<string[]> {
  function isOwn({ derivations }: TokenFacts): boolean {
    const stated = [...derivations.values()].filter(({ pctId }) => isSameId(pctId, id));
    return (
      issuer === null || stated.length === 0 || stated.some((each) => (each.issuer ?? issuer) === issuer)
    );
  }
  return (await readFacts(log, { parent: id })).filter(isOwn).map(({ pctId }) => pctId);
}

/** For a token whose parent is known only from that parent's TRANSFORM. */
function adopt(token: Traced, parent: string | null): void {
  if (parent === null || token.derived_from !== null) return;
  token.derived_from = parent;
  token.parents.push(parent);
}

async function ancestorsOf(log: Log, start: Traced): Promise<Traced[]> {
  // Issuers choose `derived_from`, so it may run in a circle.
  const seen = new Set([lower(start.pct_id)]);
  const ancestors: Traced[] = [];
  const path = [{ token: start, parents: start.parents.values() }];
  for (let step = path.at(-1); step; step = path.at(-1)) {
    const { value: id } = step.parents.next();
    if (id === undefined) {
      path.pop();
      if (step.token !== start) ancestors.push(step.token);
    } else if (!seen.has(lower(id))) {
      seen.add(lower(id));
      const { token } = await describe(log, id);
      path.push({ token, parents: token.parents.values() });
    }
  }
  return ancestors;
}

/** `start` and its descendants, each after all of its parents that are among them. */
function parentsFirst(start: Traced, descendants: readonly Traced[]): Traced[] {
  const children = new Map([start, ...descendants].map(({ pct_id }) => [lower(pct_id), [] as Traced[]]));
  const awaited = new Map<Traced, number>();
  for (const token of descendants) {
    const lists = token.parents.map((id) => children.get(lower(id))).filter((list) => list !== undefined);
    for (const list of lists) list.push(token);
    awaited.set(token, lists.length);
  }
  const ordered = new Set([start]);
  for (const { pct_id } of ordered) {
    for (const child of children.get(lower(pct_id)) ?? []) {
      awaited.set(child, (awaited.get(child) ?? 0) - 1);
      if (awaited.get(child) === 0) ordered.add(child);
    }
  }
  // Tokens in a circle await each other for good.
  return [...new Set([...ordered, ...descendants])];
}

/**
 * A token's ancestors through every parent, the token, and all that was derived from it, parents before their children. It is
 * empty if the log does not mention the token. It reads the records as they are: `verifyChains` checks them.
 *
 * @example
 * for (const token of await traceLineage(store, claims.pct_id)) console.log(token.derived_from, '->', token.pct_id);
 */
export async function traceLineage(store: Log, pctId: string): Promise<LineageToken[]> {
  if (typeof pctId !== 'string') throw new TypeError('traceLineage: pass the token\'s "pct_id" as a string.');
  const start = await describe(store, pctId);
  if (!start.facts) adopt(start.token, await transformedFrom(store, pctId));
  const ancestors = await ancestorsOf(store, start.token);
  const seen = new Set([pctId, ...ancestors.map(({ pct_id }) => pct_id)].map(lower));
  const below = [start];

  // An array's iterator also visits what is added on the way.
  for (const { token, facts } of below) {
    for (const id of [...(facts?.transformedInto ?? []), ...(await childrenOf(store, token))]) {
      if (seen.has(lower(id))) continue;
      const child = await describe(store, id);
      if (facts?.transformedInto.has(id)) adopt(child.token, token.pct_id);
      // Otherwise the record that named this parent was of another issuer's token with the child's id.
      if (!child.token.parents.some((parent) => isSameId(parent, token.pct_id))) continue;
      seen.add(lower(id));
      below.push(child);
    }
  }
  const descendants = below.slice(1).map(({ token }) => token);
  const lineage = [...ancestors, ...parentsFirst(start.token, descendants)];
  if (lineage.length === 1 && start.token.records === 0) return [];
  return lineage.map(({ parents, ...token }) => (parents.length > 1 ? { ...token, parents } : token));
}
