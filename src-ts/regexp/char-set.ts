import { lowerCode, titleCode, upperCode } from '../value/characters.js';

/** Sets of UTF-16 code units: sorted bounds, in pairs, each the start of a range and the code after its end. */
export type CharSet = readonly number[];

const LIMIT = 0x10000;
export const NOTHING: CharSet = [];
export const ANYTHING: CharSet = [0, LIMIT];
export const NEWLINE = single(0x0a);

export function single(code: number): CharSet {
  return [code, code + 1];
}

export function has(set: CharSet, code: number): boolean {
  let low = 0;
  for (let high = set.length; low < high;) {
    const middle = (low + high) >> 1;
    if (set[middle] <= code) low = middle + 1;
    else high = middle;
  }
  return low % 2 === 1;
}

function combine(a: CharSet, b: CharSet, keep: (inA: boolean, inB: boolean) => boolean): CharSet {
  const bounds: number[] = [];
  for (let i = 0, j = 0; i < a.length || j < b.length;) {
    const code = Math.min(i < a.length ? a[i] : Infinity, j < b.length ? b[j] : Infinity);
    if (a[i] === code) i++;
    if (b[j] === code) j++;
    if (keep(i % 2 === 1, j % 2 === 1) !== (bounds.length % 2 === 1)) bounds.push(code);
  }
  return bounds;
}

export function union(a: CharSet, b: CharSet): CharSet {
  if (a.length === 0 || a === b) return b;
  return b.length === 0 ? a : combine(a, b, (inA, inB) => inA || inB);
}

export function intersection(a: CharSet, b: CharSet): CharSet {
  return combine(a, b, (inA, inB) => inA && inB);
}

export function difference(a: CharSet, b: CharSet): CharSet {
  return combine(a, b, (inA, inB) => inA && !inB);
}

export function overlap(a: CharSet, b: CharSet): boolean {
  for (let i = 0, j = 0; i < a.length && j < b.length;) {
    if (a[i + 1] <= b[j]) i += 2;
    else if (b[j + 1] <= a[i]) j += 2;
    else return true;
  }
  return false;
}

/** The codes from `first` to `last`, and their other cases. */
export function withAllCases(first: number, last: number): CharSet {
  const others = new Set<number>();
  for (let code = first; code <= last; code++) {
    for (const other of [lowerCode(code), upperCode(code), titleCode(code)]) {
      if (other < first || other > last) others.add(other);
    }
  }
  return [...others].reduce((set, code) => union(set, single(code)), [first, last + 1] as CharSet);
}
