import { InvalidArgumentError } from '@commander-js/extra-typings';
import { isTrustworthyUrl } from '@pctkit/core/internal';
import { didOf } from '@pctkit/did/internal';
import { unwrapped } from '../terminal/typography.ts';

const UNIT_SECONDS: Record<string, number> = { '': 1, s: 1, m: 60, h: 3600, d: 86_400 };
const ISO_TIME = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(Z|[+-]\d\d:\d\d))?$/;

/** Parses an option that is a whole number in a range. */
export const wholeNumber =
  (least: number, most: number = Number.MAX_SAFE_INTEGER) =>
  (text: string): number => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    const range = most === Number.MAX_SAFE_INTEGER ? `of ${least} or more` : `from ${least} to ${most}`;
    throw new InvalidArgumentError(`Write a whole number ${range}.`);
  };

/** Parses an option such as `90`, `15m`, `12h` or `30d` into seconds. */
export function duration(text: string): number {
  const [, amount, unit = ''] = /^(\d{1,10})([smhd]?)$/.exec(text) ?? [];
  const seconds = Number(amount) * (UNIT_SECONDS[unit] ?? 1);
  if (seconds > 0) return seconds;
  throw new InvalidArgumentError('Write seconds, or a number with a unit: 15m, 12h, 30d.');
}

function instant(text: string, timeOfBareDate: string): number {
  if (/^\d{9,11}$/.test(text)) return Number(text);
  const [, day, time = timeOfBareDate, zone = 'Z'] = ISO_TIME.exec(text) ?? [];
  const milliseconds = Date.parse(`${day}T${time}${zone}`);
  // Date.parse takes 30 February for a day in March.
  if (!Number.isNaN(milliseconds) && new Date(`${day}`).toISOString().startsWith(`${day}`)) {
    return Math.floor(milliseconds / 1000);
  }
  throw new InvalidArgumentError(
    'Write a date (2026-03-31), a time with its zone (2026-03-31T09:00:00Z) or seconds since 1970.',
  );
}

/** Parses an option into seconds since 1970. A bare date is the start of that day in UTC. */
export const startTime = (text: string): number => instant(text, '00:00:00');

/** The same, but a bare date is the end of that day. */
export const endTime = (text: string): number => instant(text, '23:59:59');

/** Collects an option that may be given more than once. */
export const repeated = (text: string, earlier: string[] | undefined): string[] => [...(earlier ?? []), text];

/** Parses an option that names an issuer. */
export function issuerId(text: string): string {
  if (/^[a-z][a-z\d+.-]*:\S+$/i.test(text)) return text;
  throw new InvalidArgumentError("Write the issuer's URI, such as https://clinic.example.");
}

/** Parses an option that says where an issuer serves its status lists. */
export function statusUrl(text: string): string {
  if (isTrustworthyUrl(text) && !/[?#]/.test(text)) return text;
  throw new InvalidArgumentError('Write an https URL with no query, such as https://clinic.example/status/.');
}

/** Parses an option that is a DID. */
export function someDid(text: string): string {
  if (didOf(text) === text) return text;
  throw new InvalidArgumentError('Write a DID, as "pctkit did new" prints one.');
}

/** Parses an id to look for. With a stray quote or space it would match nothing, and seem to have worked. */
export function someId(text: string): string {
  if (unwrapped(text) === text) return text;
  throw new InvalidArgumentError(
    'Write the id alone, with no quotes, spaces, full stop or invisible marks around it.',
  );
}

/** Parses an option that may not be empty, as an unset shell variable would make it. */
export function someText(text: string): string {
  if (text.trim() !== '') return text;
  throw new InvalidArgumentError('It must not be empty.');
}
