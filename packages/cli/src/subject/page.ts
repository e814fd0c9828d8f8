import { createHash } from 'node:crypto';
import { html, Markup } from '../report/markup.ts';
import { STYLES } from '../report/styles.ts';
import type { Answer } from './answer.ts';
import { type Cell, NOT_FOUND, preambleOf, SCOPE, type Table, tablesOf } from './tables.ts';

const PAGE_STYLES = `${STYLES}
h1 { overflow-wrap: anywhere; }
td { max-width: 340px; overflow-wrap: break-word; }
td .id { white-space: nowrap; }
td .badge { white-space: normal; box-decoration-break: clone; }
tbody tr:last-child td { border-bottom: 0; }
section.warning { border-color: var(--mark); background: var(--wash); }
#missing li { font-weight: normal; }
@media print { .scroll { overflow: visible; } table { min-width: 0; } }
`;

/** Were any escaping to fail, the page could still run no script and load nothing. */
const policy = (): string =>
  `default-src 'none'; style-src 'sha256-${createHash('sha256').update(PAGE_STYLES).digest('base64')}'; base-uri 'none'; form-action 'none'`;

function cell(content: Cell): Markup {
  if (typeof content === 'string') return html`<td>${content}</td>`;
  const { style, text } = content;
  return html`<td><span class="${style === 'id' ? style : `badge ${style}`}">${text}</span></td>`;
}

const grid = ({ headings, rows }: Table): Markup => html`<div class="scroll"><table>
<thead><tr>${headings.map((heading) => html`<th scope="col">${heading}</th>`)}</tr></thead>
<tbody>${rows.map((row) => html`<tr>${row.map(cell)}</tr>`)}</tbody>
</table></div>`;

const section = (table: Table): Markup => html`<section id="${table.name}"><h2>${table.title}</h2>
${table.rows.length > 0 ? grid(table) : html`<p class="quiet">${table.none}</p>`}</section>`;

const missingSection = ({ missing }: Answer): Markup =>
  html`<section id="missing" class="warning"><h2>This answer is incomplete</h2>
<ul>${missing.map(({ message }) => html`<li>${message}</li>`)}</ul></section>`;

/** The answer to an access request: one file with no script, to be handed to the person who asked. */
export const subjectPage = (answer: Answer): string =>
  html`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy()}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Data about ${answer.subjectId}</title>
<style>${new Markup(PAGE_STYLES)}</style>
</head>
<body>
<main>
<header><h1>Data about ${answer.subjectId}</h1><p class="quiet">${preambleOf(answer)}</p></header>
${!answer.found && html`<section id="unknown"><p>${NOT_FOUND}</p></section>`}
${answer.missing.length > 0 && missingSection(answer)}
${tablesOf(answer).map(section)}
<footer class="quiet">
<p>A token stands for one piece of data, and says what it may be used for. A use that was blocked did not happen; one that was not enforced did. An erasure is the service's own word that it deleted the data.</p>
<p>${SCOPE}</p>
</footer>
</main>
</body>
</html>
`.text;
