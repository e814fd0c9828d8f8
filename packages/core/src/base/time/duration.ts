// Written here because the small libraries count in local time, so servers would disagree on a deadline.
const AMOUNT = String.raw`(\d{1,12}(?:[.,]\d{1,9})?)`;

/** An ISO 8601 duration. Years and months are whole, since a fraction of one has no fixed length. */
export const DURATION = new RegExp(
  String.raw`^P(?!$)(?:(\d{1,4})Y)?(?:(\d{1,5})M)?(?:${AMOUNT}W)?(?:${AMOUNT}D)?` +
    `(?:T(?!$)(?:${AMOUNT}H)?(?:${AMOUNT}M)?(?:${AMOUNT}S)?)?$`,
);

const UNIT_SECONDS = [604_800, 86_400, 3600, 60, 1];

/** Adds in UTC. A day past the end of the month is its last: 31 January and P1M is the end of February. */
export function addDuration(seconds: number, duration: string): number {
  const [years = 0, months = 0, ...fixed] = (DURATION.exec(duration) ?? [])
    .slice(1)
    .map((amount) => Number(amount?.replace(',', '.') ?? 0));
  const date = new Date(seconds * 1000);
  const day = date.getUTCDate();
  date.setUTCMonth(date.getUTCMonth() + years * 12 + months + 1, 0);
  date.setUTCDate(Math.min(day, date.getUTCDate()));
  const rest = UNIT_SECONDS.reduce((sum, unit, index) => sum + unit * (fixed[index] ?? 0), 0);
  return Math.floor(date.getTime() / 1000 + rest);
}
