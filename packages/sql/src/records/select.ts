import type { AuditRecord } from '@pctkit/core/audit';
import { PAGE_SIZE, type Tables } from '../tables/database.ts';
import type { Dialect } from '../tables/dialect.ts';
import { joined, type Row, raw, type Statement, sql, type Value } from '../tables/statement.ts';
import type { DamagedRow } from './damage.ts';
import { PACKED_COLUMNS, PACKED_NAMES, type PackedRow, textOf, unpack } from './packed-row.ts';
import { digestOf, modelOf } from './template.ts';
import { readWhole } from './whole-row.ts';

/** Its `id` is text, so that a forged one cannot overflow. A migration does not change it. */
export type StoredRow = { id: string } & (
  | { record: AuditRecord; damage?: undefined }
  | { record?: undefined; damage: DamagedRow }
);

/** A condition for each table, as `r`. A table with none is not read. */
export interface Where {
  whole?: Statement;
  packed?: Statement;
}

/** For a condition on `id`, `chain_id`, `sequence` or `decision_timestamp`, which both tables index. */
export const everywhere = (condition: Statement): Where => ({ whole: condition, packed: condition });

export const wholeTable = ({ schema }: Tables): Statement =>
  schema === 1 ? sql`pctkit_records` : sql`pctkit_records_v1`;

export const recordTables = (tables: Tables): Statement[] =>
  tables.schema === 1 ? [wholeTable(tables)] : [wholeTable(tables), sql`pctkit_records_v2`];

export const asId = (id: string): Statement => sql`CAST(${id} AS BIGINT)`;

export const idAmong = ({ rowsOf }: Dialect, ids: readonly string[]): Statement =>
  sql`r.id IN (SELECT CAST(value->>0 AS BIGINT) FROM ${rowsOf(ids.map((id) => [id]))})`;

// A driver's cost goes by the number of values, so most columns travel as one JSON list.
const wholeColumns = ({
  listOf,
  exactly,
}: Dialect): Statement => sql`r.id, CAST(NULL AS BIGINT) AS template_id,
  ${listOf([sql`r.chain_id, r.sequence, r.decision, r.pct_id, r.derived_from, r.request_id`])} AS list,
  ${exactly(sql`r.decision_timestamp`)} AS fraction, r.record AS body`;

function packedColumns({ listOf, toHex }: Dialect): Statement {
  const columns = PACKED_NAMES.map((name) =>
    PACKED_COLUMNS[name] === 'hash' ? toHex(raw(`r.${name}`)) : raw(`r.${name}`),
  );
  return sql`r.id, r.template_id, ${listOf([...columns, sql`r.template_id`])} AS list,
    CAST(NULL AS TEXT) AS fraction, CAST(NULL AS TEXT) AS body`;
}

/** One statement, so that a row which a migration moves is met once, and its template is there with it. */
function pageOf(tables: Tables, { whole, packed }: Where, limit: number): Statement {
  const { dialect, schema } = tables;
  const from = (table: Statement, columns: Statement, condition: Statement): Statement =>
    sql`SELECT ${columns} FROM (SELECT * FROM ${table} r WHERE ${condition} ORDER BY r.id LIMIT ${limit}) r`;
  const sides = whole ? [from(wholeTable(tables), wholeColumns(dialect), whole)] : [];
  const hasPacked = schema === 2 && packed;
  if (hasPacked) sides.push(from(sql`pctkit_records_v2`, packedColumns(dialect), packed));
  const templates = sql`UNION ALL SELECT NULL, NULL, ${dialect.listOf([sql`t.id, t.digest, t.week`])}, NULL, t.template
    FROM pctkit_templates t WHERE t.id IN (SELECT template_id FROM page)`;
  return sql`WITH page AS (${joined(sides, ' UNION ALL ')} ORDER BY id LIMIT ${limit})
    SELECT CAST(id AS TEXT) AS row_id, list, fraction, body
    FROM (SELECT * FROM page ${hasPacked ? templates : sql``}) found ORDER BY found.id NULLS FIRST`;
}

interface ReadTemplate {
  text: string;
  isEdited: boolean;
  model: AuditRecord | undefined;
}

function storedRow(
  id: string,
  [chainId, sequence]: Value[],
  found: AuditRecord | string,
  text: () => string,
): StoredRow {
  if (typeof found !== 'string') return { id, record: found };
  return {
    id,
    damage: { chain_id: String(chainId), sequence: Number(sequence), text: text(), reason: found },
  };
}

function wholeRow(id: string, list: Value[], { fraction, body }: Row): StoredRow {
  const text = String(body);
  return storedRow(id, list, readWhole([...list.toSpliced(2, 0, Number(fraction)), text]), () => text);
}

function packedRow(id: string, list: Value[], templates: Map<unknown, ReadTemplate>): StoredRow {
  const row = {} as PackedRow;
  let at = 0;
  for (const name of PACKED_NAMES) row[name] = list[at++] as Value;
  const template = templates.get(list[at]);
  const found =
    !template || template.isEdited
      ? `template ${list[at]}, which it shares with other records, ${template ? 'was edited' : 'is missing'}`
      : unpack(row, template.text, template.model);
  return storedRow(id, list, found, () => textOf(row, template?.text ?? ''));
}

/**
 * The first `limit` rows that meet the condition, by rising id. Fewer means that there are no more. It gives
 * one more where a forged row has the last one's id, which the next page would pass over.
 */
export async function selectRows(tables: Tables, where: Where, limit = PAGE_SIZE): Promise<StoredRow[]> {
  const templates = new Map<unknown, ReadTemplate>();
  const rows: StoredRow[] = [];
  for (const row of await tables.read(pageOf(tables, where, limit + 1))) {
    const list = JSON.parse(String(row.list)) as Value[];
    if (row.row_id === null) {
      const [templateId, digest, week] = list;
      const text = String(row.body);
      const isEdited = digestOf({ text, week: Number(week) }) !== digest;
      templates.set(templateId, { text, isEdited, model: modelOf(text) });
    } else if (row.body === null) rows.push(packedRow(String(row.row_id), list, templates));
    else rows.push(wholeRow(String(row.row_id), list, row));
  }
  if (rows.length > limit && rows.at(-1)?.id !== rows.at(-2)?.id) rows.pop();
  return rows;
}
