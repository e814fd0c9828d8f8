import { spawn, spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { createInterface } from 'node:readline';
import { createIssuer, generateKey } from '@pctkit/core';
import { CLINIC } from '../clinic/parties.ts';
import visit from '../clinic/visit.json' with { type: 'json' };
import { visitClaims } from '../clinic/visit.ts';

const clinic = createIssuer({ id: CLINIC, key: await generateKey(), defaults: visitClaims });
const next = createRequire(import.meta.url).resolve('next/dist/bin/next');
const options = {
  cwd: import.meta.dirname,
  env: {
    ...process.env,
    NEXT_TELEMETRY_DISABLED: '1',
    CLINIC_JWKS: JSON.stringify(await clinic.jwks()),
    LAB_KEY: JSON.stringify(await generateKey()),
  },
};

const built = spawnSync(process.execPath, [next, 'build'], { ...options, stdio: 'inherit' });
if (built.status !== 0) process.exit(1);

const { token } = await clinic.issue({ json: visit });
const curl = (url: string, body = '@examples/clinic/visit.json'): string =>
  `curl -i ${url} -H "PCT-Token: $TOKEN" -H 'Content-Type: application/json' -w '\\n\\n' -d ${body}`;

const instructions = (origin: string): string => `
The Next.js example is listening until you press Ctrl+C.
Paste these into another terminal, at the root of the repository. The token is good for an hour.

TOKEN=${token}

# Allowed, by the App Router, by tRPC and by the Pages Router
${curl(`${origin}/api/summary`)}
${curl(`${origin}/api/trpc/summary`)}
${curl(`${origin}/api/pages-summary`)}

# Blocked for another body
${curl(`${origin}/api/summary`, `'{"id":"visit-1"}'`)}`;

const server = spawn(process.execPath, [next, 'start', '--hostname', '127.0.0.1', '--port', '0'], {
  ...options,
  stdio: ['ignore', 'pipe', 'inherit'],
});
server.once('exit', (status) => process.exit(status ?? 1));
process.once('SIGTERM', () => server.kill());

let origin: string | undefined;
for await (const line of createInterface(server.stdout)) {
  console.log(line);
  origin ??= /http:\/\/127\.0\.0\.1:\d+/.exec(line)?.[0];
  if (origin && line.includes('Ready in')) console.log(instructions(origin));
}
