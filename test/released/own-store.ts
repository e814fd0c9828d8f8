import { linkRecord, newChain } from '@pctkit/core/audit';

const QUERY = { decision: 'decision', pctId: 'pct_id', derivedFrom: 'derived_from', requestId: 'request_id' };

/** A store as a user wrote it against the first release. It has no later method, and ignores any later query field. */
export function ownStore() {
  const records = [];
  const counts = new Map();
  const flags = new Set();
  const entries = [];
  const entriesOf = (name) => entries.filter(({ log }) => log === name);
  const stored = ({ log, position, value }) => ({ log, position, value });
  return {
    async append(entry) {
      records.push(linkRecord(entry, records.at(-1) ?? newChain()));
      return records.at(-1);
    },
    async *records({ from = 0, to = Infinity, ...query } = {}) {
      for (const record of [...records]) {
        const matches = ([name, field]) => query[name] === undefined || query[name] === record[field];
        const time = record.decision_timestamp;
        if (time >= from && time <= to && Object.entries(QUERY).every(matches)) yield structuredClone(record);
      }
    },
    heads: async () =>
      records.slice(-1).map(({ chain_id, sequence, record_hash }) => ({ chain_id, sequence, record_hash })),
    async spend(quotas) {
      const usedUp = quotas.find(({ key, limit }) => (counts.get(key) ?? 0) >= limit);
      if (!usedUp) for (const { key } of quotas) counts.set(key, (counts.get(key) ?? 0) + 1);
      return usedUp?.key;
    },
    async refund(keys) {
      for (const key of keys) counts.set(key, counts.get(key) - 1);
    },
    flag: async (key) => void flags.add(key),
    flagged: async (keys) => keys.filter((key) => flags.has(key)),
    async extendLog(log, length, added) {
      if (entriesOf(log).length !== length) return false;
      entries.push(...added.map((entry, at) => ({ ...entry, log, position: length + at })));
      return true;
    },
    async *readLog(log, from = 0) {
      yield* entriesOf(log).slice(from).map(stored);
    },
    lastLogEntry: async (log) => entriesOf(log).map(stored).at(-1),
    findLogEntries: async (tags) =>
      entries.filter((entry) => entry.tags.some((tag) => tags.includes(tag))).map(stored),
  };
}
