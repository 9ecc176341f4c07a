import { installCommands } from '../../runtime/builtin.js';
import type { Interp } from '../../runtime/interp.js';
import { arraySearchCommands } from './array-searches.js';
import { arrayCommands } from './arrays.js';
import { binaryEncodingCommands } from './binary/encodings.js';
import { binaryFormatCommands } from './binary/format.js';
import { binaryScanCommands } from './binary/scan.js';
import { dictScriptCommands } from './dict-scripts.js';
import { dictCommands } from './dicts.js';
import { listCommands } from './lists.js';
import { prefixCommands } from './prefix.js';
import { representationCommands } from './representation.js';
import { sequenceCommands } from './sequences.js';
import { searchCommands } from './search.js';
import { sortCommands } from './sort.js';
import { stringCommands } from './strings.js';

const TABLES = [
  arrayCommands,
  arraySearchCommands,
  binaryFormatCommands,
  binaryScanCommands,
  binaryEncodingCommands,
  dictCommands,
  dictScriptCommands,
  listCommands,
  prefixCommands,
  representationCommands,
  searchCommands,
  sequenceCommands,
  sortCommands,
  stringCommands,
];

export function installData(interp: Interp): void {
  for (const table of TABLES) installCommands(interp, table);
}
