import type { AuditRecord } from '../../audit/record.ts';
import type { Store } from '../../audit/store/contract.ts';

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
type Log = Pick<Store, 'records'>;

const text = (value: unknown): string | null => (typeof value === 'string' ? value : null);
const transformedInto = (record: AuditRecord): string | null =>
  record.decision === 'TRANSFORM' ? text(record.details?.derived_pct_id) : null;

/** A route's issuer may have no store, and then the TRANSFORM is all that tells of the derived token. */
async function transformedFrom(log: Log, pctId: string): Promise<string | null> {
  for await (const record of log.records({ decision: 'TRANSFORM' })) {
    if (transformedInto(record) === pctId) return record.pct_id;
  }
  return null;
}

/** Whether a record shows a PCT that its issuer signed. A deprecation only names one, and may be anybody's. */
export const isOfSignedToken = ({ scheme, record_type, checks_performed: checks }: AuditRecord): boolean =>
  scheme === 'pct' &&
  ['issuance', 'derivation', 'verification'].includes(record_type) &&
  !(
    Array.isArray(checks) &&
    checks.some((check) => check?.check_name === 'signature_verification' && check.result !== 'pass')
  );

/** What the records of one issuer say of an id. */
interface Account extends Omit<Traced, 'pct_id' | 'parents' | 'records'> {
  parents: Set<string>;
  isIssuedHere: boolean;
  transformedInto: Set<string>;
}

/** Issuers choose their own ids. Where several share one, it is the token that was issued here, or else seen first. */
async function describe(log: Log, pctId: string): Promise<{ token: Traced; account?: Account }> {
  const accounts = new Map<string | null, Account>();
  let records = 0;
  for await (const record of log.records({ pctId })) {
    records++;
    if (!isOfSignedToken(record)) continue;
    const { issuer } = record;
    const account = accounts.get(issuer) ?? {
      issuer,
      derived_from: null,
      parents: new Set(),
      transformation: null,
      isIssuedHere: false,
      transformedInto: new Set(),
    };
    accounts.set(issuer, account);
    account.derived_from ??= record.derived_from;
    // Only a derivation adds a parent. A later token that reuses the id does not get to name another.
    const parent = record.record_type === 'derivation' ? record.derived_from : account.derived_from;
    if (parent) account.parents.add(parent);
    account.isIssuedHere ||= record.record_type !== 'verification';
    if (record.record_type === 'derivation') account.transformation ??= text(record.details?.transformation);
    const child = transformedInto(record);
    if (child) account.transformedInto.add(child);
  }
  const all = [...accounts.values()];
  const account = all.find(({ isIssuedHere }) => isIssuedHere) ?? all[0];
  const { derived_from = null, issuer = null, transformation = null } = account ?? {};
  const parents = [...(account?.parents ?? [])];
  return { token: { pct_id: pctId, derived_from, parents, issuer, transformation, records }, account };
}

/** The tokens that name this one as their parent, and not another issuer's token of the same id. */
async function childrenOf(log: Log, { pct_id: id, issuer }: Traced): Promise<Set<string>> {
  const children = new Set<string>();
  const strangers = new Set<string>();
  for await (const record of log.records({ derivedFrom: id })) {
    if (!record.pct_id || !isOfSignedToken(record)) continue;
    const isOfNamesake = issuer !== null && (record.details?.parent_issuer ?? issuer) !== issuer;
    (isOfNamesake ? strangers : children).add(record.pct_id);
  }
  for (const stranger of strangers) children.delete(stranger);
  return children;
}

/** For a token whose parent is known only from that parent's TRANSFORM. */
function adopt(token: Traced, parent: string | null): void {
  if (parent === null || token.derived_from !== null) return;
  token.derived_from = parent;
  token.parents.push(parent);
}

async function ancestorsOf(log: Log, start: Traced): Promise<Traced[]> {
  // Issuers choose `derived_from`, so it may run in a circle.
  const seen = new Set([start.pct_id]);
  const ancestors: Traced[] = [];
  const path = [{ token: start, parents: start.parents.values() }];
  for (let step = path.at(-1); step; step = path.at(-1)) {
    const { value: id } = step.parents.next();
    if (id === undefined) {
      path.pop();
      if (step.token !== start) ancestors.push(step.token);
    } else if (!seen.has(id)) {
      seen.add(id);
      const { token } = await describe(log, id);
      path.push({ token, parents: token.parents.values() });
    }
  }
  return ancestors;
}

/** `start` and its descendants, each after all of its parents that are among them. */
function parentsFirst(start: Traced, descendants: readonly Traced[]): Traced[] {
  const children = new Map([start, ...descendants].map(({ pct_id }) => [pct_id, [] as Traced[]]));
  const awaited = new Map<Traced, number>();
  for (const token of descendants) {
    const lists = token.parents.map((id) => children.get(id)).filter((list) => list !== undefined);
    for (const list of lists) list.push(token);
    awaited.set(token, lists.length);
  }
  const ordered = new Set([start]);
  for (const { pct_id } of ordered) {
    for (const child of children.get(pct_id) ?? []) {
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
  if (!start.account) adopt(start.token, await transformedFrom(store, pctId));
  const ancestors = await ancestorsOf(store, start.token);
  const seen = new Set([pctId, ...ancestors.map(({ pct_id }) => pct_id)]);
  const below = [start];

  // An array's iterator also visits what is added on the way.
  for (const { token, account } of below) {
    for (const id of [...(account?.transformedInto ?? []), ...(await childrenOf(store, token))]) {
      if (seen.has(id)) continue;
      const child = await describe(store, id);
      if (account?.transformedInto.has(id)) adopt(child.token, token.pct_id);
      // Otherwise the record that named this parent was of another issuer's token with the child's id.
      if (!child.token.parents.includes(token.pct_id)) continue;
      seen.add(id);
      below.push(child);
    }
  }
  const descendants = below.slice(1).map(({ token }) => token);
  const lineage = [...ancestors, ...parentsFirst(start.token, descendants)];
  if (lineage.length === 1 && start.token.records === 0) return [];
  return lineage.map(({ parents, ...token }) => (parents.length > 1 ? { ...token, parents } : token));
}
