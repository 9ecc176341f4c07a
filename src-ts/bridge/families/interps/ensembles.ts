/** The functions of the Ensemble manual page. */
import { findCommand } from '../../../runtime/command-site.js';
import { Ensemble, ensembleOf, getEnsemble, type EnsembleSettings } from '../../../runtime/ensemble.js';
import { ensureQualifier, tailOf } from '../../../runtime/namespace.js';
import { toArray, toDict, toStrings } from '../../../value/containers.js';
import { Dict } from '../../../value/dict.js';
import { OK, ScriptError } from '../../../value/errors.js';
import { List } from '../../../value/list.js';
import { fromBoolean, str, type Value } from '../../../value/value.js';
import type { ApiFamily, Bridge } from '../../bridge.js';
import { NULL, type Pointer } from '../../memory.js';
import { commandAt, tokensOf } from './command-tokens.js';
import { LEAVE_ERR_MSG } from './flags.js';
import { namespaceAt, namespacesOf } from './namespace-handles.js';

const ENSEMBLE_PREFIX = 0x2;

type Property = Exclude<keyof EnsembleSettings, 'prefixes'>;
type Accessor = (bridge: Bridge, interp: Pointer, token: Pointer, argument: Pointer) => number;

/** The value that each setting was made from or last shown as, so that C gets the same object each time. */
const shownAs = new WeakMap<object, Value>();

function ensembleAt(bridge: Bridge, token: Pointer): Ensemble {
  const { implementation } = commandAt(bridge, token);
  if (implementation instanceof Ensemble) return implementation;
  throw new ScriptError('command is not an ensemble', 'TCL ENSEMBLE NOT_ENSEMBLE');
}

function parseMap(value: Value): Map<string, Value> {
  const map = new Map(toDict(value).entries());
  for (const target of map.values()) {
    if (str(toArray(target).at(0) ?? '').startsWith('::')) continue;
    throw new ScriptError('ensemble target is not a fully-qualified command', 'TCL ENSEMBLE UNQUALIFIED_TARGET');
  }
  return map;
}

const sizeOf = (setting: EnsembleSettings[Property]): number => ('size' in setting ? setting.size : setting.length);

function setter<Name extends Property>(name: Name, parse: (value: Value) => EnsembleSettings[Name]): Accessor {
  return (bridge, _interp, token, obj) => {
    const ensemble = ensembleAt(bridge, token);
    const value = bridge.values.readOptional(obj) ?? '';
    const setting = parse(value);
    ensemble.configure({ [name]: setting });
    if (sizeOf(setting) === 0) return OK;
    shownAs.set(setting, value);
    bridge.loans.lend(`ensemble ${token} ${name}`, value, obj);
    return OK;
  };
}

function getter(name: Property): Accessor {
  return (bridge, _interp, token, objOut) => {
    const setting = ensembleAt(bridge, token).settings[name];
    const value = shownAs.get(setting) ?? ('size' in setting ? Dict.of(setting) : List.of([...setting]));
    shownAs.set(setting, value);
    bridge.memory.setPointer(
      objOut,
      0,
      sizeOf(setting) === 0 ? NULL : bridge.loans.lend(`ensemble ${token} ${name}`, value),
    );
    return OK;
  };
}

export const ensembleApi = {
  Tcl_CreateEnsemble(bridge, interp, namePointer, namespacePointer, flags) {
    const name = bridge.memory.string(namePointer);
    const namespace = namespaceAt(bridge, interp, namespacePointer);
    const ensemble = Ensemble.create(namespace, ensureQualifier(namespace, name), tailOf(name));
    ensemble.configure({ prefixes: (flags & ENSEMBLE_PREFIX) !== 0 });
    return tokensOf(bridge).tokenOf(ensemble.command);
  },

  Tcl_FindEnsemble(bridge, pointer, obj, flags) {
    const { interp } = bridge.guest(pointer);
    const name = bridge.values.readText(obj);
    const ensemble = flags & LEAVE_ERR_MSG ? getEnsemble(interp, name) : ensembleOf(findCommand(interp, name));
    return tokensOf(bridge).tokenOf(ensemble?.command);
  },

  Tcl_IsEnsemble: (bridge, token) => fromBoolean(ensembleOf(commandAt(bridge, token)) !== undefined),

  Tcl_SetEnsembleMappingDict: setter('map', parseMap),
  Tcl_SetEnsembleParameterList: setter('parameters', toStrings),
  Tcl_SetEnsembleSubcommandList: setter('subcommands', toStrings),
  Tcl_SetEnsembleUnknownHandler: setter('unknown', (value) => [...toArray(value)]),
  Tcl_GetEnsembleMappingDict: getter('map'),
  Tcl_GetEnsembleParameterList: getter('parameters'),
  Tcl_GetEnsembleSubcommandList: getter('subcommands'),
  Tcl_GetEnsembleUnknownHandler: getter('unknown'),

  Tcl_SetEnsembleFlags(bridge, _interp, token, flags) {
    ensembleAt(bridge, token).configure({ prefixes: (flags & ENSEMBLE_PREFIX) !== 0 });
    return OK;
  },

  Tcl_GetEnsembleFlags(bridge, _interp, token, flagsOut) {
    bridge.memory.setInt(flagsOut, 0, ensembleAt(bridge, token).settings.prefixes ? ENSEMBLE_PREFIX : 0);
    return OK;
  },

  Tcl_GetEnsembleNamespace(bridge, _interp, token, namespaceOut) {
    bridge.memory.setPointer(namespaceOut, 0, namespacesOf(bridge).pointerTo(ensembleAt(bridge, token).namespace));
    return OK;
  },
} satisfies ApiFamily;
