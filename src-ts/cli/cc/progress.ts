import { writeSync } from 'node:fs';

const QUIET_MS = 2000;
const LARGE_SOURCE = 500_000;

/** Names each step on standard error, once a build has proved long or is about to. Short builds print nothing. */
export class Progress {
  private readonly started = performance.now();
  private step = 0;

  constructor(private readonly steps: number) {}

  /** `size` is the length of the source, if the step compiles one. */
  next(description: string, size = 0): void {
    this.step++;
    if (size < LARGE_SOURCE && performance.now() - this.started < QUIET_MS) return;
    writeSync(2, `tclbridge-cc: [${this.step}/${this.steps}] ${description}\n`);
  }
}
