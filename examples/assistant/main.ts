import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { sqliteStore } from '@pctkit/sql';
import { proveLog } from '../demo/proof.ts';
import { createStage } from '../demo/stage.ts';
import { ownModel } from './models.ts';
import { assistantSection } from './story.ts';

const model = ownModel(process.env);
const folder = mkdtempSync(join(tmpdir(), 'pctkit-assistant-'));
const [notes, log] = [join(folder, 'notes.db'), join(folder, 'audit.db')];
const store = sqliteStore(log);
const stage = createStage(store);
try {
  await assistantSection(stage, notes, model);
  await proveLog(stage, log);
  console.log(`  Notes   ${notes}`);
} finally {
  stage.close();
  await store.close();
}
