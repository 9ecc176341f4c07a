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

/**
 * The buckets that tclsh's hash table would hold after `keys` were inserted in this order.
 * Each bucket lists its oldest entry first.
 */
export function hashBuckets(keys: Iterable<string>): string[][] {
  const makeBuckets = (count: number): string[][] => Array.from({ length: count }, () => []);
  let buckets = makeBuckets(4);
  let size = 0;
  for (const key of keys) {
    buckets[hash(key) & (buckets.length - 1)].push(key);
    if (++size < buckets.length * 3) continue;
    const grown = makeBuckets(buckets.length * 4);
    for (const moved of buckets.flatMap((bucket) => bucket.reverse())) {
      grown[hash(moved) & (grown.length - 1)].push(moved);
    }
    buckets = grown;
  }
  return buckets;
}

/** The order in which tclsh lists these names. It is unspecified, but the output of real programs shows it. */
export function hashOrder(keys: Iterable<string>): string[] {
  return hashBuckets(keys).flatMap((bucket) => bucket.reverse());
}
