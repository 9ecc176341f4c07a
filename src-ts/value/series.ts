import { add, multiply, subtract } from './arithmetic.js';
import { Sequence } from './containers.js';
import { toIndex } from './index-syntax.js';
import { checkListLength, List } from './list.js';
import { asInteger, type Integer } from './number.js';
import type { Value } from './value.js';

/**
 * The list that `lseq` makes. Its length, elements, ranges and reverse are computed, so it may be far longer
 * than a stored list. Any other use stores it.
 */
export class Series extends Sequence {
  private stored: List | undefined = undefined;

  /** The elements are `term(first)`, `term(first + direction)`, and so on. */
  constructor(
    private readonly term: (n: Integer) => Value,
    readonly length: Integer,
    private readonly first: Integer = 0,
    private readonly direction: 1 | -1 = 1,
  ) {
    super();
  }

  /** The element at a Tcl index, or the empty string. */
  element(index: Value): Value {
    const at = this.resolve(index);
    return at >= 0 && at < this.length ? this.term(this.termNumber(at)) : '';
  }

  range(first: Value, last: Value): Value {
    const from = this.resolve(first);
    const to = this.resolve(last);
    const start = from < 0 ? 0 : from;
    const length = subtract(to < this.length ? add(to, 1) : this.length, start) as Integer;
    return length > 0 ? new Series(this.term, length, this.termNumber(start), this.direction) : '';
  }

  reverse(): Series {
    return new Series(this.term, this.length, this.termNumber(this.resolve('end')), this.direction > 0 ? -1 : 1);
  }

  toList(): List {
    if (this.stored) return this.stored;
    const length = Number(this.length);
    checkListLength(length);
    const items: Value[] = [];
    for (let i = 0; i < length; i++) items.push(this.term(this.termNumber(i)));
    return (this.stored = List.of(items));
  }

  format(): string {
    return this.toList().toString();
  }

  private termNumber(position: Integer): Integer {
    return add(this.first, multiply(position, this.direction)) as Integer;
  }

  /** Unlike the indices of stored lists, these may need more than 32 bits. */
  private resolve(index: Value): Integer {
    const offset = asInteger(index) ?? toIndex(index, 0);
    const fromEnd = typeof index !== 'number' && index.toString().startsWith('e');
    return fromEnd ? (add(this.length, subtract(offset, 1)) as Integer) : offset;
  }
}
