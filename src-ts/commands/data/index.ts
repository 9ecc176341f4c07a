import { installCommands } from '../../runtime/builtin.js';
import type { Interp } from '../../runtime/interp.js';
import { arraySearchCommands } from './array-searches.js';
import { arrayCommands } from './arrays.js';
import { dictScriptCommands } from './dict-scripts.js';
import { dictCommands } from './dicts.js';
import { listCommands } from './lists.js';
import { prefixCommands } from './prefix.js';
import { searchCommands } from './search.js';
import { sortCommands } from './sort.js';
import { stringCommands } from './strings.js';

const TABLES = [
  arrayCommands,
  arraySearchCommands,
  dictCommands,
  dictScriptCommands,
  listCommands,
  prefixCommands,
  searchCommands,
  sortCommands,
  stringCommands,
];

export function installData(interp: Interp): void {
  for (const table of TABLES) installCommands(interp, table);
}
