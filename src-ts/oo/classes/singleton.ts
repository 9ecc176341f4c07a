/** The methods of `oo::singleton`, and of the class that it mixes into each instance. */
import { MANY } from '../../runtime/builtin.js';
import { ScriptError } from '../../value/errors.js';
import type { OoClass } from '../definitions.js';
import { runNext } from '../dispatch.js';
import { setMixins } from '../editing.js';
import { getObject } from '../lookup.js';
import { method, type CoreMethod, type MethodTable } from '../methods/core.js';
import type { OoObject } from '../object.js';

function refusal(usage: string, count: number, verb: string): CoreMethod {
  return method(usage, count, count, () => {
    throw new ScriptError(`may not ${verb} a singleton object`, 'TCL OO SINGLETON');
  });
}

export function singletonInstanceMethods(): MethodTable {
  return { destroy: refusal('', 0, 'destroy'), '<cloned>': refusal('originObject', 1, 'clone') };
}

export function singletonMethods(guard: OoClass): MethodTable {
  const instances = new WeakMap<OoObject, OoObject>();
  return {
    new: method('', 0, MANY, function* (object, link, words, skip) {
      const known = instances.get(object);
      if (known?.state === 'alive') return known.name;
      const instance = getObject(object.interp, yield runNext(object, link, words, skip));
      const own = instance.customise();
      setMixins(own, [guard, ...own.mixins]);
      instances.set(object, instance);
      return instance.name;
    }),
  };
}
