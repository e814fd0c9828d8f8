/** No finite double is an integer of this many digits. */
const MOST_DIGITS = 320;
const NOT_ZERO = /[1-9]/;

/**
 * A number other than zero, without its sign, as `digits` × 10^`exponent`. The digits have no zero at either end.
 * Nothing, if they are too many for an integer. A literal may be megabytes long, so only built-in searches cross it.
 */
function decimalOf(literal: string): { digits: string; exponent: number } | undefined {
  const [mantissa = '', power = '0'] = literal.split(literal.includes('E') ? 'E' : 'e');
  const first = mantissa.search(NOT_ZERO);
  if (NOT_ZERO.test(mantissa.slice(first + MOST_DIGITS))) return undefined;
  const all = mantissa.slice(first, first + MOST_DIGITS).replace('.', '');
  let end = all.length;
  while (all[end - 1] === '0') end--;
  const point = mantissa.includes('.') ? mantissa.indexOf('.') : mantissa.length;
  const wholeDigits = point - first + (point < first ? 1 : 0);
  return { digits: all.slice(0, end), exponent: Number(power) + wholeDigits - end };
}

/** Whether the literal is an integer, however it is spelled, and `canonical` is a different one. */
function isChangedInteger(literal: string, canonical: string): boolean {
  const [given, kept] = [decimalOf(literal), decimalOf(canonical)];
  if (!given || given.exponent < 0) return false;
  return given.digits !== kept?.digits || given.exponent !== kept.exponent;
}

/** RFC 8785 §3.2.2.3, or why the literal has no faithful canonical form. A fraction rounds to the nearest double. */
export function canonicalNumber(literal: string): { text: string } | { fault: string } {
  const value = Number(literal);
  if (!Number.isFinite(value)) return { fault: 'has a number that overflows. Send it as a string' };
  const text = String(value);
  if (Math.abs(value) > Number.MAX_SAFE_INTEGER && text !== literal && isChangedInteger(literal, text)) {
    return { fault: 'has an integer that would lose precision. Send it as a string' };
  }
  return { text };
}
