/**
 * Looks inside a shared library before the system does. The dynamic linker crashes on a truncated file, and reports
 * one for another processor as missing.
 */
const MAGIC = [0x7f, 0x45, 0x4c, 0x46];
const HEADER_SIZE = 64;
const SEGMENT_SIZE = 56;
const SECTION_SIZE = 64;
const SYMBOL_SIZE = 24;
const PT_LOAD = 1;
const SHT_DYNSYM = 11;

/** By `e_machine`, in the spelling of `process.arch`. */
const PROCESSORS = new Map([
  [3, 'ia32'],
  [8, 'mips'],
  [20, 'ppc'],
  [21, 'ppc64'],
  [22, 's390x'],
  [40, 'arm'],
  [62, 'x64'],
  [183, 'arm64'],
  [243, 'riscv64'],
  [258, 'loong64'],
]);

export function startsWith(bytes: Uint8Array, magic: readonly number[]): boolean {
  return magic.every((byte, i) => bytes[i] === byte);
}

export class ElfFile {
  private readonly view: DataView;

  private constructor(private readonly bytes: Uint8Array) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  static from(bytes: Uint8Array): ElfFile | undefined {
    return startsWith(bytes, MAGIC) ? new ElfFile(bytes) : undefined;
  }

  /** Why the file cannot be loaded on a 64-bit, little-endian `processor`, if it cannot. */
  problem(processor: string): string | undefined {
    const { bytes } = this;
    const truncated = `the file is truncated: it ends after ${bytes.length} bytes`;
    if (bytes.length < HEADER_SIZE) return truncated;
    const [is64Bit, isLittleEndian] = [bytes[4] === 2, bytes[5] === 1];
    const machine = this.view.getUint16(18, isLittleEndian);
    const target = PROCESSORS.get(machine) ?? `machine ${machine}`;
    if (target !== processor || !is64Bit || !isLittleEndian) {
      const details = `${is64Bit ? 64 : 32}-bit ${isLittleEndian ? '' : 'big-endian '}${target}`;
      return `it was built for another architecture (${details}), and this is ${processor}`;
    }
    const segments = this.table(32, 56, SEGMENT_SIZE);
    const isCut = (at: number): boolean => this.u32(at) === PT_LOAD && !this.holds(this.u64(at + 8), this.u64(at + 32));
    return segments === undefined || segments.some(isCut) ? truncated : undefined;
  }

  /** The symbols that it defines for others, or none if its section table has been stripped. */
  exportedNames(): string[] {
    const sections = this.table(40, 60, SECTION_SIZE) ?? [];
    const symbols = sections.find((at) => this.u32(at + 4) === SHT_DYNSYM);
    const strings = symbols === undefined ? undefined : sections.at(this.u32(symbols + 40));
    if (symbols === undefined || strings === undefined) return [];
    const [start, size, text] = [this.u64(symbols + 24), this.u64(symbols + 32), this.u64(strings + 24)];
    const names: string[] = [];
    for (let at = start; at < start + size && this.holds(at, SYMBOL_SIZE); at += SYMBOL_SIZE) {
      const name = text + this.u32(at);
      const isDefined = this.view.getUint16(at + 6, true) !== 0;
      if (isDefined) names.push(new TextDecoder().decode(this.bytes.subarray(name, this.bytes.indexOf(0, name))));
    }
    return names;
  }

  /** The offsets of a table's entries, given where the header has its position and its length. */
  private table(positionAt: number, countAt: number, entrySize: number): number[] | undefined {
    const [start, length] = [this.u64(positionAt), this.view.getUint16(countAt, true)];
    return this.holds(start, length * entrySize) ? Array.from({ length }, (_, i) => start + i * entrySize) : undefined;
  }

  private holds(start: number, size: number): boolean {
    return start + size <= this.bytes.length;
  }

  private u32(at: number): number {
    return this.view.getUint32(at, true);
  }

  private u64(at: number): number {
    return this.u32(at) + this.u32(at + 4) * 2 ** 32;
  }
}
