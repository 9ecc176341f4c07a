import { Exchange } from '../layout.js';
import { Memory, type Pointer } from '../memory.js';
import { Head, type Transport } from './transport.js';

/** What `native/node/addon.cc` exports. */
export interface Addon {
  connect(dispatch: () => void): Pointer;
  call(): void;
  invoke(): void;
  view(address: number, length: number): ArrayBuffer;
}

/** The engine counts a view as memory in use, so windows are kept modest. They overlap, so no field straddles two. */
const WINDOW_SIZE = 2 ** 22;
const OVERLAP = 4096;
const RECENT_WINDOWS = 64;

interface Window {
  readonly base: number;
  readonly view: DataView;
  readonly octets: Uint8Array;
}

/** The whole address space of the process, seen through windows. */
class ProcessMemory extends Memory {
  protected view: DataView = new DataView(new ArrayBuffer(0));
  protected octets: Uint8Array = new Uint8Array(0);
  private base = -Infinity;
  private readonly windows = new Map<number, Window>();
  private readonly recent = new Array<Window | undefined>(RECENT_WINDOWS).fill(undefined);

  constructor(private readonly addon: Addon) {
    super(8);
  }

  bytes(address: Pointer, length: number): Uint8Array {
    if (length === 0) return new Uint8Array(0);
    const start = this.locate(address);
    if (start + length <= this.octets.length) return this.octets.subarray(start, start + length);
    return new Uint8Array(this.addon.view(address, length));
  }

  protected locate(address: number): number {
    const distance = address - this.base;
    return distance >= 0 && distance < WINDOW_SIZE ? distance | 0 : this.move(address);
  }

  private move(address: number): number {
    const number = Math.floor(address / WINDOW_SIZE);
    const base = number * WINDOW_SIZE;
    const place = number & (RECENT_WINDOWS - 1);
    let window = this.recent[place];
    if (window?.base !== base) window = this.recent[place] = this.window(base);
    this.base = base;
    this.view = window.view;
    this.octets = window.octets;
    return (address - base) | 0;
  }

  private window(base: number): Window {
    if (base <= 0) throw new RangeError('a C extension passed a null pointer');
    let window = this.windows.get(base);
    if (window) return window;
    const buffer = this.addon.view(base, WINDOW_SIZE + OVERLAP);
    this.windows.set(base, (window = { base, view: new DataView(buffer), octets: new Uint8Array(buffer) }));
    return window;
  }
}

export class NativeTransport implements Transport {
  readonly memory: Memory;
  readonly trusted = true;
  readonly exchange: Pointer;
  dispatch = (_operation: number): number => 0;
  private readonly views: Head;

  constructor(private readonly addon: Addon) {
    this.memory = new ProcessMemory(addon);
    this.exchange = addon.connect(() => {
      doubles[Exchange.target >> 3] = this.dispatch(ints[Exchange.operation >> 2]);
    });
    const { doubles, ints } = (this.views = new Head(new Uint8Array(addon.view(this.exchange, Exchange.tail))));
  }

  head(): Head {
    return this.views;
  }

  invoke(): number {
    this.addon.invoke();
    return this.views.ints[Exchange.returned >> 2];
  }

  callInt(target: Pointer, a = 0, b = 0, c = 0, d = 0, e = 0, f = 0, g = 0, h = 0, i = 0, j = 0): number {
    const { doubles: slots, ints } = this.views;
    slots[0] = a;
    slots[1] = b;
    slots[2] = c;
    slots[3] = d;
    slots[4] = e;
    slots[5] = f;
    slots[6] = g;
    slots[7] = h;
    slots[8] = i;
    slots[9] = j;
    slots[Exchange.target / 8] = target;
    this.addon.call();
    return ints[Exchange.returned >> 2];
  }

  callPointer(target: Pointer, ...args: number[]): Pointer {
    const low = this.callInt(target, ...args);
    return (this.views.ints[(Exchange.returned >> 2) + 1] * 2 ** 32 + (low >>> 0)) as Pointer;
  }
}
