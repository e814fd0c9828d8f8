/** What a web page or a word processor leaves where a space, or nothing, seems to be. */
export const ODD_SPACE = /[\u00a0\u1680\u2000-\u200b\u202f\u205f\u2060\u3000\ufeff]/;

/** Names the first such character of `text`, and the fix. */
export function oddSpaceFault(text: string): string | undefined {
  const [found] = ODD_SPACE.exec(text) ?? [];
  if (found === undefined) return undefined;
  const code = found.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
  const name = /[\u00a0\u2007\u202f]/.test(found) ? 'a no-break space' : 'an unusual or invisible space';
  return `has ${name} (U+${code}). Type an ordinary space in its place`;
}

/** The line, counted from 1, on which `before` ends. */
export function lineAfter(before: string): number {
  let line = 1;
  for (const _ of before.matchAll(/\r\n?|\n/g)) line++;
  return line;
}

/** An id without the spaces, quotes, invisible marks and full stop that come with it from a message. */
export const unwrapped = (id: string): string =>
  id.replace(/\p{Cf}/gu, '').replace(/^[\s\p{Quotation_Mark}`]+|[\s\p{Quotation_Mark}`.,]+$/gu, '');
