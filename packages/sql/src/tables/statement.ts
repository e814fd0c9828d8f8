import { sha256Hex } from '@pctkit/core/guard';

export type Value = string | number | null;
export type Row = Record<string, unknown>;

/** SQL with a `?` for each value. */
export interface Statement {
  text: string;
  values: Value[];
}

/** A value in the template becomes a parameter. Only another statement becomes SQL. */
export function sql(pieces: TemplateStringsArray, ...parts: (Value | Statement)[]): Statement {
  let text = pieces[0] as string;
  let values: Value[] = [];
  for (const [index, part] of parts.entries()) {
    const inner = typeof part === 'object' && part !== null ? part : { text: '?', values: [part] };
    text += inner.text + pieces[index + 1];
    values = values.concat(inner.values);
  }
  return { text, values };
}

/** SQL from text that is pctkit's own, such as a column's name. */
export const raw = (text: string): Statement => ({ text, values: [] });

export const joined = (statements: readonly Statement[], separator: string): Statement => ({
  text: statements.map(({ text }) => text).join(separator),
  values: statements.flatMap(({ values }) => values),
});

const LONGEST_PLAIN_KEY = 256;

/**
 * Any text, in a form that every database can index. PostgreSQL refuses NUL and long keys, so such text is
 * replaced by `#` and its hash. So is text that starts with `#`, which keeps the two kinds apart.
 */
export function indexKey(text: string): string {
  const isPlain =
    text.length <= LONGEST_PLAIN_KEY && text[0] !== '#' && !text.includes('\0') && text.isWellFormed();
  return isPlain ? text : `#${sha256Hex(JSON.stringify(text))}`;
}
