import type { NoteQuery } from '../../audit/store/archives.ts';
import type { RecordQuery, Store } from '../../audit/store/contract.ts';
import { archivedFacts, keyOfTransformInto } from './archived-facts.ts';
import { addFacts, factsOf, isSameId, type TokenFacts } from './facts.ts';

export type Log = Pick<Store, 'records' | 'archives'>;

export type FactQuery =
  | { pctId: string }
  | { parent: string }
  /** As it was recorded. */
  | { subject: string }
  | { transformedInto: string };

/** A record keeps an id as its issuer spelled it. */
export const spellingsOf = (id: string): string[] => [...new Set([id.toLowerCase(), id, id.toUpperCase()])];

/** What to ask the store, and how to check its answer: a user's own store may not know every field. */
function searchFor(query: FactQuery): [RecordQuery[], (facts: TokenFacts) => boolean] {
  if ('pctId' in query)
    return [
      spellingsOf(query.pctId).map((pctId) => ({ pctId })),
      ({ pctId }) => isSameId(pctId, query.pctId),
    ];
  if ('parent' in query) {
    const asked = spellingsOf(query.parent).map((derivedFrom) => ({ derivedFrom }));
    return [asked, ({ derivedFrom }) => isSameId(derivedFrom, query.parent)];
  }
  if ('subject' in query) return [[{ subjectId: query.subject }], ({ subject }) => subject === query.subject];
  return [[{ decision: 'TRANSFORM' }], ({ transformedInto }) => transformedInto.has(query.transformedInto)];
}

function noteQueryOf(query: FactQuery): NoteQuery {
  if ('pctId' in query) return { pctId: query.pctId.toLowerCase() };
  if ('parent' in query) return { parent: query.parent.toLowerCase() };
  if ('subject' in query) return query;
  return { pctId: keyOfTransformInto(query.transformedInto) };
}

/** What the log says of tokens. Asked by `pctId` it gives all of that; otherwise, what the matching records say. */
export async function readFacts(log: Log, query: FactQuery): Promise<TokenFacts[]> {
  const [asked, matches] = searchFor(query);
  const known = new Map<string, TokenFacts>();
  for (const recordQuery of asked) {
    for await (const record of log.records(recordQuery)) {
      const facts = factsOf(record);
      if (facts && matches(facts)) addFacts(known, facts);
    }
  }
  // Read second, so that a record which is archived meanwhile is not missed in both places.
  const whole = new Map<string, TokenFacts>();
  for await (const facts of archivedFacts(log, noteQueryOf(query)))
    if (matches(facts)) addFacts(whole, facts);
  for (const facts of known.values()) addFacts(whole, facts);
  return [...whole.values()];
}
