/** Reads the files of the time zone database, whose format RFC 8536 describes. */
import { fromCharCodes } from '../../../value/bytes.js';
import { parsePosixZone } from './posix.js';
import type { Period, Zone } from './zone.js';

const HEADER_SIZE = 44;
const TYPE_SIZE = 6;

interface Block {
  readonly times: readonly number[];
  /** What holds before the first of `times`, and from each of them on. */
  readonly periods: readonly Period[];
  readonly end: number;
}

function readBlock(data: Uint8Array, header: number, timeSize: number): Block {
  const view = new DataView(data.buffer, data.byteOffset, data.length);
  const [utCount, standardCount, leapCount, timeCount, typeCount, nameSize] = [20, 24, 28, 32, 36, 40].map((offset) =>
    view.getUint32(header + offset),
  );
  const timesAt = header + HEADER_SIZE;
  const indicesAt = timesAt + timeCount * timeSize;
  const typesAt = indicesAt + timeCount;
  const namesAt = typesAt + typeCount * TYPE_SIZE;
  const periodOf = (type: number): Period => {
    const name = namesAt + view.getUint8(typesAt + type * TYPE_SIZE + 5);
    return {
      offset: view.getInt32(typesAt + type * TYPE_SIZE),
      name: fromCharCodes(data.subarray(name, data.indexOf(0, name))),
    };
  };
  const times: number[] = [];
  const periods = [periodOf(0)];
  for (let i = 0; i < timeCount; i++) {
    times.push(timeSize === 4 ? view.getInt32(timesAt + i * 4) : Number(view.getBigInt64(timesAt + i * 8)));
    periods.push(periodOf(view.getUint8(indicesAt + i)));
  }
  return { times, periods, end: namesAt + nameSize + leapCount * (timeSize + 4) + standardCount + utCount };
}

function zoneOf({ times, periods }: Block, future: Zone | undefined): Zone {
  return (time) => {
    let passed = 0;
    for (let high = times.length; passed < high;) {
      const middle = (passed + high) >> 1;
      if (times[middle] <= time) passed = middle + 1;
      else high = middle;
    }
    return future && passed === times.length ? future(time) : periods[passed];
  };
}

/** Undefined if `data` is not a whole zone file. */
export function parseZoneinfo(data: Uint8Array): Zone | undefined {
  if (fromCharCodes(data.subarray(0, 4)) !== 'TZif') return undefined;
  try {
    const narrow = readBlock(data, 0, 4);
    if (data[4] === 0) return zoneOf(narrow, undefined);
    const wide = readBlock(data, narrow.end, 8);
    return zoneOf(wide, parsePosixZone(fromCharCodes(data.subarray(wide.end)).trim()));
  } catch (thrown) {
    if (thrown instanceof RangeError) return undefined;
    throw thrown;
  }
}
