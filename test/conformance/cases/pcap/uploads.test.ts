import { setTimeout } from 'node:timers/promises';
import { expect } from 'vitest';
import { expectAllowed, expectRefusal, mint, RECORD, rule } from '../../harness/index.ts';
import { pctParams } from '../../harness/pct-params.ts';
import { enforce, Ledger, owner, presentation } from './profile.ts';

rule('denies a grant that is revoked while the body is on its way', async ({ mount }) => {
  const ledger = new Ledger();
  const granted = ledger.direct();
  const app = await enforce(mount, ledger);
  const upload = app.open({ headers: { 'pcap-presentation': presentation(granted) } });
  await upload.write('{"build":');
  await setTimeout(50);
  ledger.revoke(owner, granted.ref);
  await app.act('import', ledger.chain(owner));
  upload.end('7}');
  await expectRefusal(await upload.reply(), 403, 'revoked');
});

rule('refuses a body over a limit that is set, and spends nothing', async ({ mount }) => {
  const ledger = new Ledger();
  const granted = ledger.direct();
  const app = await enforce(mount, ledger, { maxBodySize: 11 });
  const headers = { 'pcap-presentation': presentation(granted) };
  await expectRefusal(await app.send({ json: { build: 77 }, headers }), 413, 'body_too_large');
  const upload = app.open({ headers });
  await upload.write('{"build":7777');
  await expectRefusal(await upload.reply(), 413, 'body_too_large');
  upload.end('}');
  const { input } = await expectAllowed(await app.send({ chunks: ['{"build"', ':', '7}'], headers }));
  expect(input).toEqual({ build: 7 });
});

rule('gives back the use and withdraws the receipt when a later guard refuses', async ({ mount }) => {
  const ledger = new Ledger();
  const granted = ledger.direct({ bind: { maxUses: 1 } });
  const app = await enforce(mount, ledger, {}, { pct: pctParams() });
  const request = { json: RECORD, headers: { 'pcap-presentation': presentation(granted) } };
  await expectRefusal(await app.send(request), 401, 'token_missing');
  await expectAllowed(await app.send({ ...request, token: mint() }));
  expect((await app.act('receipts')).map(({ withdrawn }) => withdrawn)).toEqual([true, false]);
});
