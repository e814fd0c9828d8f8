import { syncWithdrawals, withdraw } from '@pctkit/core';
import { CLINIC } from '../clinic/parties.ts';
import { startServices } from './services.ts';

const LONDON = 'triage-london';

let skippedMs = 0;
const clock = (): number => Date.now() + skippedMs;
const { registry, clinicStore, labVerifier, collect, deliver, combine, submit, close } =
  await startServices(clock);

async function show(label: string, sent: Promise<Response>): Promise<void> {
  const response = await sent;
  const { code = 'ALLOW' } = await response.json();
  console.log(`  ${label.padEnd(32)}${response.status} ${code}`);
}

console.log('A record goes from the source, through the processor, to the AI gateway.');
const old = await collect();
await show('To a model in London', deliver(old, LONDON));
await show('To a model in Virginia', deliver(old, 'triage-virginia'));

console.log('The clinic rotates its key.');
await registry.rotate();
await show('A token of the new key', deliver(await collect(), LONDON));
await show('A token of the retired key', deliver(old, LONDON));

console.log('The clinic revokes the retired key. Five minutes later:');
for (const { kid, status } of registry.list()) if (status === 'retired') registry.revoke(kid);
skippedMs += 5 * 60_000;
await show('A token of the new key', deliver(await collect(), LONDON));
await show('A token of the revoked key', deliver(old, LONDON));

console.log("The lab makes one summary of two patients' records.");
const [hers, his] = [await collect(17), await collect(18)];
const summary = await combine([his, hers]);
await show('The summary, at the gateway', submit(summary, LONDON));

console.log('One of them withdraws her consent at the clinic. A minute later:');
await withdraw({ store: clinicStore, issuer: CLINIC, subjectId: 'patient:17', reason: 'By letter', clock });
skippedMs += 60_000;
await show('Her record, at the lab', deliver(hers, LONDON));
await show('The summary, at the gateway', submit(summary, LONDON));

// A real lab would do this on a timer.
const { tokens } = await syncWithdrawals({ verifier: labVerifier });
console.log(`The lab syncs, and finds the data of ${tokens.length} tokens to delete. A minute later:`);
skippedMs += 60_000;
await show('The summary, at the gateway', submit(summary, LONDON));
await show('His record, all the way', deliver(his, LONDON));
close();
