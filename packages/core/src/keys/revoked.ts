/** Whether a `kid`, or a key's thumbprint, is revoked. */
export type RevocationTest = (name: string) => boolean;

const UNSEEN_OR_QUOTE = /[\s\p{C}\p{Default_Ignorable_Code_Point}\p{Quotation_Mark}`]/gu;
// The look-behind keeps this linear in a kid that a stranger wrote.
const OUTER_PUNCTUATION = /^[.,;:!*()[\]<>]+|(?<![.,;:!*()[\]<>])[.,;:!*()[\]<>]+$/g;

/** An id without what a message or a word processor adds to it. */
const bare = (id: string): string =>
  id
    .normalize('NFKC')
    .replace(UNSEEN_OR_QUOTE, '')
    .replace(/\p{Dash}/gu, '-')
    .replace(OUTER_PUNCTUATION, '') || id;

/** A revocation that misses its key fails in silence, so ids are compared loosely. */
export function revocationTest(ids: Iterable<string>): RevocationTest {
  const revoked = new Set(Array.from(ids, bare));
  return (name) => revoked.size > 0 && revoked.has(bare(name));
}

/** The ids in `revokedKids`, where one entry may be a whole pasted line. */
export function pastedKids(entries: readonly string[]): string[] {
  return entries.flatMap((entry, at) => {
    if (entry.replace(UNSEEN_OR_QUOTE, '') === '' || /…|\.{3}|\uFFFD/.test(entry))
      throw new TypeError(`entry ${at + 1}, ${JSON.stringify(entry)}, is not a whole kid. Copy it again`);
    return [entry, ...entry.split(/[\s,;]+/).filter(Boolean)];
  });
}
