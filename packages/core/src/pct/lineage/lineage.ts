import type { AuditRecord } from '../../audit/record.ts';
import type { Store } from '../../audit/store/contract.ts';

/** One token, as the log knows it. */
export interface LineageToken {
  pct_id: string;
  derived_from: string | null;
  issuer: string | null;
  /** What was done to the parent's data, if the derivation is in this log. */
  transformation: string | null;
  /** How many records have this `pct_id`. `store.records({ pctId })` reads them. */
  records: number;
}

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
const isOfSignedToken = ({ scheme, record_type, checks_performed: checks }: AuditRecord): boolean =>
  scheme === 'pct' &&
  ['issuance', 'derivation', 'verification'].includes(record_type) &&
  !(
    Array.isArray(checks) &&
    checks.some((check) => check?.check_name === 'signature_verification' && check.result === 'fail')
  );

/** What the records of one issuer say of an id. */
interface Account extends Omit<LineageToken, 'pct_id' | 'records'> {
  isIssuedHere: boolean;
  transformedInto: Set<string>;
}

/** Issuers choose their own ids. Where several share one, it is the token that was issued here, or else seen first. */
async function describe(log: Log, pctId: string): Promise<{ token: LineageToken; account?: Account }> {
  const accounts = new Map<string | null, Account>();
  let records = 0;
  for await (const record of log.records({ pctId })) {
    records++;
    if (!isOfSignedToken(record)) continue;
    const { issuer } = record;
    const account = accounts.get(issuer) ?? {
      issuer,
      derived_from: null,
      transformation: null,
      isIssuedHere: false,
      transformedInto: new Set(),
    };
    accounts.set(issuer, account);
    account.derived_from ??= record.derived_from;
    account.isIssuedHere ||= record.record_type !== 'verification';
    if (record.record_type === 'derivation') account.transformation ??= text(record.details?.transformation);
    const child = transformedInto(record);
    if (child) account.transformedInto.add(child);
  }
  const all = [...accounts.values()];
  const account = all.find(({ isIssuedHere }) => isIssuedHere) ?? all[0];
  const { derived_from = null, issuer = null, transformation = null } = account ?? {};
  return { token: { pct_id: pctId, derived_from, issuer, transformation, records }, account };
}

/** The tokens that name this one as their parent, and not another issuer's token of the same id. */
async function childrenOf(log: Log, { pct_id: id, issuer }: LineageToken): Promise<Set<string>> {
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

async function ancestorsOf(log: Log, start: LineageToken): Promise<LineageToken[]> {
  const found = new Map<string, LineageToken>();
  // Issuers choose `derived_from`, so it may run in a circle.
  for (let id = start.derived_from; id !== null && id !== start.pct_id && !found.has(id); ) {
    const { token } = await describe(log, id);
    found.set(id, token);
    id = token.derived_from;
  }
  return [...found.values()].reverse();
}

/**
 * A token's ancestors, the token, and all that was derived from it, parents before their children. It is
 * empty if the log does not mention the token. It reads the records as they are: `verifyChains` checks them.
 *
 * @example
 * for (const token of await traceLineage(store, claims.pct_id)) console.log(token.derived_from, '->', token.pct_id);
 */
export async function traceLineage(store: Log, pctId: string): Promise<LineageToken[]> {
  if (typeof pctId !== 'string') throw new TypeError('traceLineage: pass the token\'s "pct_id" as a string.');
  const start = await describe(store, pctId);
  if (!start.account) start.token.derived_from = await transformedFrom(store, pctId);
  const ancestors = await ancestorsOf(store, start.token);
  const seen = new Set([pctId, ...ancestors.map(({ pct_id }) => pct_id)]);
  const below = [start];

  // An array's iterator also visits what is added on the way.
  for (const { token, account } of below) {
    for (const id of [...(account?.transformedInto ?? []), ...(await childrenOf(store, token))]) {
      if (seen.has(id)) continue;
      const child = await describe(store, id);
      if (account?.transformedInto.has(id)) child.token.derived_from ??= token.pct_id;
      // Otherwise the record that named this parent was of another issuer's token with the child's id.
      if (child.token.derived_from !== token.pct_id) continue;
      seen.add(id);
      below.push(child);
    }
  }
  const lineage = [...ancestors, ...below.map(({ token }) => token)];
  return lineage.length === 1 && start.token.records === 0 ? [] : lineage;
}
