/** C's `%f`, `%e` and `%g`. */
import { fixedDigits, significantDigits } from '../../value/digits.js';

function withPoint(whole: string, fraction: string, alternate: boolean): string {
  return fraction !== '' || alternate ? `${whole}.${fraction}` : whole;
}

function exponentSuffix(exponent: number): string {
  return `e${exponent < 0 ? '-' : '+'}${Math.abs(exponent) < 10 ? '0' : ''}${Math.abs(exponent)}`;
}

function general(magnitude: number, count: number, alternate: boolean): string {
  const [digits, exponent] = significantDigits(magnitude, count);
  const scientific = exponent < -4 || exponent >= count;
  const padded = scientific || exponent >= 0 ? digits : '0'.repeat(-exponent) + digits;
  const point = scientific ? 1 : Math.max(exponent, 0) + 1;
  let end = padded.length;
  while (!alternate && end > point && padded[end - 1] === '0') end--;
  const mantissa = withPoint(padded.slice(0, point), padded.slice(point, end), alternate);
  return scientific ? mantissa + exponentSuffix(exponent) : mantissa;
}

/** Formats a number that is not negative. `alternate` is the `#` flag. */
export function formatMagnitude(magnitude: number, conversion: string, precision: number, alternate: boolean): string {
  if (conversion === 'E' || conversion === 'G') {
    return formatMagnitude(magnitude, conversion.toLowerCase(), precision, alternate).toUpperCase();
  }
  if (magnitude === Infinity) return 'inf';
  if (conversion === 'f') return fixedDigits(magnitude, precision) + (alternate && precision === 0 ? '.' : '');
  if (conversion === 'g') return general(magnitude, Math.max(precision, 1), alternate);
  const [digits, exponent] = significantDigits(magnitude, precision + 1);
  return withPoint(digits[0], digits.slice(1), alternate) + exponentSuffix(exponent);
}
