/** TclOO. An interpreter starts with an empty `::oo`, which is filled when something first looks into it. */
import { Ensemble } from '../runtime/ensemble.js';
import type { Interp } from '../runtime/interp.js';
import { ensureNamespace } from '../runtime/namespace.js';
import { bootstrap } from './bootstrap.js';

const VERSION = '1.3';
const PATCH_LEVEL = '1.3.1';

export function installObjects(interp: Interp): void {
  const home = ensureNamespace(interp.globalNamespace, 'oo');
  home.exportPatterns = ['[a-z]*'];
  home.variables.put('version', VERSION);
  home.variables.put('patchlevel', PATCH_LEVEL);
  home.incomplete = true;
  home.owner = { complete: () => void (home.state === 'emptying' || interp.deleted || bootstrap(home)) };

  const info = interp.globalNamespace.commands.get('info')?.implementation;
  if (!(info instanceof Ensemble)) return;
  info.configure({ map: new Map(info.settings.map).set('object', '::oo::InfoObject').set('class', '::oo::InfoClass') });
}
