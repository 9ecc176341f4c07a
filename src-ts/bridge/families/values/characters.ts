import { characterClasses, lowerCode, titleCode, upperCode } from '../../../value/characters.js';
import type { ApiFamily } from '../../bridge.js';

/** In the order of the enums in `native/shim/values/characters.c`. */
const CLASSES = [
  'alpha',
  'control',
  'digit',
  'graph',
  'lower',
  'print',
  'punct',
  'space',
  'upper',
  'wordchar',
] as const;
const CASES = [lowerCode, titleCode, upperCode];

export const characterApi = {
  Bridge_CharIs: (_bridge, code, kind) => Number(characterClasses[CLASSES[kind]].has(code & 0xffff)),
  Bridge_CharCase: (_bridge, code, wanted) => CASES[wanted](code & 0xffff),
} satisfies ApiFamily;
