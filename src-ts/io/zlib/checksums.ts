const ADLER_MODULUS = 65521;
/** The sums stay below 2^31 for this many bytes. */
const ADLER_RUN = 3800;
const CRC_POLYNOMIAL = 0xedb88320;

let crcTable: Int32Array | undefined;

export function adler32(data: Uint8Array, start = 1): number {
  let low = start & 0xffff;
  let high = start >>> 16;
  for (let i = 0; i < data.length;) {
    for (const end = Math.min(i + ADLER_RUN, data.length); i < end; i++) high += low += data[i];
    low %= ADLER_MODULUS;
    high %= ADLER_MODULUS;
  }
  return high * 0x10000 + low;
}

export function crc32(data: Uint8Array, start = 0): number {
  const table = (crcTable ??= Int32Array.from({ length: 256 }, (_, byte) => {
    let remainder = byte;
    for (let bit = 0; bit < 8; bit++) remainder = (remainder >>> 1) ^ (remainder & 1 ? CRC_POLYNOMIAL : 0);
    return remainder;
  }));
  let crc = ~start;
  for (let i = 0; i < data.length; i++) crc = (crc >>> 8) ^ table[(crc ^ data[i]) & 0xff];
  return ~crc >>> 0;
}
