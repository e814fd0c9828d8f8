import { writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { CLINIC, createParties } from '../clinic/parties.ts';
import visit from '../clinic/visit.json' with { type: 'json' };
import { createApp } from '../express/app.ts';
import { pctkit } from './command.ts';
import { detail, type Stage } from './stage.ts';

const PATIENT = 'patient:17';

const post = (url: string, token: string | null, body: string): Promise<Response> =>
  fetch(`${url}/summary`, {
    method: 'POST',
    headers: { 'Content-Type': 'application/json', 'PCT-Token': token ?? '' },
    body,
  });

/** `log` is the path of the stage's store, which the command changes while the services run. */
export async function withdrawalSection(
  { store, heading, serve, expectOutcome }: Stage,
  log: string,
): Promise<void> {
  const { clinic, lab } = await createParties(store);
  const [clinicUrl, labUrl] = [await serve(createApp(clinic)), await serve(createApp(lab))];
  const tokenFor = async (subject_id: string): Promise<string> =>
    (await clinic.issuer.issue({ json: visit, claims: { subject_id } })).token;
  const [hers, his] = [await tokenFor(PATIENT), await tokenFor('patient:18')];
  const record = JSON.stringify(visit);

  heading('Withdrawal: a patient takes back her consent');
  const summary = await post(labUrl, hers, record);
  await expectOutcome('her record, of which the lab makes a summary', 'ALLOW', summary);

  const whose = ['--store', log, '--issuer', CLINIC];
  console.log(`  $ pctkit withdraw --issuer ${CLINIC} --subject ${PATIENT}`);
  const printed = await pctkit('withdraw', ...whose, '--subject', PATIENT, '--reason', 'By letter');
  for (const line of printed.trimEnd().split('\n')) detail(line);

  await expectOutcome('her record, again', 'token_withdrawn', await post(labUrl, hers, record));
  const returned = await post(clinicUrl, summary.headers.get('PCT-Token'), await summary.text());
  await expectOutcome('the summary that was made from it', 'token_withdrawn', returned);
  await expectOutcome("another patient's record", 'ALLOW', await post(labUrl, his, record));

  await pctkit('record-erasure', ...whose, '--subject', PATIENT);
  const page = join(dirname(log), 'subject.html');
  writeFileSync(page, await pctkit('subject', PATIENT, ...whose, '--format', 'html'));
  console.log(`  The answer to her access request is in ${page}`);
}
