import type { Value } from '../tables/statement.ts';

/** A `hex` is a blob. */
export type Cell = Value | { hex: string };

export interface DumpedRow {
  table: string;
  /** Older versions of Wrangler name none. */
  columns: string[] | undefined;
  cells: Cell[];
}

const START = /^INSERT INTO "?(pctkit_\w+)"? ?(?:\(([\w", ]+)\) ?)?VALUES ?\(/;
const SCALAR = /NULL|-?\d[\d.]*(?:e[+-]?\d+)?|X'[\da-f]*'/iy;
const LINE_BREAK = /,'(\\[nr])',char\((10|13)\)\)/y;

/** Gives a value and where it ends. */
function textAt(line: string, start: number): [string, number] | undefined {
  let depth = 0;
  let at = start;
  for (; depth < 2 && line.startsWith('replace(', at); at += 'replace('.length) depth++;
  if (line[at] !== "'") return undefined;
  let end = line.indexOf("'", at + 1);
  while (end !== -1 && line[end + 1] === "'") end = line.indexOf("'", end + 2);
  if (end === -1) return undefined;
  let text = line.slice(at + 1, end).replaceAll("''", "'");
  for (at = end + 1; depth > 0; depth--, at = LINE_BREAK.lastIndex) {
    LINE_BREAK.lastIndex = at;
    const [, mark, code] = LINE_BREAK.exec(line) ?? [];
    if (!mark) return undefined;
    text = text.replaceAll(mark, String.fromCharCode(Number(code)));
  }
  return [text, at];
}

function cellAt(line: string, at: number): [Cell, number] | undefined {
  SCALAR.lastIndex = at;
  const [scalar] = SCALAR.exec(line) ?? [];
  if (!scalar) return textAt(line, at);
  const end = SCALAR.lastIndex;
  if (/^x/i.test(scalar)) return scalar.length % 2 === 1 ? [{ hex: scalar.slice(2, -1) }, end] : undefined;
  if (/^n/i.test(scalar)) return [null, end];
  return Number.isNaN(Number(scalar)) ? undefined : [Number(scalar), end];
}

/** No table of pctkit's has as many. */
const MOST_CELLS = 64;

/**
 * Reads one line of `wrangler d1 export`, which writes each row on a line of its own. It gives nothing for a line
 * that adds no row to a table of pctkit's.
 */
export function rowInDump(line: string): DumpedRow | 'damaged' | undefined {
  const [start, table = '', names] = START.exec(line) ?? [];
  if (!start) return /^INSERT INTO "?pctkit_/.test(line) ? 'damaged' : undefined;
  const cells: Cell[] = [];
  for (let at = start.length; cells.length < MOST_CELLS; ) {
    const [cell = null, end] = cellAt(line, at) ?? [];
    if (end === undefined) break;
    cells.push(cell);
    if (line[end] !== ',') {
      const columns = names?.match(/\w+/g) ?? undefined;
      return line.slice(end).trimEnd() === ');' ? { table, columns, cells } : 'damaged';
    }
    at = end + 1;
  }
  return 'damaged';
}
