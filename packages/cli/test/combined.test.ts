import { expect, test } from 'vitest';
import { writeLog } from './clinic.ts';
import { pctkit, scratchFolder } from './run.ts';

const LOG = scratchFolder()('audit.db');
const EXPORT = ['audit', 'export', '--store', LOG];

const { parents, child } = await writeLog(LOG, async ({ issuer }) => {
  const issue = async (_, at) =>
    (await issuer.issue({ json: at, claims: { subject_id: `visit:${at}` } })).claims;
  const [, ...parents] = await Promise.all(Array.from({ length: 26 }, issue));
  const { claims } = await issuer.derive(parents, { json: 1, transformation: 'aggregation' });
  await issuer.derive(claims, { json: 2, transformation: 'redaction' });
  return { parents: parents.map(({ pct_id }) => pct_id), child: claims.pct_id };
});

async function lineageOf(id) {
  const { stdout } = await pctkit([...EXPORT, '--lineage', id]);
  const lines = stdout.trim().split('\n');
  return [...new Set(lines.map((line) => JSON.parse(line).pct_id))];
}

test('a lineage leads to every parent of a combined token, and from any of them to it', async () => {
  expect(await lineageOf(child)).toEqual([...parents, child, expect.any(String)]);
  expect(await lineageOf(parents[24])).toEqual([parents[24], child, expect.any(String)]);
});

test('the report counts a combined token once, and leads to its parents', async () => {
  const { stdout: page } = await pctkit([...EXPORT, '--format', 'html']);
  expect(page).toContain('and 2 derived from others');
  expect(page).toContain('2 tokens for data made from 25 sources');
  expect(page).toContain('Made from 25 tokens');
  expect(page).toContain(`data-search="${parents[19]}"`);
  expect(page).toContain('Find these and 5 more in the records');
  expect(page).toContain('Aggregation: from visit:25, one of 25');
  expect(page).not.toContain('Not drawn');
});
