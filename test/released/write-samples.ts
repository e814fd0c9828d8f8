import { mkdirSync } from 'node:fs';
import { chunkTree, createIssuer, generateKey, memoryStore } from '@pctkit/core';
import { saveIn, writeDatabases } from '../formats/sample-writer.ts';
import { surface } from '../packaging/api/surface.ts';
import { commandSurface } from './commands.ts';
import { PAYLOADS, PSEUDONYMISE } from './payloads.ts';
import { routeSurface } from './routes.ts';
import { CLAIMS, clock, firstDay, ISSUER, USE, verifierOn } from './service.ts';

// Writes down what this build offers and stores, for later ones to be held to: node write-samples.ts FOLDER
const folder = process.argv[2];
mkdirSync(folder);
const save = saveIn(folder);
const saveJson = (name, value) => save(name, [JSON.stringify(value, null, 2)]);
const key = await generateKey();

save('types.txt', surface());
save('commands.txt', commandSurface());
save('routes.txt', await routeSurface());

await writeDatabases(folder, async (name, open) => {
  const store = open();
  saveJson(`${name}.json`, await firstDay(store, key));
  await store.close();
});

const issuer = createIssuer({ id: ISSUER, key, defaults: CLAIMS, clock });
const jwks = await issuer.jwks();
const tokens = {};
for (const [name, payload] of Object.entries(PAYLOADS)) tokens[name] = await issuer.issue(payload);
const tree = await chunkTree({ claims: tokens.merkle.claims, data: PAYLOADS.merkle.data });
const { token } = await issuer.issue({ json: PSEUDONYMISE.json });
const { transformed } = await verifierOn(memoryStore(), jwks).verify({
  token,
  issuer,
  ...USE,
  ...PSEUDONYMISE,
});
saveJson('tokens.json', {
  jwks,
  tokens: Object.fromEntries(Object.entries(tokens).map(([name, issued]) => [name, issued.token])),
  proof: tree.prove(1),
  pseudonymised: new TextDecoder().decode(transformed.data),
});
