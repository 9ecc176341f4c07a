import { command, ensemble, MANY, unsafe, type CommandTable } from '../../runtime/builtin.js';
import { getInterp } from '../../runtime/children.js';
import { wrongArgs } from '../../runtime/command.js';
import type { Interp } from '../../runtime/interp.js';
import { ScriptError, toCompletion } from '../../value/errors.js';
import { toKeyword } from '../../value/keyword.js';
import { List } from '../../value/list.js';
import { str, type Value } from '../../value/value.js';
import { librariesIn, librariesOf } from '../binaries/registry.js';
import { loadLibrary } from './load.js';
import { unloadLibrary } from './unload.js';

const LOAD_USAGE = '?-global? ?-lazy? ?--? fileName ?packageName? ?interp?';
const UNLOAD_USAGE = '?-switch ...? fileName ?packageName? ?interp?';

interface Arguments {
  readonly switches: ReadonlySet<string>;
  readonly fileName: string;
  readonly prefix: string;
  readonly target: Interp;
}

/** The last `plainWords` are never taken for switches. */
function parse(interp: Interp, words: Value[], usage: string, known: string[], plainWords: number): Arguments {
  const switches = new Set<string>();
  let at = 1;
  while (at < words.length - plainWords && !switches.has('--') && str(words[at]).startsWith('-'))
    switches.add(toKeyword(words[at++], [...known, '--']));
  const rest = words.slice(at);
  if (rest.length < 1 || rest.length > 3) throw wrongArgs(words, 1, usage);
  const [fileName, prefix = '', path = ''] = rest;
  return { switches, fileName: str(fileName), prefix: str(prefix), target: getInterp(interp, path) };
}

export const loadCommands: CommandTable = {
  load: unsafe(
    command(LOAD_USAGE, 1, MANY, (interp, words) => {
      const { switches, fileName, prefix, target } = parse(interp, words, LOAD_USAGE, ['-global', '-lazy'], 1);
      const binding = { global: switches.has('-global'), lazy: switches.has('-lazy') };
      const result = loadLibrary(interp, { fileName, prefix, ...binding }, target);
      return target === interp ? result : '';
    }),
  ),

  unload: unsafe(
    command(UNLOAD_USAGE, 1, MANY, (interp, words) => {
      const { switches, target, ...names } = parse(interp, words, UNLOAD_USAGE, ['-nocomplain', '-keeplibrary'], 0);
      try {
        const result = unloadLibrary(target, { ...names, keep: switches.has('-keeplibrary') });
        return target === interp ? result : '';
      } catch (thrown) {
        if (switches.has('-nocomplain') && toCompletion(thrown) instanceof ScriptError) return '';
        throw thrown;
      }
    }),
  ),

  info: ensemble('::tcl::info', {
    loaded: command('?interp?', 0, 1, (interp, words) => {
      const libraries = words.length > 1 ? librariesIn(getInterp(interp, words[1])) : librariesOf(interp.host);
      return List.of(libraries.map(({ fileName, prefix }) => List.of([fileName, prefix])));
    }),
    sharedlibextension: command('', 0, 0, (interp) => interp.host.loader.native?.suffix ?? '.wasm'),
  }),
};
