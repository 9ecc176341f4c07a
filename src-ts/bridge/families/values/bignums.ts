/** Big integers. A `Tcl_Obj` holds one as its string, and libtommath's `mp_int` as digits of 28 bits. */
import { integerOverflow, normalize, notANumber, toDouble, toInteger } from '../../../value/number.js';
import type { ApiFamily, Bridge } from '../../bridge.js';
import type { Pointer } from '../../memory.js';

const MP_INT = { used: 0, capacity: 4, sign: 8 } as const;
const HEX_PER_DIGIT = 7;
const MIN_CAPACITY = 4;

const digitsAt = ({ memory }: Bridge): number => (memory.pointerSize === 8 ? 16 : 12);

export function readBignum(bridge: Bridge, big: Pointer): bigint {
  const { memory } = bridge;
  const digits = memory.pointer(big, digitsAt(bridge));
  let hex = '0x0';
  for (let i = memory.int(big, MP_INT.used) - 1; i >= 0; i--) {
    hex += (memory.int(digits, i * 4) & 0xfffffff).toString(16).padStart(HEX_PER_DIGIT, '0');
  }
  return memory.int(big, MP_INT.sign) === 0 ? BigInt(hex) : -BigInt(hex);
}

/** `big` holds no digits yet. */
function initBignum(bridge: Bridge, big: Pointer, value: bigint): void {
  const { memory, shim } = bridge;
  const hex = value === 0n ? '' : (value < 0n ? -value : value).toString(16);
  const used = Math.ceil(hex.length / HEX_PER_DIGIT);
  const capacity = Math.max(used, MIN_CAPACITY);
  const digits = shim.Tcl_Alloc(capacity * 4);
  for (let i = 0, end = hex.length; i < capacity; i++, end -= HEX_PER_DIGIT) {
    memory.setInt(digits, i * 4, i < used ? parseInt(hex.substring(end - HEX_PER_DIGIT, end), 16) : 0);
  }
  memory.setInt(big, MP_INT.used, used);
  memory.setInt(big, MP_INT.capacity, capacity);
  memory.setInt(big, MP_INT.sign, value < 0n ? 1 : 0);
  memory.setPointer(big, digitsAt(bridge), digits);
}

export function setBignum(bridge: Bridge, big: Pointer, value: bigint): void {
  bridge.shim.Tcl_Free(bridge.memory.pointer(big, digitsAt(bridge)));
  initBignum(bridge, big, value);
}

export const bignumApi = {
  Bridge_BignumToDouble: ({ values }, obj) => toDouble(values.textOf(obj)),
  Bridge_BignumToObj: (bridge, big) => bridge.values.create(normalize(readBignum(bridge, big))),
  Tcl_GetBignumFromObj(bridge, _interp, obj, big) {
    initBignum(bridge, big, BigInt(toInteger(bridge.values.read(obj))));
    return 0;
  },
  Tcl_InitBignumFromDouble(bridge, _interp, value, big) {
    if (!Number.isFinite(value)) throw Number.isNaN(value) ? notANumber() : integerOverflow();
    initBignum(bridge, big, BigInt(Math.trunc(value)));
    return 0;
  },
} satisfies ApiFamily;
