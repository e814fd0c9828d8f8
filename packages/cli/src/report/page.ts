import { createHash } from 'node:crypto';
import type { AuditRecord } from '@pctkit/core';
import type { Custody } from '../export/custody.ts';
import type { Doubts } from '../export/deprecation.ts';
import { dateOf } from '../export/fields.ts';
import type { Verdict } from '../export/verdict.ts';
import { counted, figure, utcTime } from '../terminal/layout.ts';
import { chartSection } from './chart.ts';
import { custodySection } from './custody.ts';
import { lineageSection } from './lineage.ts';
import { html, Markup } from './markup.ts';
import { DECISION_OUTCOMES, DECISIONS, type DecisionOutcome, outcomeOf } from './outcome.ts';
import { reasonsSection } from './reasons.ts';
import { tableData } from './rows.ts';
import { STYLES } from './styles.ts';
import { runTable } from './table-script.ts';

export interface ReportInput {
  records: readonly AuditRecord[];
  doubts: Doubts;
  verdict: Verdict;
  custody: Custody;
  /** The filter that chose the records, in words. */
  conditions: readonly string[];
  /** Seconds since 1970. */
  madeAt: number;
}

const SCRIPT = `(${runTable})()`;
const HEADINGS = [
  'Time (UTC)',
  'Outcome',
  'Scheme',
  'Action',
  'Purpose',
  'Region',
  'Requestor',
  'Token',
  'Reason or subject',
];
const MEANINGS: Record<DecisionOutcome, string> = {
  allowed: 'Passed every check',
  transformed: 'Allowed once data was masked',
  blocked: 'Failed a check, so refused',
  unenforced: 'Failed, but was let through',
};

const sourceHash = (source: string): string =>
  `'sha256-${createHash('sha256').update(source).digest('base64')}'`;

/** Were any escaping to fail, the page could still run no other script and load nothing. */
const policy = (): string =>
  `default-src 'none'; script-src ${sourceHash(SCRIPT)}; style-src ${sourceHash(STYLES)}; base-uri 'none'; form-action 'none'`;

function header({ records, conditions, madeAt }: ReportInput): Markup {
  const times = records.filter(dateOf).map((record) => record.decision_timestamp);
  times.sort((a, b) => a - b);
  const span = times.length > 0 ? `, from ${utcTime(times[0])} to ${utcTime(times.at(-1))}` : '';
  return html`<header><h1>Audit report</h1>
<p class="quiet">${counted(records.length, 'record')}${span}. Made on ${utcTime(madeAt)}.</p>
${conditions.length > 0 && html`<p class="warning">This is part of the log: only the records ${conditions.join(', ')}.</p>`}
</header>`;
}

function verdictSection({
  verdict: { holds, headline, faults, scope },
  records,
  custody,
}: ReportInput): Markup {
  const meaning = holds
    ? records.length > 0 &&
      custody.gaps.length === 0 &&
      'Each record is linked to the one before it, and every link holds.'
    : 'Do not rely on this report until the cause is known.';
  return html`<section id="verdict" class="${holds ? 'allowed' : 'blocked'}"><h2>${holds ? '✓' : '✗'} ${headline}</h2>
${faults.length > 0 && html`<ul>${faults.map((fault) => html`<li>${fault}</li>`)}</ul>`}
<p>${meaning} ${scope}</p></section>`;
}

function totals(records: readonly AuditRecord[]): Markup {
  const count = (matches: (record: AuditRecord) => boolean): string => figure(records.filter(matches).length);
  const issued = count((record) => record.record_type === 'issuance');
  // A derivation has one record for each parent.
  const derivations = records.filter((record) => record.record_type === 'derivation');
  const derived = figure(
    new Set(derivations.map(({ issuer, pct_id }) => JSON.stringify([issuer, pct_id]))).size,
  );
  const decisions = DECISION_OUTCOMES.map(
    (outcome) =>
      html`<li class="${outcome}">${DECISIONS[outcome]} <b>${count((record) => outcomeOf(record) === outcome)}</b> <p class="quiet">${MEANINGS[outcome]}</p></li>`,
  );
  return html`<ul class="totals">${decisions}<li class="event">Tokens issued <b>${issued}</b> <p class="quiet">and ${derived} derived from others</p></li></ul>`;
}

const menu = (id: string, label: string): Markup =>
  html`<label>${label}<select id="${id}"><option value="">All</option></select></label>`;

const recordsSection = (): Markup => html`<section id="records">
<h2>Records <small id="count" role="status"></small></h2>
<noscript><p class="warning">This table needs JavaScript. Save the file, and open it in a browser.</p></noscript>
<form id="filters">
<label>Search<input id="search" type="search" placeholder="A subject, token, request, requestor or reason"></label>
${menu('outcome', 'Outcome')}${menu('purpose', 'Purpose')}${menu('scheme', 'Scheme')}
<label>From<input id="from" type="date"></label><label>To<input id="to" type="date"></label>
<button id="clear" type="button">Clear</button>
</form>
<div class="scroll"><table><thead><tr>${HEADINGS.map((heading) => html`<th scope="col">${heading}</th>`)}</tr></thead><tbody id="rows"></tbody></table></div>
<button id="more" type="button" hidden>Show more</button>
</section>`;

/** The report: one file that loads nothing. */
export function reportPage(input: ReportInput): string {
  const { records } = input;
  // With no < in it, the data can neither close its element nor open a comment.
  const data = JSON.stringify(tableData(records, input.doubts)).replaceAll('<', '\\u003c');
  return html`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy()}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Audit report, ${utcTime(input.madeAt)}</title>
<style>${new Markup(STYLES)}</style>
</head>
<body>
<main>
${header(input)}
${verdictSection(input)}
${custodySection(input.custody)}
${totals(records)}
${chartSection(records)}
<div class="pair">${reasonsSection(records)}${lineageSection(records)}</div>
${recordsSection()}
<footer class="quiet">
<p>A PCT record says whether data could be used in a place and for a purpose; a DRS record, who delegated a call; a PCAP record, whether the caller held a grant. Select a record to see each check.</p>
<p>This page can be edited like any file. For proof, ask for the JSONL export and a signed checkpoint, and run <span class="id">pctkit audit verify</span>.</p>
</footer>
</main>
<script id="data" type="application/json">${new Markup(data)}</script>
<script>${new Markup(SCRIPT)}</script>
</body>
</html>
`.text;
}
