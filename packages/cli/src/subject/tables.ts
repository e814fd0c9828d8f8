import { DECISIONS, type DecisionOutcome, inWords } from '../report/outcome.ts';
import { figure, utcTime } from '../terminal/layout.ts';
import type { Answer } from './answer.ts';

type Token = Answer['tokens'][number];

/** `style` is the name of one in the report. */
export type Cell = string | { text: string; style: 'id' | 'event' | DecisionOutcome };

/** One part of the answer, in the same words on a terminal and on the page. */
export interface Table {
  name: string;
  title: string;
  /** Said in place of no rows. */
  none: string;
  headings: string[];
  rows: Cell[][];
}

export const SCOPE =
  "This is what one service's audit log says. The log holds no copy of the data, and does not show what a recipient did with it. Other people's data is left out.";

export const NOT_FOUND =
  'This log has no record of this subject. Ids are compared exactly, capitals included.';

/** A token's id is given where it is brought in, and its number after that. */
type NumberOf = (token: { pctId: string }) => string;

const idOf = ({ pctId }: Token): Cell => ({ text: pctId, style: 'id' });
const timeOf = (seconds: number | null): string =>
  seconds === null ? '-' : utcTime(seconds).replace(' UTC', '');

function stateOf({ erased, withdrawn, deprecatedAt, expiresAt }: Token, now: number): Cell {
  if (erased) return { text: 'Erased', style: 'event' };
  if (withdrawn) return { text: 'Withdrawn', style: 'blocked' };
  if (deprecatedAt !== null) return { text: 'Replaced', style: 'event' };
  return expiresAt !== null && expiresAt < now ? { text: 'Expired', style: 'event' } : 'Not withdrawn';
}

const isHeld = ({ madeFrom }: Token): boolean => madeFrom.length === 0;

const held = ({ tokens, madeAt }: Answer, numberOf: NumberOf): Table => ({
  name: 'held',
  title: 'What was held',
  none: 'No data.',
  headings: ['Data', 'Token', 'Issuer', 'Source', 'First seen', 'Token expires', 'State'],
  rows: tokens
    .filter(isHeld)
    .map((token) => [
      numberOf(token),
      idOf(token),
      token.issuer ?? '-',
      token.isIssuedHere ? 'Issued here' : 'Received',
      timeOf(token.firstSeenAt),
      timeOf(token.expiresAt),
      stateOf(token, madeAt),
    ]),
});

const used = ({ tokens }: Answer, numberOf: NumberOf): Table => ({
  name: 'used',
  title: 'What it was used for',
  none: 'No use is on record.',
  headings: ['Data', 'Purpose', 'Action', 'Outcome', 'Times', 'First', 'Last'],
  rows: tokens.flatMap((token) =>
    token.uses.map(
      ({ purpose, action, region, destination, model, outcome, code, count, firstAt, lastAt }) => [
        numberOf(token),
        purpose ?? '-',
        [
          inWords(action ?? 'send'),
          region && `in ${region}`,
          destination && `to ${destination}`,
          model && `(${model})`,
        ]
          .filter(Boolean)
          .join(' '),
        { text: `${DECISIONS[outcome]}${code ? `: ${inWords(code)}` : ''}`, style: outcome },
        figure(count),
        timeOf(firstAt),
        timeOf(lastAt),
      ],
    ),
  ),
});

const made = ({ tokens, madeAt }: Answer, numberOf: NumberOf): Table => ({
  name: 'made',
  title: 'What was made from it',
  none: 'Nothing is on record.',
  headings: ['Data', 'Token', 'Made by', 'How', 'From', 'When', 'State'],
  rows: tokens.flatMap((token): Cell[][] => [
    ...token.madeFrom.map((parent) => [
      numberOf(token),
      idOf(token),
      token.issuer ?? '-',
      `${inWords(parent.transformation ?? 'not stated')}${token.hasOtherSources ? ', with other data' : ''}`,
      numberOf(parent),
      timeOf(token.issuedAt ?? token.firstSeenAt),
      stateOf(token, madeAt),
    ]),
    ...token.anonymisedAt.map((at) => [
      '-',
      '-',
      '-',
      'Anonymisation',
      numberOf(token),
      timeOf(at),
      'Not followed',
    ]),
  ]),
});

const sent = ({ tokens }: Answer, numberOf: NumberOf): Table => ({
  name: 'sent',
  title: 'Where it was sent',
  none: 'No destination is on record.',
  headings: ['Data', 'Destination', 'Times'],
  rows: tokens.flatMap((token) =>
    token.sentTo.map(({ destination, count }) => [numberOf(token), destination, figure(count)]),
  ),
});

function ended({ tokens, withdrawals, erasures }: Answer, numberOf: NumberOf): Table {
  const all = (issuer: string): string => `All data from ${issuer}`;
  const events = [
    ...withdrawals.map((each) => ({
      ...each,
      event: each.isFinished ? 'Withdrawn' : 'Withdrawal not finished',
      what: all(each.issuer),
    })),
    ...tokens.flatMap((token) =>
      token.withdrawn ? { ...token.withdrawn, event: 'Withdrawn', what: numberOf(token) } : [],
    ),
    ...erasures.map((each) => ({ ...each, event: 'Erased', what: all(each.issuer) })),
    ...tokens.flatMap((token) =>
      token.erased ? { ...token.erased, event: 'Erased', what: numberOf(token) } : [],
    ),
  ].sort((a, b) => (a.at ?? 0) - (b.at ?? 0));
  return {
    name: 'ended',
    title: 'Withdrawal and erasure',
    none: 'Neither is on record.',
    headings: ['Data', 'Event', 'When', 'Reason'],
    rows: events.map(({ what, event, at, reason }) => [what, event, timeOf(at), reason ?? '-']),
  };
}

export function tablesOf(answer: Answer): Table[] {
  const numbers = new Map(answer.tokens.map(({ pctId }, at) => [pctId, at + 1]));
  const numberOf: NumberOf = ({ pctId }) => `#${numbers.get(pctId)}`;
  return answer.found ? [held, used, made, sent, ended].map((table) => table(answer, numberOf)) : [];
}

export const preambleOf = ({ issuers, madeAt }: Answer): string =>
  `${issuers.length > 0 ? `As known to ${issuers.join(' and ')}. ` : ''}Made on ${utcTime(madeAt)}. All times are UTC.`;
