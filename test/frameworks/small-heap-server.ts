import { once } from 'node:events';
import { createServer } from 'node:http';
import { createIssuer, createVerifier, memoryStore } from '@pctkit/core';
import { APPS } from './apps.ts';

/** Serves every app under the default limits, prints their ports, and ends when its input does. */

const { id, jwks, key, use } = JSON.parse(process.argv[2]);
const verifier = createVerifier({ issuers: { [id]: { jwks } }, region: 'GB', store: memoryStore() });
const options = { verifier, issuer: createIssuer({ id, key }), ...use };

function answer(pct, { responseSize = 0 }) {
  pct.derive({ transformation: 'aggregation' });
  return ['x'.repeat(responseSize)];
}

const listeners = Object.entries(APPS).flatMap(([name, appOf]) => [
  [name, appOf(options, answer)],
  [`${name}, enveloped`, appOf({ ...options, token: 'envelope' }, answer)],
]);

const ports = {};
for (const [name, listener] of listeners) {
  // Node's own limit on all headers together is below pctkit's limit on a token.
  const server = createServer({ maxHeaderSize: 64 * 1024 }, listener).listen(0, '127.0.0.1');
  await once(server, 'listening');
  ports[name] = server.address().port;
}
console.log(JSON.stringify(ports));
process.stdin.on('end', () => process.exit()).resume();
