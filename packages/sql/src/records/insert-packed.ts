import { inBatches } from '../tables/batches.ts';
import type { Dialect } from '../tables/dialect.ts';
import { joined, raw, type Statement, sql, type Value } from '../tables/statement.ts';
import { PACKED_COLUMNS, PACKED_NAMES, type Packed } from './packed-row.ts';
import { digestOf } from './template.ts';

/** In a batch, a row's columns follow its template's digest. */
function columnsFromBatch({ fromHex }: Dialect): Statement {
  const columns = PACKED_NAMES.map((name, at) => {
    const item = raw(`value->>${at + 1}`);
    const kind = PACKED_COLUMNS[name];
    if (kind === 'integer') return sql`CAST(${item} AS BIGINT)`;
    return kind === 'hash' ? fromHex(item) : item;
  });
  return joined(columns, ', ');
}

const INTO = raw(`pctkit_records_v2 (id, template_id, ${PACKED_NAMES.join(', ')})`);
const OLD_ID = raw(`CAST(value->>${PACKED_NAMES.length + 1} AS BIGINT)`);

const newestTemplate = (column: Statement): Statement =>
  sql`(SELECT ${column} FROM pctkit_templates t WHERE t.digest = value->>0 ORDER BY t.id DESC LIMIT 1)`;

/**
 * Digests are not unique, so no writer waits for another's commit: two may add one template at once, which
 * does no harm. One that was edited is added anew, and so spoils no later record.
 */
const addTemplates = (dialect: Dialect, templates: Value[][]): Statement =>
  sql`INSERT INTO pctkit_templates (digest, week, template)
    SELECT value->>0, CAST(value->>1 AS BIGINT), value->>2 FROM ${dialect.rowsOf(templates)}
    WHERE coalesce(${newestTemplate(sql`t.week || ' ' || t.template`)}, '') <> (value->>1) || ' ' || (value->>2)`;

/** Rows that come from `pctkit_records_v1` bring their `id`, and are added only while they are still there. */
export function insertPacked(dialect: Dialect, records: readonly (Packed & { id?: string })[]): Statement[] {
  const digests = new Map<string, string>();
  const templates: Value[][] = [];
  const rows = records.map(({ row, template, id }) => {
    const name = `${template.week} ${template.text}`;
    let digest = digests.get(name);
    if (digest === undefined) {
      digest = digestOf(template);
      digests.set(name, digest);
      templates.push([digest, template.week, template.text]);
    }
    return [digest, ...PACKED_NAMES.map((column) => row[column]), id ?? null];
  });

  const isMove = records[0]?.id !== undefined;
  const ifStillThere = sql`WHERE (SELECT 1 FROM pctkit_records_v1 w WHERE w.id = ${OLD_ID}) = 1 ON CONFLICT DO NOTHING`;
  const addRows = (batch: Value[][]): Statement => sql`INSERT INTO ${INTO}
    SELECT ${isMove ? OLD_ID : dialect.newRecordId}, ${newestTemplate(sql`t.id`)}, ${columnsFromBatch(dialect)}
    FROM ${dialect.rowsOf(batch)} ${isMove ? ifStillThere : sql``}`;
  return [
    ...inBatches(templates).map((batch) => addTemplates(dialect, batch)),
    ...inBatches(rows).map(addRows),
  ];
}
