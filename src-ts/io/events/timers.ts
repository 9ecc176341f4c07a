import type { Step } from '../../runtime/step.js';

export interface Timer {
  readonly due: number;
  /** Rises with each timer made, so that those due at the same time keep their order. */
  readonly serial: number;
  readonly run: () => Step;
  /** Its place in the heap, or -1. */
  index: number;
}

const precedes = (a: Timer, b: Timer): boolean => a.due < b.due || (a.due === b.due && a.serial < b.serial);

/** A binary heap, earliest first. */
export class TimerQueue {
  private readonly heap: Timer[] = [];

  get first(): Timer | undefined {
    return this.heap.at(0);
  }

  add(timer: Timer): void {
    this.settle(timer, this.heap.push(timer) - 1);
  }

  remove(timer: Timer): void {
    if (timer.index < 0) return;
    const last = this.heap.pop() as Timer;
    if (last !== timer) this.settle(last, timer.index);
    timer.index = -1;
  }

  /** Puts `timer` into the gap at `from`, moving the gap up or down to where the timer belongs. */
  private settle(timer: Timer, from: number): void {
    const { heap } = this;
    let gap = from;
    const fillFrom = (index: number): void => {
      (heap[gap] = heap[index]).index = gap;
      gap = index;
    };
    while (gap > 0 && precedes(timer, heap[(gap - 1) >> 1])) fillFrom((gap - 1) >> 1);
    for (let child = 2 * gap + 1; child < heap.length; child = 2 * gap + 1) {
      if (child + 1 < heap.length && precedes(heap[child + 1], heap[child])) child++;
      if (!precedes(heap[child], timer)) break;
      fillFrom(child);
    }
    (heap[gap] = timer).index = gap;
  }
}
