import { installLoading } from '../bridge/loading/index.js';
import { installChannels } from '../commands/channels/index.js';
import { installControl } from '../commands/control/index.js';
import { installData } from '../commands/data/index.js';
import { installFiles } from '../commands/files/index.js';
import { installInterps } from '../commands/interps/index.js';
import { installNumbers } from '../commands/numbers/index.js';
import { installText } from '../commands/text/index.js';
import { installTime } from '../commands/time/index.js';
import { installLibrary } from '../library/index.js';
import { installObjects } from '../oo/index.js';
import { Jit } from '../compiler/jit.js';
import type { Host } from '../runtime/host.js';
import { populate } from '../runtime/interp-lifetime.js';
import { Interp, type Compiler } from '../runtime/interp.js';

/** `auto` compiles hot code; the others force one tier. */
export type Tier = 'auto' | 'compiled' | 'tree';

const HOT_CALLS = 32;
const INSTALLERS = [
  installControl,
  installData,
  installNumbers,
  installText,
  installTime,
  installChannels,
  installFiles,
  installInterps,
  installObjects,
  installLoading,
  installLibrary,
];

/** `onCompile` is called before each compilation. */
export function compilerFor(tier: Tier, onCompile?: () => void): Compiler | undefined {
  return tier === 'tree' ? undefined : new Jit(tier === 'compiled' ? 0 : HOT_CALLS, onCompile);
}

function installAll(interp: Interp): void {
  for (const install of INSTALLERS) install(interp);
}

/** An interpreter with every built-in command. Give it back with `deleteInterp`. */
export function createInterp(host: Host, compiler: Compiler | undefined, safe = false): Interp {
  return populate(new Interp(host, compiler, installAll), safe);
}
