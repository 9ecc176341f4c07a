/** What the clocks of a place show for some time. `offset` is in seconds east of Greenwich. */
export interface Period {
  readonly offset: number;
  readonly name: string;
}

/** Gives the period that a time, in seconds from the epoch, lies in. */
export type Zone = (time: number) => Period;

export function fixedZone(offset: number, name = formatOffset(offset)): Zone {
  const period = { offset, name };
  return () => period;
}

export function twoDigits(number: number): string {
  return number < 10 && number >= 0 ? `0${number}` : `${number}`;
}

/** `+hhmm`, or `+hhmmss`. */
export function formatOffset(offset: number): string {
  const seconds = Math.abs(offset);
  const text = twoDigits(Math.floor(seconds / 3600)) + twoDigits(Math.floor(seconds / 60) % 60);
  return (offset < 0 ? '-' : '+') + text + (seconds % 60 ? twoDigits(seconds % 60) : '');
}

/** Reads `h`, `h:mm` or `h:mm:ss`, with or without a sign. */
export function parseDuration(text: string): number {
  const [hours, minutes = 0, seconds = 0] = text.replace(/^[+-]/, '').split(':').map(Number);
  return (text.startsWith('-') ? -1 : 1) * (hours * 3600 + minutes * 60 + seconds) + 0;
}

/** Reads `+hh`, `+hhmm` or `+hhmmss`, with or without colons. */
export function parseOffset(text: string): number | undefined {
  const [, hours, minutes = 0, seconds = 0] = /^([+-]\d\d)(?::?(\d\d)(?::?(\d\d))?)?$/.exec(text) ?? [];
  return hours === undefined ? undefined : parseDuration(`${hours}:${minutes}:${seconds}`);
}

/** Guesses offsets until one comes up again, which also settles local times that never occur, or occur twice. */
export function localToUniversal(zone: Zone, local: number): number {
  const guesses: number[] = [];
  let { offset } = zone(local);
  while (!guesses.includes(offset)) {
    guesses.push(offset);
    offset = zone(local - offset).offset;
  }
  return local - offset;
}
