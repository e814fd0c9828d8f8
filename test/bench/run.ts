import { spawnSync } from 'node:child_process';
import { availableParallelism, cpus } from 'node:os';
import { fileURLToPath } from 'node:url';

const BENCHMARKS = [
  'verify',
  'issue',
  'http',
  'scaling',
  'merkle',
  'derive',
  'many',
  'stores',
  'memory',
  'log',
  'drs',
  'pcap',
  'egress',
  'stream',
  'status',
  'withdraw',
];

const asked = process.argv.slice(2);
if (asked.some((name) => !BENCHMARKS.includes(name))) {
  console.error(`Name any of: ${BENCHMARKS.join(', ')}. With none, all run.`);
  process.exit(2);
}

console.log(`Node ${process.version} on ${availableParallelism()} cores of ${cpus()[0]?.model}`);
for (const name of asked.length > 0 ? asked : BENCHMARKS) {
  // A process each, so that one benchmark's heap and compiled code do not colour the next.
  const { status } = spawnSync(process.execPath, [fileURLToPath(new URL(`${name}.ts`, import.meta.url))], {
    stdio: 'inherit',
  });
  if (status !== 0) {
    console.error(`The ${name} benchmark failed.`);
    process.exitCode = 1;
  }
}
