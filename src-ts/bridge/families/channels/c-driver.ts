/** A channel driver that is written in C. The calls into it are in native/shim/channels/drivers.c. */
import type { Layer } from '../../../io/channels/layer.js';
import { PosixError } from '../../../io/posix.js';
import {
  READABLE,
  WOULD_BLOCK,
  WRITABLE,
  type ChannelDriver,
  type DriverOptions,
  type SeekOrigin,
} from '../../../runtime/channel-driver.js';
import type { Interp } from '../../../runtime/interp.js';
import { toStrings } from '../../../value/containers.js';
import { OK, type Completion } from '../../../value/errors.js';
import { str } from '../../../value/value.js';
import type { Bridge } from '../../bridge.js';
import { NULL, type Pointer } from '../../memory.js';
import { storeBytes, withBlock } from '../support/buffers.js';
import { callFor, withErrorPlace } from '../support/callbacks.js';
import { errnoError } from '../support/errno.js';
import { takeChannelError } from './errors.js';
import { bindRecord } from './records.js';

/** Mirrored in drivers.c. */
const [CAN_SEEK, CAN_TRUNCATE, CAN_HALF_CLOSE, CAN_GET_OPTIONS, CAN_SET_OPTIONS] = [1, 2, 4, 8, 16];
const WIDE_SIZE = 8;

/** In the order of `SEEK_SET`, `SEEK_CUR` and `SEEK_END`. */
export const SEEK_ORIGINS: readonly SeekOrigin[] = ['start', 'current', 'end'];
export const [THREAD_INSERT, THREAD_REMOVE] = [0, 1];

export class CDriver implements ChannelDriver {
  readonly type: string;
  readonly chunked = true;
  readonly seek: ChannelDriver['seek'];
  readonly truncate: ChannelDriver['truncate'];
  readonly closeDirection: ChannelDriver['closeDirection'];
  readonly options: DriverOptions;
  /** Undefined while the channel is being made, when C is not ready to be called, and once it has closed. */
  private layer: Layer | undefined = undefined;
  private record = NULL;

  constructor(
    private readonly bridge: Bridge,
    private readonly owner: Interp,
    private readonly channelType: Pointer,
  ) {
    const abilities = bridge.shim.Bridge_DriverAbilities(channelType);
    this.type = bridge.memory.optionalString(bridge.memory.pointer(channelType)) ?? '';
    if (abilities & CAN_SEEK) this.seek = this.moveTo;
    if (abilities & CAN_TRUNCATE) this.truncate = this.cutAt;
    if (abilities & CAN_HALF_CLOSE) this.closeDirection = this.closeSide;
    this.options = {
      names: [],
      all: () => (abilities & CAN_GET_OPTIONS ? toStrings(this.getOption(undefined)) : []),
      get: (name) => (abilities & CAN_GET_OPTIONS ? this.getOption(name) : undefined),
      set: (name, value) => (abilities & CAN_SET_OPTIONS) !== 0 && this.setOption(name, value),
    };
  }

  /** Returns the `Tcl_Channel`. */
  start(layer: Layer, instance: Pointer): Pointer {
    const { bridge } = this;
    this.record = bridge.values.withString(layer.channel.name, (name) =>
      bridge.shim.Bridge_NewDriverChannel(name, this.channelType, instance),
    );
    this.layer = layer;
    bindRecord(bridge, layer, this.record);
    bridge.shim.Bridge_DriverThreadAction(this.record, THREAD_INSERT);
    return this.record;
  }

  read(into: Uint8Array): number {
    return withBlock(this.bridge, into.length, (block) => {
      const count = this.transfer(READABLE, block, into.length);
      if (count > 0) into.set(this.bridge.memory.bytes(block, count));
      return count;
    });
  }

  write(data: Uint8Array): number {
    const count = withBlock(this.bridge, data.length, (block) =>
      this.transfer(WRITABLE, block, storeBytes(this.bridge, block, data)),
    );
    return count === 0 && this.layer?.channel.blocking === false ? WOULD_BLOCK : count;
  }

