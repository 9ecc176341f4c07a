/** The `env` array. The host holds the truth, since other interpreters and JavaScript change it too. */
import type { Interp } from '../runtime/interp.js';
import { addVarTrace, type VarTrace } from '../runtime/var-traces.js';
import { cellIn, Var, type ArrayTable } from '../runtime/var.js';
import { str } from '../value/value.js';

/** Changes an element without running its traces, and without breaking links to it. */
function mirror(elements: ArrayTable, name: string, value: string | undefined): void {
  const entry = elements.get(name);
  if (!(entry instanceof Var)) return elements.put(name, value);
  entry.value = value;
  if (!entry.tracing) entry.release();
}

function mirrorAll(elements: ArrayTable, env: Interp['host']['env']): void {
  const current = new Map(Object.entries(env));
  for (const name of elements.keys()) if (!current.has(name)) mirror(elements, name, undefined);
  for (const [name, value] of current) mirror(elements, name, value);
}

export function installEnvironment(interp: Interp): void {
  const { env } = interp.host;
  const array = cellIn(interp.globalNamespace.variables, 'env');
  const elements = array.makeArray();
  const fire: VarTrace['fire'] = (_interp, _array, name, operation) => {
    if (operation === 'array') return mirrorAll(elements, env);
    if (name === undefined) return;
    if (operation === 'read') return mirror(elements, name, Object.hasOwn(env, name) ? env[name] : undefined);
    const { value } = cellIn(elements, name);
    if (operation === 'unset') Reflect.deleteProperty(env, name);
    else if (value !== undefined) env[name] = str(value);
  };
  mirrorAll(elements, env);
  addVarTrace(array, { operations: ['array', 'read', 'write', 'unset'], fire });
}
