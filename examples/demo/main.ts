import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { sqliteStore } from '@pctkit/sql';
import { assistantSection } from '../assistant/story.ts';
import { deploySection } from '../deploy/story.ts';
import { drsSection } from './drs.ts';
import { pctSection } from './pct.ts';
import { proveLog } from './proof.ts';
import { createStage, type Section } from './stage.ts';
import { trailSection } from './trail.ts';
import { withdrawalSection } from './withdrawal.ts';

const SECTIONS: Section[] = [pctSection, assistantSection, drsSection, deploySection];

const log = join(mkdtempSync(join(tmpdir(), 'pctkit-demo-')), 'audit.db');
const store = sqliteStore(log);
const stage = createStage(store);
try {
  for (const section of SECTIONS) await section(stage);
  await withdrawalSection(stage, log);
  await trailSection(stage);
  await proveLog(stage, log);
} catch (error) {
  console.error('\nThe demo failed.', error);
  process.exitCode = 1;
} finally {
  stage.close();
  await store.close();
}
