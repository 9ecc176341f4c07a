/** Zones from the JavaScript engine's own data, for hosts that have no zone files. */
import { formatOffset, parseOffset, type Zone } from './zone.js';

const MAX_DATE_MILLISECONDS = 8.64e15;

function namer(timeZone: string | undefined, timeZoneName: 'short' | 'longOffset'): (time: number) => string {
  const format = new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName });
  return (time) => {
    const date = Math.max(Math.min(time * 1000, MAX_DATE_MILLISECONDS), -MAX_DATE_MILLISECONDS);
    return format.formatToParts(date).find(({ type }) => type === 'timeZoneName')?.value ?? '';
  };
}

/** Without a name, the host's own zone. Undefined if the engine does not know the name. */
export function intlZone(name?: string): Zone | undefined {
  try {
    const [offsetAt, nameAt] = [namer(name, 'longOffset'), namer(name, 'short')];
    return (time) => {
      const offset = parseOffset(offsetAt(time).slice('GMT'.length).replace('\u2212', '-')) ?? 0;
      const abbreviation = nameAt(time);
      return { offset, name: /\d/.test(abbreviation) ? formatOffset(offset) : abbreviation };
    };
  } catch (thrown) {
    if (thrown instanceof RangeError) return undefined;
    throw thrown;
  }
}
