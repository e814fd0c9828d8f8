import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { proveConsistency, proveRecord } from '@pctkit/core/audit';
import { expect, it } from 'vitest';
import { sqliteDatabases } from '../stores/databases.ts';
import { temporaryFolder } from '../stores/fixtures.ts';
import { key, logKey, seal, write } from './fixtures.ts';

/** Where Debian's golang-golang-x-mod-dev puts its sources. */
const GOPATH = '/usr/share/gocode';
const hasGo = existsSync(`${GOPATH}/src/golang.org/x/mod/sumdb`) && !spawnSync('gofmt', ['-h']).error;

/** Offline, with a configuration of its own in which telemetry is off. */
function askGo(input) {
  const home = temporaryFolder();
  mkdirSync(join(home, 'go/telemetry'), { recursive: true });
  writeFileSync(join(home, 'go/telemetry/mode'), 'off');
  const env = {
    PATH: process.env.PATH,
    XDG_CONFIG_HOME: home,
    GOPATH,
    GOCACHE: join(tmpdir(), `pctkit-go-cache-${process.getuid()}`),
    GO111MODULE: 'off',
    GOPROXY: 'off',
    GOTOOLCHAIN: 'local',
    CGO_ENABLED: '0',
  };
  const program = join(import.meta.dirname, 'witness.go');
  return JSON.parse(execFileSync('go', ['run', program], { env, input: JSON.stringify(input) }));
}

it.skipIf(!hasGo && !process.env.PCTKIT_REQUIRE_GO)(
  "Go's sumdb accepts the keys, the checkpoints, and proofs of inclusion and consistency",
  { timeout: 300_000 },
  async () => {
    const store = (await sqliteDatabases('node:sqlite').create()).open();
    const [records, checkpoints, inclusions, growths] = [[], [], [], []];
    for (const count of [1, 1, 5, 249, 1, 300]) {
      records.push(...(await write(store, count)));
      checkpoints.push((await seal(store)).checkpoint);
      for (const index of [0, records.length >> 1, records.length - 1])
        inclusions.push(await proveRecord(store, records[index].audit_id));
      for (const since of checkpoints) growths.push({ since, ...(await proveConsistency(store, since)) });
    }

    const answer = askGo({
      signerKey: key,
      verifierKey: logKey,
      inclusions: [...inclusions, inclusions.at(-1).replace('index 556', 'index 555')],
      growths: [...growths, { ...growths.at(-2), since: checkpoints[2] }],
    });
    expect(answer).toEqual({
      inclusions: [...inclusions.map(() => true), false],
      growths: [...growths.map(() => true), false],
      signed: checkpoints[0],
    });
  },
);
