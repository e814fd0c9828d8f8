import type { CheckResult } from '@pctkit/core';

/** One huge cell must not pad every other row to its length. */
const WIDEST_COLUMN = 100;

/** Rows as lines, with their columns aligned. */
export function columns(rows: readonly (readonly string[])[], indent = ''): string[] {
  const widths: number[] = [];
  for (const row of rows) {
    for (const [at, cell] of row.entries())
      widths[at] = Math.max(widths[at] ?? 0, Math.min(cell.length, WIDEST_COLUMN));
  }
  return rows.map((row) =>
    `${indent}${row.map((cell, at) => cell.padEnd(widths[at] ?? 0)).join('  ')}`.trimEnd(),
  );
}

/** A decision's checks, each with its reason. */
export const checkLines = (checks: readonly CheckResult[]): string[] =>
  columns(
    checks.map(({ result, check_name, reason }) => [result === 'pass' ? 'pass' : 'FAIL', check_name, reason]),
    '  ',
  );

/** Seconds since 1970 as `2026-03-31 09:00:00 UTC`. What is no such time is shown as it is. */
export function utcTime(seconds: unknown): string {
  const date = new Date(typeof seconds === 'number' ? seconds * 1000 : Number.NaN);
  if (Number.isNaN(date.getTime())) return JSON.stringify(seconds) ?? 'not stated';
  return date
    .toISOString()
    .replace('T', ' ')
    .replace(/\.\d+Z$/, ' UTC');
}

export const figure = (count: number): string => count.toLocaleString('en');

export const counted = (count: number, noun: string): string =>
  `${figure(count)} ${noun}${count === 1 ? '' : 's'}`;
