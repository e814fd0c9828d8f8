import { writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { createIssuer, generateKey } from '@pctkit/core';
import { signCheckpoint } from '@pctkit/core/audit';
import { pctkit } from './command.ts';
import type { Stage } from './stage.ts';

const indented = (text: string): string => text.replace(/^(?=.)/gm, '  ');

async function firstBlock(store: Stage['store']): Promise<string> {
  for await (const { audit_id } of store.records({ decision: 'BLOCK' })) return audit_id;
  throw new Error('The log has no BLOCK to prove.');
}

/** Checkpoints and seals the log, and then does as an auditor would, from the files alone. */
export async function proveLog({ store, heading }: Stage, log: string): Promise<void> {
  function save(name: string, text: string): string {
    const path = join(dirname(log), name);
    writeFileSync(path, text);
    return path;
  }

  const signer = createIssuer({ id: 'https://audit.example', key: await generateKey() });
  const checkpoint = save('checkpoint.jws', await signCheckpoint(signer, await store.heads()));
  const jwks = save('jwks.json', JSON.stringify(await signer.jwks()));
  const evidence = ['--store', log, '--checkpoint', checkpoint, '--issuer', signer.id, '--jwks', jwks];

  heading('pctkit audit verify');
  console.log(indented(await pctkit('audit', 'verify', ...evidence)).trimEnd());

  heading('pctkit audit seal, prove and check: one refusal is proved, and no other record is shown');
  const key = join(dirname(log), 'log.key');
  const logKey = save('log.vkey', await pctkit('audit', 'keygen', key, '--origin', 'audit.example/demo'));
  console.log(indented(await pctkit('audit', 'seal', '--store', log, '--key', key)));
  const proof = save(
    'one.tlog-proof',
    await pctkit('audit', 'prove', await firstBlock(store), '--store', log),
  );
  const { index, record } = JSON.parse(await pctkit('audit', 'check', proof, '--log-key', logKey, '--json'));
  console.log(`  The proof holds: the record at index ${index} is a refusal with ${record.code}.`);
  console.log(`  Proof   ${proof}`);
  console.log(`  Log     ${log}`);
  const report = await pctkit('audit', 'export', '--format', 'html', ...evidence);
  console.log(`  Report  ${save('report.html', report)}`);
}
