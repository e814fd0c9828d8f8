import { POSTGRES_ID_SEQUENCE } from '../tables/dialect.ts';
import { raw, type Statement, sql } from '../tables/statement.ts';

/** What takes the place of schema 1's table of records. */
const WRITTEN = ['pctkit_records', 'pctkit_records_v2', 'pctkit_templates'];
const READ = [
  'pctkit_unsealed',
  'pctkit_leaves',
  'pctkit_tiles',
  'pctkit_checkpoints',
  'pctkit_archives',
  'pctkit_archived_chains',
  'pctkit_archived_tokens',
];

const arrayOf = (names: string[]): Statement => raw(`ARRAY['${names.join("', '")}']`);

/** The log may be in a later schema of the `search_path`, and new tables belong beside it. */
export const IN_SCHEMA_OF_LOG = sql`SELECT set_config('search_path', CAST(CAST(relnamespace AS regnamespace) AS TEXT), true)
  FROM pg_class WHERE oid = CAST('pctkit_schema' AS regclass)`;

/** The new tables get the old one's owner, and each role may do to them what it could do to that, so running servers go on. */
export const INHERIT_RIGHTS = sql`DO $$
  DECLARE
    old_table pg_class;
    target text;
    held record;
  BEGIN
    SELECT * INTO old_table FROM pg_class WHERE oid = CAST('pctkit_records_v1' AS regclass);
    FOREACH target IN ARRAY ${arrayOf([...WRITTEN, ...READ])} LOOP
      EXECUTE format('ALTER TABLE %I OWNER TO %s', target, CAST(old_table.relowner AS regrole));
    END LOOP;
    FOR held IN
      SELECT privilege_type AS kind, attname,
        CASE grantee WHEN 0 THEN 'PUBLIC' ELSE CAST(CAST(grantee AS regrole) AS text) END AS holder
      FROM (
        SELECT CAST(NULL AS name) AS attname, old_table.relacl AS acl
        UNION ALL SELECT attname, attacl FROM pg_attribute WHERE attrelid = old_table.oid
          AND attname IN (SELECT attname FROM pg_attribute WHERE attrelid = CAST('pctkit_records' AS regclass))
      ) lists, aclexplode(acl)
      WHERE privilege_type IN ('SELECT', 'INSERT', 'DELETE')
    LOOP
      IF held.attname IS NOT NULL THEN
        EXECUTE format('GRANT %s (%I) ON pctkit_records TO %s', held.kind, held.attname, held.holder);
        CONTINUE;
      END IF;
      EXECUTE format('GRANT %s ON ${raw(WRITTEN.join(', '))} TO %s', held.kind, held.holder);
      IF held.kind = 'SELECT' THEN
        EXECUTE format('GRANT SELECT ON ${raw(READ.join(', '))} TO %s', held.holder);
      ELSIF held.kind = 'INSERT' THEN
        EXECUTE format('GRANT USAGE ON SEQUENCE %s TO %s', ${POSTGRES_ID_SEQUENCE}, held.holder);
      END IF;
    END LOOP;
  END $$`;

/** A row for each right that a store needs for schema 2 and its role lacks, in the words of a GRANT. */
export const missingRights = (readOnly: boolean): Statement => sql`
  SELECT 'SELECT ON ' || name AS missing FROM unnest(${arrayOf(['pctkit_records_v1', ...WRITTEN, ...READ])}) name
    WHERE NOT has_table_privilege(name, 'SELECT')
  ${
    readOnly
      ? sql``
      : sql`UNION ALL SELECT 'INSERT ON ' || name FROM unnest(${arrayOf(WRITTEN)}) name
          WHERE has_table_privilege('pctkit_records', 'INSERT') AND NOT has_table_privilege(name, 'INSERT')
        UNION ALL SELECT 'USAGE ON SEQUENCE ' || name FROM ${POSTGRES_ID_SEQUENCE} name
          WHERE has_table_privilege('pctkit_records', 'INSERT') AND NOT has_sequence_privilege(name, 'USAGE')`
  }`;
