import type { Auditor } from '../../audit/auditor/auditor.ts';
import type { Store } from '../../audit/store/contract.ts';
import { inTurns } from '../../base/time/in-turns.ts';
import { type TokenFacts, tokenKey } from '../lineage/facts.ts';
import { readFacts } from '../lineage/read-facts.ts';
import { childrenOf, READ_AT_ONCE, wholeFacts } from '../withdrawal/reach.ts';

/** A token of the subject's, or one that was made from such a token's data. */
export interface Member {
  facts: TokenFacts;
  isOwn: boolean;
  /** Those of its parents that are in the family. */
  parents: TokenFacts[];
  /** When each anonymisation of it was made. */
  anonymisedAt: number[];
}

/** By `tokenKey`, a generation at a time. */
export type Family = Map<string, Member>;

async function anonymisationsOf(store: Store, parent: TokenFacts): Promise<number[]> {
  const isAnonymisation = ({ derivations, isAnonymous }: TokenFacts): boolean =>
    derivations.size > 0
      ? derivations.get(tokenKey(parent))?.transformation === 'anonymisation'
      : isAnonymous && !parent.isAnonymous;
  const children = await readFacts(store, { parent: parent.pctId });
  return children.filter(isAnonymisation).flatMap(({ issuedAt, seenAt }) => issuedAt ?? seenAt ?? []);
}

/** `roots` and all that a withdrawal of them would reach. It writes nothing. */
export async function familyOf(auditor: Auditor, roots: readonly TokenFacts[]): Promise<Family> {
  const family: Family = new Map();
  let generation: Member[] = [];
  function meet(facts: TokenFacts, isOwn: boolean): Member {
    let member = family.get(tokenKey(facts));
    if (!member) {
      member = { facts, isOwn, parents: [], anonymisedAt: [] };
      family.set(tokenKey(facts), member);
      generation.push(member);
    }
    return member;
  }

  for (const root of roots) meet(root, true);
  while (generation.length > 0) {
    const read = await inTurns(generation, READ_AT_ONCE, (member) =>
      auditor.ask(async (store) => {
        const { facts, namesakes } = await wholeFacts(store, member.facts);
        Object.assign(member, { facts, anonymisedAt: await anonymisationsOf(store, facts) });
        return { facts, children: await childrenOf(store, facts, namesakes) };
      }),
    );
    generation = [];
    for (const { facts, children } of read)
      for (const child of children) meet(child, false).parents.push(facts);
  }
  return family;
}
