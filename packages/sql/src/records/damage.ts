import { PctError } from '@pctkit/core';

/** A row of `pctkit_records` that pctkit did not write as it stands. */
export interface DamagedRow {
  chain_id: string;
  sequence: number;
  /** What its `record` column holds. */
  text: string;
  reason: string;
}

export const NOT_AS_WRITTEN = 'it is not JSON as pctkit writes it';
export const disagrees = (column: string): string => `its column ${column} disagrees with its content`;

export function throwDamaged(row: DamagedRow): never {
  const message = `Record ${row.sequence} of chain ${row.chain_id} was changed in the database: ${row.reason}.`;
  throw new PctError('record_damaged', message, { status: 500, cause: row });
}

/** Gives nothing unless `JSON.stringify` wrote the text. That shows up a repeated key, which parsers resolve in different ways. */
export function parseExactly(text: string): unknown {
  try {
    const value: unknown = JSON.parse(text);
    return JSON.stringify(value) === text ? value : undefined;
  } catch {
    return undefined;
  }
}
