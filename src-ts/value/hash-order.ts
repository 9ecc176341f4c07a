/**
 * The order in which tclsh lists the names in a hash table. It is unspecified, but the output of real
 * programs shows it.
 *
 * The table starts with 4 buckets and quadruples when it holds three entries for each. It is listed bucket by
 * bucket. A new entry goes to the front of its bucket, and growing reverses the entries that stay together.
 */
const encoder = new TextEncoder();

function hash(key: string): number {
  let sum = 0;
  for (let i = 0; i < key.length; i++) {
    const code = key.charCodeAt(i);
    if (code >= 0x80) return encoder.encode(key).reduce((total, byte) => (total * 9 + byte) | 0, 0);
    sum = (sum * 9 + code) | 0;
  }
  return sum;
}

function bucketCount(size: number): number {
  let count = 4;
  while (size >= count * 3) count *= 4;
  return count;
}

/** Orders `keys`, which are given as they were inserted. Only those that `accept` allows are kept. */
export function hashOrder(keys: Iterable<string>, accept?: (key: string) => boolean): string[] {
  // The entries of a table with one bucket, back to front.
  const chain: string[] = [];
  let size = 0;
  let buckets = 4;
  for (const key of keys) {
    if (!accept || accept(key)) chain.push(key);
    if (++size < buckets * 3) continue;
    buckets *= 4;
    chain.reverse();
  }
  if (chain.length < 2) return chain;
  const homes = chain.map((key) => hash(key) & (buckets - 1));
  const ends = new Array<number>(buckets).fill(0);
  for (const home of homes) ends[home]++;
  for (let i = 1; i < buckets; i++) ends[i] += ends[i - 1];
  const ordered = chain.slice();
  for (let i = 0; i < chain.length; i++) ordered[--ends[homes[i]]] = chain[i];
  return ordered;
}

/** The report of `array statistics` and `dict info`. */
export function hashStatistics(keys: readonly string[]): string {
  const sizes = new Array<number>(bucketCount(keys.length)).fill(0);
  for (const key of keys) sizes[hash(key) & (sizes.length - 1)]++;
  const histogram = new Array<number>(11).fill(0);
  let distance = 0;
  for (const size of sizes) {
    histogram[Math.min(size, 10)]++;
    if (size > 0) distance += ((size + 1) * (size / keys.length)) / 2;
  }
  return [
    `${keys.length} entries in table, ${sizes.length} buckets`,
    ...histogram.map((count, size) => `number of buckets with ${size < 10 ? size : '10 or more'} entries: ${count}`),
    `average search distance for entry: ${distance.toFixed(1)}`,
  ].join('\n');
}
