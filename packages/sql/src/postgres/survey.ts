import { warnOnce } from '@pctkit/core/internal';
import { storeMissing } from '../schema/set-up.ts';
import type { Read, Survey } from '../tables/database.ts';
import { type Statement, sql } from '../tables/statement.ts';

/** Names are quoted as SQL needs them. */
interface Layout {
  encoding: string;
  database: string;
  path: string;
  /** The first schema of the path that exists and that the role may use. */
  first: string | null;
  canCreate: boolean;
  /** The schemas of the path that hold a log, in its order, with what the role may do there. */
  logs: { schema: string; canRead: boolean; canWrite: boolean; canReadState: boolean }[] | null;
}

const LAYOUT = sql`SELECT CAST(json_build_object(
    'encoding', current_setting('server_encoding'),
    'database', current_database(),
    'path', current_setting('search_path'),
    'first', quote_ident(current_schema()),
    'canCreate', left(current_schema(), 3) <> 'pg_' AND has_schema_privilege(current_schema(), 'CREATE'),
    'logs', (SELECT json_agg(log ORDER BY place) FROM (
      SELECT place, quote_ident(nspname) AS schema,
        bool_or(relname = 'pctkit_records' AND has_table_privilege(c.oid, 'SELECT')) AS "canRead",
        bool_or(relname = 'pctkit_records' AND has_table_privilege(c.oid, 'INSERT')) AS "canWrite",
        bool_and(relname = 'pctkit_records' OR has_table_privilege(c.oid, 'SELECT')) AS "canReadState"
      FROM unnest(current_schemas(false)) WITH ORDINALITY AS path (name, place)
        JOIN pg_namespace n ON nspname = name
        JOIN pg_class c ON relnamespace = n.oid AND relname IN
          ('pctkit_schema', 'pctkit_records', 'pctkit_quotas', 'pctkit_flags', 'pctkit_log_entries', 'pctkit_log_tags')
      GROUP BY place, nspname HAVING bool_or(relname = 'pctkit_schema')
    ) log)
  ) AS TEXT) AS layout`;

/** Nobody chose it, and a schema that is later named after the role must not move the log. */
const DEFAULT_PATH = /^"\$user", *public$/;

const bare = (name: string): string => name.replaceAll('"', '').toLowerCase();

/** What decides refusals: flags, marks, counts, and the logs with no tags, such as withdrawals and DRS revocations. */
function inheritFrom(schema: string): Statement[] {
  const from: Statement = { text: schema, values: [] };
  return [
    sql`INSERT INTO pctkit_flags SELECT name FROM ${from}.pctkit_flags`,
    sql`INSERT INTO pctkit_quotas SELECT name, used, expires_at FROM ${from}.pctkit_quotas`,
    sql`INSERT INTO pctkit_log_entries SELECT log, ordinal, entry FROM ${from}.pctkit_log_entries
      WHERE log NOT IN (SELECT DISTINCT log FROM ${from}.pctkit_log_tags)`,
  ];
}

/** The log belongs in the first schema of the `search_path`, though a table's bare name finds it in any. */
export async function surveyPostgres(read: Read, readOnly: boolean): Promise<Survey> {
  const [row] = await read(LAYOUT);
  const { encoding, database, path, first, canCreate, logs } = JSON.parse(String(row?.layout)) as Layout;
  // In a narrower encoding, one caller's emoji would fail every record that is committed with it.
  if (encoding !== 'UTF8' && encoding !== 'SQL_ASCII') {
    throw new Error(`The database's encoding is ${encoding}. Use one created with ENCODING 'UTF8'.`);
  }
  const warn = (message: string): void => warnOnce(`search_path ${database} ${message}`, message);
  const named = path.split(',')[0]?.trim() ?? '';
  if (first !== null && !['$user', bare(first)].includes(bare(named))) {
    warn(
      `Schema ${named} is first in the search_path, but is missing or closed to this role, so the audit log is not in it. ` +
        'Create it and grant USAGE on it, or take it out of the search_path.',
    );
  }

  const isPresent = logs?.[0] !== undefined && logs[0].schema === first;
  const other = logs?.find(({ schema }) => schema !== first);
  if (!other || !(readOnly ? other.canRead : other.canWrite)) return { isPresent };

  const { schema } = other;
  if (!isPresent && (DEFAULT_PATH.test(path) || !canCreate)) {
    const reason = canCreate ? 'the search_path is the default' : `this role cannot make tables in ${first}`;
    warn(
      `The audit log in schema ${schema} is used, although ${first} comes first, because ${reason}. ` +
        `Put ${schema} first in the search_path to keep it, or name ${first} alone for a log of its own.`,
    );
    return { isPresent: true };
  }
  if (!isPresent && readOnly) {
    throw storeMissing(
      `Schema ${first} holds no pctkit audit log, but ${schema} does. To read that one, put it first in the search_path.`,
    );
  }
  warn(
    `This store uses the audit log in schema ${first}, and NOT the one in ${schema}. It does not see the records, ` +
      `token status lists and PCAP sigchains there, nor any withdrawal, deprecation, revocation or singleUse mark that was not copied when its tables were made. ` +
      `If this service has been writing to ${schema}, put ${schema} first in its search_path to keep its history. ` +
      `If the two logs are meant to be apart, take ${schema} out of the search_path.`,
  );
  return { isPresent, inheritance: other.canReadState ? inheritFrom(schema) : [] };
}
