import type { AuditRecord } from '../../audit/record.ts';
import type { NoteQuery, TokenNote } from '../../audit/store/archives.ts';
import type { Store } from '../../audit/store/contract.ts';
import { PctError } from '../../base/refusal/error.ts';
import { addFacts, factsOf, isSigned, type TokenFacts, tokenKey, unseenToken } from './facts.ts';

/** A key that no search for a token's own id will use. */
export const keyOfTransformInto = (childId: string): string => `INTO ${childId}`;

const isPlain = (value: unknown): boolean => value === null || value === false || Object(value).size === 0;

/**
 * A note's text is `[1, latest, facts]`, without the facts that an unseen token has too. It is stored, so the names in
 * `TokenFacts` and `Derivation` are fixed. `latest` is the time of its last record.
 */
function textOf(facts: TokenFacts, latest: number): string {
  const stated = Object.entries(facts)
    .filter(([, value]) => !isPlain(value))
    .map(([name, value]) => [name, value instanceof Map || value instanceof Set ? [...value] : value]);
  return JSON.stringify([1, latest, Object.fromEntries(stated)]);
}

function parseNote(text: string): TokenFacts {
  const [version, , stated] = JSON.parse(text);
  if (version !== 1) {
    const message = 'The store has facts about archived tokens in a later format. Upgrade pctkit.';
    throw new PctError('version_unsupported', message, { status: 503 });
  }
  return {
    ...unseenToken(stated.pctId, null),
    ...stated,
    derivations: new Map(stated.derivations),
    transformedInto: new Set(stated.transformedInto),
    destinations: new Map(stated.destinations),
  };
}

/** Records share a note only if they agree on all that a search goes by, so a search finds in notes what it found in them. */
export function notesOf(records: readonly AuditRecord[]): TokenNote[] {
  const groups = new Map<string, { known: Map<string, TokenFacts>; latest: number }>();
  for (const record of records) {
    const facts = factsOf(record);
    if (!facts) continue;
    const { subject, derivedFrom, issuedAt, expiresAt, status } = facts;
    const key = JSON.stringify([
      tokenKey(facts),
      isSigned(facts),
      subject,
      derivedFrom,
      issuedAt,
      expiresAt,
      status,
    ]);
    const group = groups.get(key) ?? { known: new Map(), latest: -Infinity };
    groups.set(key, group);
    addFacts(group.known, facts);
    group.latest = Math.max(group.latest, record.decision_timestamp);
  }
  return [...groups.values()].flatMap(({ known, latest }) =>
    [...known.values()].flatMap((facts) => [
      {
        pctId: facts.pctId.toLowerCase(),
        parent: facts.derivedFrom?.toLowerCase() ?? null,
        subject: facts.subject,
        text: textOf(facts, latest),
      },
      // These count nothing, so meeting one beside the note above changes nothing.
      ...Array.from(facts.transformedInto, (child) => ({
        pctId: keyOfTransformInto(child),
        parent: null,
        subject: null,
        text: textOf(
          { ...facts, transformedInto: new Set([child]), destinations: new Map(), records: 0 },
          latest,
        ),
      })),
    ]),
  );
}

/** What archived records said, oldest first. It may give more than was asked for. */
export async function* archivedFacts(
  log: Pick<Store, 'archives'>,
  query: NoteQuery,
): AsyncIterable<TokenFacts> {
  for await (const text of (await log.archives?.())?.notes(query) ?? []) yield parseNote(text);
}
