const MOST_PRECISION = 100;

function significantDigits(literal: string): string {
  const digits = literal.replace(/e.*/i, '').replace(/\D/g, '');
  let end = digits.length;
  while (digits[end - 1] === '0') end--;
  return digits.slice(0, end).replace(/^0+/, '');
}

/** Whether a double keeps every digit of a decimal number, so that what is signed is what was written. */
export function isKeptExactly(literal: string): boolean {
  const value = Number(literal);
  const digits = significantDigits(literal);
  if (!Number.isFinite(value) || digits.length > MOST_PRECISION) return false;
  if (digits === significantDigits(String(value))) return true;
  // Some programs print a fraction with more digits than it needs: 0.10000000000000001 for 0.1.
  return !Number.isInteger(value) && digits === significantDigits(value.toPrecision(digits.length));
}

export const INEXACT = 'has a number too large or too precise to keep exactly. Put it in quotes, or round it';
