/** A number other than zero, without its sign, as `digits` × 10^`exponent`. The digits have no zero at either end. */
function decimalOf(literal: string): { digits: string; exponent: number } {
  const [mantissa = '', power = '0'] = literal.split(/e/i);
  const [whole = '', fraction = ''] = mantissa.split('.');
  const all = whole + fraction;
  let end = all.length;
  while (all[end - 1] === '0') end--;
  return { digits: all.slice(all.search(/[1-9]/), end), exponent: Number(power) + whole.length - end };
}

/** Whether the literal is an integer, however it is spelled, and `canonical` is a different one. */
function isChangedInteger(literal: string, canonical: string): boolean {
  const [given, kept] = [decimalOf(literal), decimalOf(canonical)];
  return given.exponent >= 0 && (given.digits !== kept.digits || given.exponent !== kept.exponent);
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
