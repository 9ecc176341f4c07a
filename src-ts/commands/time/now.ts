import { command, ensemble, type CommandTable } from '../../runtime/builtin.js';
import { toKeyword } from '../../value/keyword.js';

/** What to add to the fine, monotonic timer to get the time of day. */
let origin = 0;

export function microseconds(): number {
  const coarse = Date.now();
  const elapsed = performance.now();
  // The time of day is known only to the millisecond, and may be set back at any moment.
  if (origin + elapsed < coarse || origin + elapsed > Date.now() + 2) origin = coarse - elapsed;
  return Math.floor((origin + elapsed) * 1000);
}

export function seconds(): number {
  return Math.floor(Date.now() / 1000);
}

export const nowCommands: CommandTable = {
  clock: ensemble('::tcl::clock', {
    clicks: command('?-switch?', 0, 1, (_interp, words) =>
      words.length > 1 && toKeyword(words[1], ['-milliseconds', '-microseconds']) === '-milliseconds'
        ? Date.now()
        : microseconds(),
    ),
    microseconds: command('', 0, 0, microseconds),
    milliseconds: command('', 0, 0, () => Date.now()),
    seconds: command('', 0, 0, seconds),
  }),
};
