import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { createReadStream, mkdtempSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createVerifier, memoryStore } from '@pctkit/core';
import { compare, cpuTime, printTable, showSpread } from './measure.ts';
import { benchIssuer, ISSUER, USE } from './workload.ts';

const GIB = 1024 ** 3;
const folder = mkdtempSync(join(tmpdir(), 'pctkit-bench-'));
process.on('exit', () => rmSync(folder, { recursive: true }));

// A sparse file, so that neither side waits for the disk.
const path = join(folder, 'dataset');
writeFileSync(path, '');
truncateSync(path, GIB);
const gibibyte = (): AsyncIterable<Uint8Array> => createReadStream(path);

const issuer = await benchIssuer();
let token = '';

const { ratio, ours, peer } = await compare(
  () =>
    cpuTime(async () => {
      ({ token } = await issuer.issue({ data: gibibyte(), merkle: {} }));
    }),
  () =>
    cpuTime(async () => {
      const hash = createHash('sha256');
      for await (const chunk of gibibyte()) hash.update(chunk);
      hash.digest();
    }),
  3,
);

const verifier = createVerifier({
  issuers: { [ISSUER]: { jwks: await issuer.jwks() } },
  region: 'GB',
  store: memoryStore(),
});
assert.equal((await verifier.verify({ token, data: gibibyte(), ...USE })).decision, 'ALLOW');

/** In a process that does nothing else, since this one also holds a TypeScript compiler. */
function peakMegabytes(work: string): string {
  const program = `import { createHash } from 'node:crypto';
    import { createReadStream } from 'node:fs';
    import { hashData } from '@pctkit/core';
    const data = createReadStream(process.argv[1]);
    ${work};
    console.log(process.resourceUsage().maxRSS);`;
  const kibibytes = execFileSync(process.execPath, ['--input-type=module', '--eval', program, path], {
    cwd: import.meta.dirname,
  });
  return ((Number(kibibytes) * 1024) / 1e6).toFixed(0);
}

const peaks = [
  peakMegabytes('await hashData({ data, merkle: {} })'),
  peakMegabytes("const hash = createHash('sha256'); for await (const chunk of data) hash.update(chunk)"),
];
const rate = (microseconds: number): string => (1024 / (microseconds / 1e6)).toFixed(0);
printTable('A 1 GiB file stream as a Merkle tree, against plain streaming SHA-256', [
  ['Merkle MiB/s', 'SHA-256 MiB/s', 'Ratio', 'Merkle peak MB', 'SHA-256 peak MB'],
  [rate(ours), rate(peer), showSpread(ratio), ...peaks],
]);
