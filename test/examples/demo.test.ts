import { readFileSync } from 'node:fs';
import { expect, onTestFinished, test, vi } from 'vitest';
import { pctkit } from '../../examples/demo/command.ts';
import { serve } from '../frameworks/setup.ts';
import { temporaryFolder } from '../stores/fixtures.ts';
import { runNode } from './process.ts';

/** Runs the demo, with `fault` as its `fetch`. */
function demo(fault = 'send') {
  const preload = `const send = fetch; globalThis.fetch = ${fault};`;
  return runNode(['--import', `data:text/javascript,${encodeURIComponent(preload)}`, 'demo/main.ts'], {
    TMPDIR: temporaryFolder(),
  });
}

test('the demo shows an ALLOW and three BLOCKs in each framework, then the trail, and leaves a report', async () => {
  const { status, stdout, stderr } = await demo();
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  const sections = stdout.split('\n\n');
  for (const name of ['Express', 'Koa', 'Hono', 'tRPC']) {
    expect(sections.find((section) => section.startsWith(name))).toMatch(
      /ALLOW.*derived from.*BLOCK.*data_integrity_failure.*BLOCK.*purpose_not_allowed.*BLOCK.*region_not_allowed/s,
    );
  }
  const withdrawal = sections.find((section) => section.startsWith('Withdrawal'));
  expect(withdrawal).toMatch(
    /ALLOW.*2 tokens.*her record.*token_withdrawn.*summary.*token_withdrawn.*ALLOW/s,
  );
  expect(readFileSync(/ is in (.+)$/m.exec(withdrawal)[1], 'utf8')).toMatch(
    /patient:17.*Aggregation.*By letter.*Erased/s,
  );
  const trail = sections.find((section) => section.startsWith('The audit trail'));
  expect(trail.match(/ BLOCK /g)).toHaveLength(stdout.match(/^ {2}BLOCK /gm).length);
  const verdict = `The log verifies: ${trail.split('\n').length - 2} records`;
  expect(stdout).toContain(verdict);
  expect(stdout).toMatch(/The proof holds: .* data_integrity_failure/);
  expect(readFileSync(/Report +(.+\.html)$/m.exec(stdout)[1], 'utf8')).toContain(verdict);
});

test("the demo's servers go on answering while it runs a command", async () => {
  const url = await serve((_, res) => res.end('Answered.'));
  const ask = `console.log(await (await fetch('${url}', { signal: AbortSignal.timeout(60_000) })).text());`;
  vi.stubEnv('NODE_OPTIONS', `--import data:text/javascript,${encodeURIComponent(ask)}`);
  onTestFinished(() => vi.unstubAllEnvs());
  expect(await pctkit('--help')).toMatch(/^Answered\.\nUsage: pctkit/);
});

test.each([
  [
    'a request that should be blocked is allowed',
    `(url, init) => send(url.replace('/campaign', '/summary'), init)`,
    'expected purpose_not_allowed but got ALLOW',
  ],
  [
    'a request is blocked for another reason',
    `(url, init) => send(url.replace('/registry', '/campaign'), init)`,
    'expected region_not_allowed but got purpose_not_allowed',
  ],
  [
    'a handler runs in spite of a BLOCK',
    `async (url, init) => new Response(...await send(url, init).then((r) => [r.body, { headers: r.headers }]))`,
    'got data_integrity_failure, with status 200',
  ],
  [
    'the response does not match its token',
    `async (url, init) => new Response('{}', await send(url, init))`,
    'no good token',
  ],
  [
    'its log is edited',
    `async (...request) => {
      const [path] = (await import('node:fs')).globSync(process.env.TMPDIR + '/*/audit.db');
      const log = new (await import('node:sqlite')).DatabaseSync(path);
      log.exec("UPDATE pctkit_records_v2 SET requestor_id = 'another' WHERE id = 1");
      log.close();
      return send(...request);
    }`,
    'audit verify exited with 1',
  ],
])('the demo exits non-zero when %s', async (_, fault, message) => {
  const { status, stderr } = await demo(fault);
  expect(stderr).toContain(message);
  expect(status).toBe(1);
});
