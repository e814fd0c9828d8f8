import { columns } from '../terminal/layout.ts';
import type { Answer } from './answer.ts';
import { type Cell, NOT_FOUND, preambleOf, SCOPE, type Table, tablesOf } from './tables.ts';

const textOf = (cell: Cell): string => (typeof cell === 'string' ? cell : cell.text);

const tableLines = ({ title, none, headings, rows }: Table): string[] => [
  '',
  title,
  ...(rows.length > 0 ? columns([headings, ...rows.map((row) => row.map(textOf))], '  ') : [`  ${none}`]),
];

export const answerLines = (answer: Answer): string[] => [
  `Subject ${answer.subjectId}`,
  preambleOf(answer),
  ...(answer.found ? [] : ['', NOT_FOUND]),
  ...answer.missing.flatMap(({ message }) => ['', `Incomplete: ${message}`]),
  ...tablesOf(answer).flatMap(tableLines),
  '',
  SCOPE,
];
