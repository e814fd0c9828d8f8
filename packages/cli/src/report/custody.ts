import type { Custody } from '../export/custody.ts';
import { counted, utcTime } from '../terminal/layout.ts';
import { html, type Markup } from './markup.ts';

function sealedText({ sealed, unsealed, isChecked }: Custody): string {
  if (sealed === 0) return 'No record is under a signed checkpoint yet.';
  const rest = unsealed > 0 ? `, and ${counted(unsealed, 'later record')} not yet` : '';
  const check = isChecked
    ? "It was checked with the log's key."
    : 'This is as the store says: no log key was given.';
  return `${counted(sealed, 'record')} under the last signed checkpoint${rest}. ${check}`;
}

function archivedText({ archived, files, archivedUntil }: Custody): string {
  if (files === 0) return 'Nothing.';
  return `${counted(archived, 'record')}, up to ${utcTime(archivedUntil)}, moved to ${counted(files, 'file')}. They are not in the figures or the table below.`;
}

/** It is of the whole log, whatever the report's filter. */
export function custodySection(custody: Custody): Markup {
  const { gaps, isChecked } = custody;
  const doubt = isChecked ? '' : ' (signature not checked)';
  const losses = gaps.map(
    ({ acknowledged_at, reason }) =>
      html`<p class="warning">Records were lost or damaged. Acknowledged on ${utcTime(acknowledged_at)}${doubt}: ${reason}</p>`,
  );
  return html`<section id="custody"><h2>The whole log</h2><dl>
<dt>Sealed</dt><dd>${sealedText(custody)}</dd>
<dt>Archived</dt><dd>${archivedText(custody)}</dd>
<dt>Gaps</dt><dd>${gaps.length > 0 ? losses : 'None acknowledged.'}</dd>
</dl></section>`;
}
