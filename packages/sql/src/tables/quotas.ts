import type { Quota } from '@pctkit/core/audit';
import { inBatches } from './batches.ts';
import type { Transaction, Write } from './database.ts';
import type { Dialect } from './dialect.ts';
import { indexKey, type Statement, sql, type Value } from './statement.ts';

/** One call of `spend`. */
export interface Spending {
  now: number;
  quotas: (Required<Quota> & { name: string })[];
}

const FOR_GOOD = Number.MAX_SAFE_INTEGER;
/** A server whose clock runs ahead must not sweep a mark that the others still need. */
const SWEEP_DELAY_SECONDS = 300;
const SWEPT_AT_LEAST = 200;

const lockOf = (name: string): string => `quota ${name}`;

/** Throws for what a database would refuse, so that it fails alone and not with its group. */
export function spendingOf(given: readonly Quota[], now: number): Spending {
  const quotas = given.map(({ key, limit, expiresAt = FOR_GOOD }) => ({
    key,
    name: indexKey(key),
    limit: Math.min(limit, FOR_GOOD),
    expiresAt: Math.min(expiresAt, FOR_GOOD),
  }));
  if (![now, ...quotas.flatMap(({ limit, expiresAt }) => [limit, expiresAt])].every(Number.isFinite)) {
    throw new TypeError('spend: "now", "limit" and "expiresAt" must be numbers.');
  }
  if (new Set(quotas.map(({ name }) => name)).size < quotas.length) {
    throw new TypeError('spend: the keys must be distinct.');
  }
  return { now, quotas };
}

/** Spendings that share no key are decided by one statement. One that shares a key goes in a later round. */
function inRounds(spendings: readonly Spending[]): Value[][][] {
  const rounds: Value[][][] = [];
  const nextRound = new Map<string, number>();
  for (const [caller, { quotas, now }] of spendings.entries()) {
    const round = quotas.reduce((latest, { name }) => Math.max(latest, nextRound.get(name) ?? 0), 0);
    rounds[round] ??= [];
    for (const [ordinal, { name, limit, expiresAt }] of quotas.entries()) {
      nextRound.set(name, round + 1);
      rounds[round].push([caller, ordinal, name, limit, expiresAt, now]);
    }
  }
  return rounds;
}

/** The first statement lists the quotas that are used up. The second spends for each caller who has none such. */
function decide(dialect: Dialect, round: Value[][]): Statement[] {
  const standing = sql`WITH asked AS (
      SELECT CAST(value->>0 AS INTEGER) AS caller, CAST(value->>1 AS INTEGER) AS ordinal, value->>2 AS name,
        CAST(value->>3 AS DOUBLE PRECISION) AS most, CAST(value->>4 AS DOUBLE PRECISION) AS expires_at,
        CAST(value->>5 AS DOUBLE PRECISION) AS asked_at
      FROM ${dialect.rowsOf(round)}
    ), standing AS (
      SELECT caller, ordinal, asked.name, most,
        CASE WHEN kept.expires_at >= asked_at THEN kept.used ELSE 0 END AS used,
        CASE WHEN kept.expires_at > asked.expires_at THEN kept.expires_at ELSE asked.expires_at END AS expires_at
      FROM asked LEFT JOIN pctkit_quotas kept ON kept.name = asked.name
    )`;
  return [
    sql`${standing} SELECT CAST(caller AS TEXT) AS caller, CAST(min(ordinal) AS TEXT) AS ordinal
      FROM standing WHERE used >= most GROUP BY standing.caller`,
    sql`${standing} INSERT INTO pctkit_quotas (name, used, expires_at)
      SELECT name, used + 1, expires_at FROM standing
      WHERE caller NOT IN (SELECT caller FROM standing WHERE used >= most)
      ON CONFLICT (name) DO UPDATE SET used = excluded.used, expires_at = excluded.expires_at`,
  ];
}

/** Resolves, for each spending, to the key of its first quota that is used up. It also sweeps more marks than it adds. */
export async function spendQuotas(
  write: Write,
  dialect: Dialect,
  spendings: readonly Spending[],
): Promise<(string | undefined)[]> {
  const locks = spendings.flatMap(({ quotas }) => quotas.map(({ name }) => lockOf(name)));
  const expiredBefore = Math.min(...spendings.map(({ now }) => now)) - SWEEP_DELAY_SECONDS;
  // It comes last and skips locked rows, so it can take no part in a deadlock.
  const sweep = sql`DELETE FROM pctkit_quotas WHERE name IN (
    SELECT name FROM pctkit_quotas WHERE expires_at < ${expiredBefore}
    ORDER BY expires_at LIMIT ${SWEPT_AT_LEAST + locks.length} ${dialect.skipLocked})`;
  const statements = [...inRounds(spendings).flatMap((round) => decide(dialect, round)), sweep];

  const refusal = spendings.length === 1 ? statements[0] : undefined;
  const rows = (await write({ statements, locks, refusal })).flat();
  const usedUp = new Map(rows.map((row) => [Number(row.caller), Number(row.ordinal)]));
  return spendings.map(({ quotas }, caller) => quotas[usedUp.get(caller) ?? -1]?.key);
}

/** A count that is back at 0 goes now, since one that never expires would never be swept. */
export function refundQuotas(dialect: Dialect, keys: readonly string[]): Transaction {
  const names = keys.map(indexKey);
  return {
    locks: names.map(lockOf),
    statements: [
      ...names.map((name) => sql`UPDATE pctkit_quotas SET used = used - 1 WHERE name = ${name} AND used > 0`),
      ...inBatches(names).map(
        (batch) => sql`DELETE FROM pctkit_quotas WHERE used = 0 AND name ${dialect.among(batch)}`,
      ),
    ],
  };
}
