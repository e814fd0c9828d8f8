import type { Transaction } from '../tables/database.ts';
import { type Statement, sql } from '../tables/statement.ts';

/** Stamps are rows of `pctkit_log_tags`. `indexKey` never gives this tag, so no reader of a log meets them. */
const TAG = '#stamp:1';
/** Far longer than all the tries of one write can take. */
const KEPT_MS = 15 * 60_000;
const SWEPT_AT_MOST = 100;

const isoTime = (milliseconds: number): string => new Date(milliseconds).toISOString();

/**
 * A counter does not show who changed it, so a transaction with no proof of its own leaves a stamp.
 * `before` goes ahead of its statements, and fails the whole batch if the stamp is already there.
 */
export function stampOf({ refusal }: Transaction): { before: Statement[]; proof: Statement } {
  const now = Date.now();
  const id = `${isoTime(now)} ${crypto.randomUUID()}`;
  const proof = sql`SELECT 1 FROM pctkit_log_tags WHERE tag = ${TAG} AND log = ${id}`;
  const unlessRefused = refusal ? sql`WHERE EXISTS (${proof}) OR NOT EXISTS (${refusal})` : sql``;
  return {
    proof,
    before: [
      sql`DELETE FROM pctkit_log_tags WHERE rowid IN (SELECT rowid FROM pctkit_log_tags
        WHERE tag = ${TAG} AND log < ${isoTime(now - KEPT_MS)} LIMIT ${SWEPT_AT_MOST})`,
      sql`INSERT INTO pctkit_log_tags (tag, log, ordinal) SELECT ${TAG}, ${id}, 0 ${unlessRefused}`,
    ],
  };
}
