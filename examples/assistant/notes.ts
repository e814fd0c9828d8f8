import { DatabaseSync } from 'node:sqlite';
import type { Envelope } from '@pctkit/core';

/** A note as its table has it: JSON text, with the token that came with it. */
export type StoredNote = Envelope<string>;

export interface Notes {
  add(envelopes: readonly Envelope[]): void;
  all(): StoredNote[];
  close(): void;
}

export function openNotes(path: string): Notes {
  const db = new DatabaseSync(path);
  db.exec('CREATE TABLE IF NOT EXISTS notes (id INTEGER PRIMARY KEY, data TEXT NOT NULL, pct TEXT NOT NULL)');
  const insert = db.prepare('INSERT INTO notes (data, pct) VALUES (?, ?)');
  const select = db.prepare('SELECT data, pct FROM notes ORDER BY id');
  return {
    add(envelopes) {
      for (const { data, pct } of envelopes) insert.run(JSON.stringify(data), pct);
    },
    all: () => select.all().map(({ data, pct }) => ({ data: String(data), pct: String(pct) })),
    close: () => db.close(),
  };
}
