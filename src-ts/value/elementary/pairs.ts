/**
 * JavaScript's elementary functions miss the nearest double for several arguments in a hundred, and C's hardly
 * ever do, so scripts would print other last digits than in tclsh. The files in this folder compute with pairs
 * of doubles, a head and a much smaller tail, and round once at the end.
 */
const SPLITTER = 2 ** 27 + 1;
const FRACTION_BITS = 200n;
const SCALE = 2 ** Number(FRACTION_BITS);

/** The tail of the last pair that was returned. Keeping it here spares an allocation. */
export const tail = new Float64Array(1);

/** Returns the head of `large + small`. */
export function pair(large: number, small: number): number {
  const head = large + small;
  tail[0] = small - (head - large);
  return head;
}

/** What rounding took from `a + b`. */
export function sumError(a: number, b: number): number {
  const sum = a + b;
  const part = sum - a;
  return a - (sum - part) + (b - part);
}

/** The leading half of the bits, whose products are exact. */
export function upperHalf(x: number): number {
  const scaled = SPLITTER * x;
  return scaled - (scaled - x);
}

/** What rounding took from `a * b`. */
export function productError(a: number, b: number): number {
  const a1 = upperHalf(a);
  const b1 = upperHalf(b);
  return a1 * b1 - a * b + a1 * (b - b1) + (a - a1) * b1 + (a - a1) * (b - b1);
}

/** Whether squares and products of such numbers stay far from overflow and underflow. */
export function isModerate(x: number): boolean {
  return Math.abs(x) > 1e-100 && Math.abs(x) < 1e100;
}

/** Pairs for a function at multiples of a step, each summed from its power series when it is first needed. */
export class Table {
  private readonly pairs: Float64Array;

  constructor(
    size: number,
    /** Doubles that add up to the step. */
    private readonly step: readonly number[],
    /** The derivatives of the function at 0, which repeat. */
    private readonly derivatives: readonly number[],
  ) {
    this.pairs = new Float64Array(2 * size).fill(NaN);
  }

  at(index: number): number {
    if (Number.isNaN(this.pairs[2 * index])) this.fill(index);
    tail[0] = this.pairs[2 * index + 1];
    return this.pairs[2 * index];
  }

  private fill(index: number): void {
    const x = BigInt(index) * this.step.reduce((sum, part) => sum + BigInt(part * SCALE), 0n);
    let sum = 0n;
    for (let n = 0, term = BigInt(SCALE); term > 0n; term = ((term * x) >> FRACTION_BITS) / BigInt(++n)) {
      sum += term * BigInt(this.derivatives[n % this.derivatives.length]);
    }
    // Dropping the noise makes a zero exact.
    sum = ((sum + (1n << 79n)) >> 80n) << 80n;
    const head = Number(sum);
    this.pairs.set([head / SCALE, Number(sum - BigInt(head)) / SCALE], 2 * index);
  }
}
