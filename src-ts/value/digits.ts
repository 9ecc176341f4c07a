/** The decimal digits of a double, rounded as C rounds them. JavaScript rounds ties up, and stops at 100 digits. */
const MAX_NATIVE_DIGITS = 100;
/** No double has a digit other than 0 further behind the point. */
const MAX_EXACT_DIGITS = 1100;

/** `magnitude * 10 ** power`, rounded half to even. */
function scaledDigits(magnitude: number, power: number): string {
  let numerator = magnitude;
  let twos = 0n;
  for (; !Number.isInteger(numerator); twos++) numerator *= 2;
  const exact = Math.min(power, MAX_EXACT_DIGITS);
  const dividend = BigInt(numerator) * 10n ** BigInt(Math.max(exact, 0));
  const divisor = (10n ** BigInt(Math.max(-exact, 0))) << twos;
  const quotient = dividend / divisor;
  const excess = 2n * (dividend % divisor) - divisor;
  return `${excess > 0n || (excess === 0n && quotient & 1n) ? quotient + 1n : quotient}${'0'.repeat(power - exact)}`;
}

/** Whether the first digit after `places` decimal places is a final 5. */
function isTie(magnitude: number, places: number): boolean {
  return (magnitude * 2 ** (places + 1)) % 2 === 1;
}

export function fixedDigits(magnitude: number, places: number): string {
  if (magnitude < 1e21 && places <= MAX_NATIVE_DIGITS && !isTie(magnitude, places)) return magnitude.toFixed(places);
  const digits = scaledDigits(magnitude, places).padStart(places + 1, '0');
  return places === 0 ? digits : `${digits.slice(0, -places)}.${digits.slice(-places)}`;
}

/** The first `count` significant digits, and the power of ten of the first. */
export function significantDigits(magnitude: number, count: number): [digits: string, exponent: number] {
  if (magnitude === 0) return ['0'.repeat(count), 0];
  const text = magnitude.toExponential(Math.min(count - 1, MAX_NATIVE_DIGITS));
  const mark = text.indexOf('e');
  const exponent = Number(text.slice(mark + 1));
  const places = count - 1 - exponent;
  if (count > MAX_NATIVE_DIGITS || isTie(magnitude, places)) return [scaledDigits(magnitude, places), exponent];
  return [text[0] + text.slice(2, mark), exponent];
}
