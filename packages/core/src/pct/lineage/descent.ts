import { isSameId, isSigned, type TokenFacts, tokenKey } from './facts.ts';

export type Child = Pick<TokenFacts, 'issuer' | 'subject' | 'derivations' | 'isAnonymous'>;

/**
 * A token names its parent by an id alone, which several issuers may have used. A token that was issued here has the
 * best claim to it, and then one from the child's own issuer. Otherwise all count, so that a stranger cannot hide a
 * child, unless the first that was seen has the child's subject: then those with another subject do not.
 */
function couldBeParent(parent: TokenFacts, child: Child, namesakes: readonly TokenFacts[]): boolean {
  if (parent.issuer === child.issuer) return true;
  if (namesakes.some(({ isIssuedHere }) => isIssuedHere)) return parent.isIssuedHere;
  if (namesakes.some((token) => isSigned(token) && token.issuer === child.issuer)) return false;
  if (!isSigned(parent) || parent.subject === child.subject) return true;
  return namesakes.find(isSigned)?.subject !== child.subject;
}

/**
 * Whether the data of `child`, which names the id of `parent`, was made from that token's with no anonymisation.
 * `namesakes` is every token with that id, `parent` among them.
 */
export function carriesData(parent: TokenFacts, child: Child, namesakes: readonly TokenFacts[]): boolean {
  const named = child.derivations.get(tokenKey(parent));
  if (named) return named.transformation !== 'anonymisation';
  const derivations = [...child.derivations.values()].filter(({ pctId }) => isSameId(pctId, parent.pctId));
  if (derivations.length > 0) {
    return derivations.some(
      ({ issuer, transformation }) =>
        transformation !== 'anonymisation' && (issuer === null || parent.issuer === null),
    );
  }
  // It was derived elsewhere. Only an anonymisation may drop every other category.
  if (child.isAnonymous && !parent.isAnonymous) return false;
  return couldBeParent(parent, child, namesakes);
}
