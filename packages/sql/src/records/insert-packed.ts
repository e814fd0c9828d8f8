import { FEW, inBatches } from '../tables/batches.ts';
import { type Dialect, NEXT_SQLITE_ID } from '../tables/dialect.ts';
import { joined, raw, type Statement, sql, type Value } from '../tables/statement.ts';
import { PACKED_COLUMNS, PACKED_NAMES, type Packed } from './packed-row.ts';
import { digestOf, type Template } from './template.ts';

/** Each distinct template once, and each row as its template's digest and then its columns. */
function listsOf(records: readonly Packed[]): { templates: Value[][]; rows: Value[][] } {
  const templates = new Map<string, Value[]>();
  let last: (Template & { digest: string }) | undefined;
  const rows = records.map(({ row, template }) => {
    if (last?.text !== template.text || last.week !== template.week) {
      last = { ...template, digest: digestOf(template) };
      templates.set(last.digest, [last.digest, last.week, last.text]);
    }
    const list: Value[] = [last.digest];
    for (const name of PACKED_NAMES) list.push(row[name]);
    return list;
  });
  return { templates: [...templates.values()], rows };
}

const INTO = raw(`INTO pctkit_records_v2 (id, template_id, ${PACKED_NAMES.join(', ')})`);

const newest = (column: Statement, digest: Statement = sql`value->>0`): Statement =>
  sql`(SELECT ${column} FROM pctkit_templates t WHERE t.digest = ${digest} ORDER BY t.id DESC LIMIT 1)`;

const TEMPLATE_ID = newest(sql`t.id`);

/**
 * Digests are not unique, so no writer waits for another's commit: two may add one template at once, which
 * does no harm. One that was edited is added anew, and so spoils no later record.
 */
const addTemplates = (dialect: Dialect, templates: Value[][]): Statement =>
  sql`INSERT INTO pctkit_templates (digest, week, template)
    SELECT value->>0, CAST(value->>1 AS BIGINT), value->>2 FROM ${dialect.rowsOf(templates)}
    WHERE coalesce(${newest(sql`t.week || ' ' || t.template`)}, '') <> (value->>1) || ' ' || (value->>2)`;

function addRows(dialect: Dialect, rows: Value[][], id: Statement, templateId = TEMPLATE_ID): Statement {
  const columns = PACKED_NAMES.map((name, at) => {
    const item = `value->>${at + 1}`;
    const kind = PACKED_COLUMNS[name];
    return kind === 'hash'
      ? dialect.fromHex(raw(item))
      : raw(kind === 'integer' ? `CAST(${item} AS BIGINT)` : item);
  });
  return sql`INSERT ${INTO} SELECT ${id}, ${templateId}, ${joined(columns, ', ')} FROM ${dialect.rowsOf(rows)}`;
}

const BOUND_COLUMNS = raw(
  PACKED_NAMES.map((name) => (PACKED_COLUMNS[name] === 'hash' ? 'unhex(?)' : '?')).join(),
);
const SQLITE_ROW = sql`INSERT ${INTO} VALUES (${NEXT_SQLITE_ID}, ${newest(sql`t.id`, raw('?'))}, ${BOUND_COLUMNS})`;

/** A group of requests is quickest as bound rows on SQLite, and as one round trip on PostgreSQL. Long lists go as JSON. */
export function insertPacked(dialect: Dialect, records: readonly Packed[]): Statement[] {
  const { templates, rows } = listsOf(records);
  const additions = inBatches(templates).map((batch) => addTemplates(dialect, batch));
  if (dialect.name === 'sqlite' && rows.length <= FEW) {
    return [...additions, ...rows.map((values) => ({ text: SQLITE_ROW.text, values }))];
  }
  const batches = inBatches(rows);
  const [addition] = additions;
  if (dialect.name === 'postgres' && addition && additions.length === 1 && batches.length === 1) {
    const templateId = sql`coalesce((SELECT id FROM added WHERE digest = value->>0), ${TEMPLATE_ID})`;
    return [
      sql`WITH added AS (${addition} RETURNING id, digest) ${addRows(dialect, rows, dialect.newRecordId, templateId)}`,
    ];
  }
  return [...additions, ...batches.map((batch) => addRows(dialect, batch, dialect.newRecordId))];
}

const OLD_ID = raw(`CAST(value->>${PACKED_NAMES.length + 1} AS BIGINT)`);

/** Adds the packed form of whole rows under their own ids, unless they have gone meanwhile or their place is taken. */
export function copyPacked(dialect: Dialect, records: readonly (Packed & { id: string })[]): Statement[] {
  const { templates, rows } = listsOf(records);
  return [
    ...inBatches(templates).map((batch) => addTemplates(dialect, batch)),
    ...inBatches(records.map(({ id }, at) => [...(rows[at] as Value[]), id])).map(
      (batch) => sql`${addRows(dialect, batch, OLD_ID)}
        WHERE (SELECT 1 FROM pctkit_records_v1 w WHERE w.id = ${OLD_ID}) = 1 ON CONFLICT DO NOTHING`,
    ),
  ];
}