  setBlocking(blocking: boolean): void {
    if (this.layer) this.check(this.call((shim) => shim.Bridge_DriverSetBlocking(this.record, Number(blocking))));
  }

  close(): void {
    try {
      this.closeSide(0);
    } finally {
      this.layer = undefined;
    }
  }

  descriptor(direction: number): number | undefined {
    const below = this.layer?.below;
    if (below || !this.layer || !this.bridge.transport.trusted) return below?.descriptor(direction);
    const fd = this.call((shim) => shim.Bridge_DriverDescriptor(this.record, direction));
    return fd < 0 ? undefined : fd;
  }

  /** The driver answers with `Tcl_NotifyChannel`. */
  watch(mask: number): void {
    if (this.layer) this.call((shim) => shim.Bridge_DriverWatch(this.record, mask));
  }

  filterEvents(ready: number): number {
    return this.layer ? this.call((shim) => shim.Bridge_DriverFilterEvents(this.record, ready)) : ready;
  }

  private call<Result>(action: (shim: Bridge['shim']) => Result): Result {
    if (!this.layer) throw new PosixError('EBADF');
    return callFor(this.bridge, this.owner, () => action(this.bridge.shim));
  }

  private callWithInterp<Result>(action: (interp: Pointer) => Result): [Result, Completion | undefined] {
    if (!this.layer) throw new PosixError('EBADF');
    return withErrorPlace(this.bridge, this.owner, action);
  }

  /** `result` is a negated errno if the call failed. */
  private check(result: number, stated?: Completion): void {
    if (result >= 0) return;
    throw (this.layer && takeChannelError(this.layer.channel)) ?? stated ?? errnoError(this.bridge, -result);
  }

  private transfer(direction: number, block: Pointer, length: number): number {
    const count = this.call((shim) => shim.Bridge_DriverTransfer(this.record, direction, block, length));
    if (count < 0 && ['EAGAIN', 'EWOULDBLOCK'].includes(errnoError(this.bridge, -count).errno)) return WOULD_BLOCK;
    this.check(count);
    return count;
  }

  /** Returns what `call` leaves in place of the offset. */
  private withOffset(offset: number, call: (shim: Bridge['shim'], place: Pointer) => number): number {
    const { memory } = this.bridge;
    return withBlock(this.bridge, WIDE_SIZE, (place) => {
      memory.setWide(place, 0, offset);
      this.check(this.call((shim) => call(shim, place)));
      return memory.wide(place);
    });
  }

  private moveTo(offset: number, origin: SeekOrigin): number {
    return this.withOffset(offset, (shim, place) =>
      shim.Bridge_DriverSeek(this.record, place, SEEK_ORIGINS.indexOf(origin)),
    );
  }

  private cutAt(length: number): void {
    this.withOffset(length, (shim, place) => shim.Bridge_DriverTruncate(this.record, place));
  }

  private closeSide(direction: number): void {
    const { bridge } = this;
    let left: Completion | undefined;
    const [result, stated] = this.callWithInterp((interp) => {
      const code = bridge.shim.Bridge_DriverClose(this.record, interp, direction);
      const guest = bridge.findGuest(interp);
      left = guest && takeChannelError(guest.interp);
      return code;
    });
    if (left) throw left;
    this.check(result, stated);
  }

  private getOption(name: string | undefined): string {
    const { values, shim } = this.bridge;
    const [value, stated] = this.callWithInterp((interp) =>
      values.withString(name, (text) => shim.Bridge_DriverGetOption(this.record, interp, text)),
    );
    if (value === NULL) throw stated ?? errnoError(this.bridge);
    return str(values.consume(value));
  }

  private setOption(name: string, value: string): true {
    const { values, shim } = this.bridge;
    const [code, stated] = this.callWithInterp((interp) =>
      values.withString(name, (nameText) =>
        values.withString(value, (text) => shim.Bridge_DriverSetOption(this.record, interp, nameText, text)),
      ),
    );
    if (code !== OK) throw stated ?? errnoError(this.bridge);
    return true;
  }
}
