import type { Auditor } from '../../audit/auditor/auditor.ts';
import type { Store } from '../../audit/store/contract.ts';
import { inTurns } from '../../base/time/in-turns.ts';
import { carriesData } from '../lineage/descent.ts';
import { addFacts, isSameId, type TokenFacts, tokenKey, unseenToken } from '../lineage/facts.ts';
import { readFacts } from '../lineage/read-facts.ts';
import { indexedParents } from './parent-index.ts';

export const READ_AT_ONCE = 8;

/**
 * All that the log says of a token, and of every token with its id, itself among them. What is known of `token` from
 * its children stands in for what the log lacks.
 */
export async function wholeFacts(
  store: Store,
  token: TokenFacts,
): Promise<{ facts: TokenFacts; namesakes: TokenFacts[] }> {
  const namesakes = await readFacts(store, { pctId: token.pctId });
  const facts = namesakes.find(({ issuer }) => issuer === token.issuer);
  if (!facts) return { facts: token, namesakes: [...namesakes, token] };
  facts.subject ??= token.subject;
  return { facts, namesakes };
}

/** The parents that gave `child` its subject, as far as its records say. */
const parentsAlike = (child: TokenFacts): TokenFacts[] =>
  [...child.derivations.values()]
    .filter(({ subject }) => subject === null)
    .map(({ pctId, issuer, issuedAt }) => ({
      ...unseenToken(pctId, issuer),
      subject: child.subject,
      issuedAt,
      seenAt: child.seenAt,
    }));

/**
 * An old derivation's record does not say whether the subject was the parent's. It is taken to be, unless the log gives
 * that parent, or another of its children, another subject: then it may hold the data of many.
 */
async function isLikelyOf(store: Store, parent: TokenFacts, names: readonly string[]): Promise<boolean> {
  if (parent.issuedAt !== null) return true;
  const { facts } = await wholeFacts(store, parent);
  const children = await readFacts(store, { parent: parent.pctId });
  const alike = children.filter((child) => child.isIssuedHere && carriesData(facts, child, [facts]));
  return [facts, ...alike].every(({ subject }) => subject === null || names.includes(subject));
}

/** A subject's own tokens that this store knows of, under any issuer. `names` is from `subjectSearch`. */
export async function subjectTokens(
  auditor: Auditor,
  issuer: string,
  names: readonly string[],
): Promise<TokenFacts[]> {
  const found = new Map<string, TokenFacts>();
  for (const subject of names)
    for (const token of await auditor.ask((store) => readFacts(store, { subject }))) addFacts(found, token);
  const parents = [...found.values()]
    .flatMap(parentsAlike)
    .filter((parent) => parent.issuer === issuer && !found.has(tokenKey(parent)));
  const isLikely = await inTurns(parents, READ_AT_ONCE, (parent) =>
    auditor.ask((store) => isLikelyOf(store, parent, names)),
  );
  for (const parent of parents.filter((_, at) => isLikely[at])) addFacts(found, parent);
  for (const subject of names)
    for (const parent of await auditor.ask((store) => indexedParents(store, issuer, subject)))
      addFacts(found, parent);
  return [...found.values()];
}

/** The tokens that were made from this one's data, with no anonymisation. Pass what `wholeFacts` gave. */
export async function childrenOf(
  store: Store,
  parent: TokenFacts,
  namesakes: readonly TokenFacts[],
): Promise<TokenFacts[]> {
  const naming = await readFacts(store, { parent: parent.pctId });
  const children: TokenFacts[] = [];
  for (const child of naming) if (carriesData(parent, child, namesakes)) children.push(child);
  // Where a route's issuer had no store, an old log may know the child from the TRANSFORM alone.
  for (const id of parent.transformedInto)
    if (!naming.some(({ pctId }) => isSameId(pctId, id))) children.push(unseenToken(id, null));
  return children;
}
