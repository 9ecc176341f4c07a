/** Code that reads and writes variables. The fast paths are written out, so that each has its own type feedback. */
import type { Atom, Emitter } from './emitter.js';
import type { NamedVariable } from './named-variable.js';

/** A scalar, or an array element whose index, a string, has been computed. */
export interface Place {
  readonly variable: NamedVariable;
  readonly index?: Atom;
}

function slotsOf({ storage }: NamedVariable): string {
  return storage === 'local' || storage === 'borrowed' ? 's' : 'g';
}

export function slotOf(variable: NamedVariable): string {
  return variable.storage === 'register' ? `v${variable.slot}` : `${slotsOf(variable)}[${variable.slot}]`;
}

function isCell(variable: NamedVariable, entry: Atom): string {
  return variable.storage === 'local' ? `${entry} instanceof Var` : `${entry} !== undefined`;
}

/** A call of one of the slow paths of `NamedVariable`. */
export function slowly(
  out: Emitter,
  { variable, index }: Place,
  method: keyof NamedVariable,
  ...operands: string[]
): string {
  const all = [slotsOf(variable), ...operands, ...(index === undefined ? [] : [index])];
  return `${out.constant(variable)}.${method}(${all.join(', ')})`;
}

/** The value of a plain scalar, or `undefined`. It has no effects, and the value must not be kept. */
export function peek(out: Emitter, variable: NamedVariable): Atom {
  const t = out.temporary(slotOf(variable));
  if (variable.storage === 'register') return t;
  out.emit(`if (${isCell(variable, t)}) ${t} = ${t}.flags === 0 ? ${t}.value : undefined;`);
  return t;
}

/** A `transient` value is used at once and not kept, so its variable may go on updating it in place. */
export function read(out: Emitter, place: Place, transient = false): Atom {
  const { variable, index } = place;
  let t: Atom;
  if (variable.storage === 'register') {
    if (!transient) out.emit(`x${variable.slot} = undefined;`);
    return out.temporary(`${slotOf(variable)} ?? noSuchVariable(${out.literal(variable.name)})`);
  }
  if (index !== undefined) {
    t = out.temporary(`elementsOf(${slotOf(variable)})?.get(${index})`);
    out.emit(`if (${t} instanceof Var) ${t} = undefined;`);
  } else if (transient) {
    t = peek(out, variable);
  } else {
    t = out.temporary(slotOf(variable));
    out.emit(
      `if (${isCell(variable, t)}) { ${t}.exclusive = false; ${t} = ${t}.flags === 0 ? ${t}.value : undefined; }`,
    );
  }
  out.emit(`if (${t} === undefined) ${t} = ${slowly(out, place, 'load')};`);
  return t;
}

/** `result`, if given, receives the value that the variable has after its traces. */
export function write(out: Emitter, place: Place, value: Atom, result?: Atom): void {
  const { variable, index } = place;
  const slot = slotOf(variable);
  if (variable.storage === 'register') return out.emit(`${result ? `${result} = ` : ''}${slot} = ${value};`);
  const slow = `${result ? `${result} = ` : ''}${slowly(out, place, 'store', value)};`;
  const t = out.temporary(index === undefined ? slot : `elementsOf(${slot})`);
  if (result) out.emit(`${result} = ${value};`);
  if (index !== undefined) {
    out.emit(
      `if (${t} !== undefined && !(${t}.get(${index}) instanceof Var)) ${t}.set(${index}, ${value}); else ${slow}`,
    );
    return;
  }
  const store = `{ ${t}.value = ${value}; ${t}.exclusive = false; }`;
  if (variable.storage === 'local') {
    out.emit(`if (!(${t} instanceof Var)) ${slot} = ${value}; else if (${t}.flags === 0) ${store} else ${slow}`);
  } else out.emit(`if (${t} !== undefined && ${t}.flags === 0) ${store} else ${slow}`);
}

/**
 * Replaces the value of an untraced variable by `change(current)`, wherever `applies(current)`.
 * Otherwise `slow` does the whole job. `current` is `undefined` for a variable or element without a value.
 */
export function update(
  out: Emitter,
  { variable, index }: Place,
  result: Atom,
  applies: (current: Atom) => string,
  change: (current: Atom) => string,
  slow: string,
): void {
  const slot = slotOf(variable);
  const holder = out.temporary(index === undefined ? slot : `elementsOf(${slot})`);
  const current = out.temporary();
  const changed = `(${result} = ${change(current)})`;
  if (index !== undefined) {
    const plain = `${holder} !== undefined && !((${current} = ${holder}.get(${index}) ?? ${slot}.elements.fallback) instanceof Var)`;
    out.emit(`if (${plain} && ${applies(current)}) ${holder}.set(${index}, ${changed});`);
  } else if (variable.storage === 'register') {
    out.emit(`if (${current} = ${holder}, ${applies(current)}) ${slot} = ${changed};`);
  } else {
    if (variable.storage === 'local') {
      out.emit(
        `if (!(${holder} instanceof Var) && (${current} = ${holder}, ${applies(current)})) ${slot} = ${changed}; else`,
      );
    }
    out.emit(
      `if (${isCell(variable, holder)} && ${holder}.flags === 0 && (${current} = ${holder}.value, ${applies(current)}))`,
    );
    out.emit(`{ ${holder}.value = ${changed}; ${holder}.exclusive = false; }`);
  }
  out.emit(`else ${result} = ${slow};`);
}

/** The variable's list or dictionary, made safe to update in place; or `undefined` if it cannot be. */
export function own(out: Emitter, variable: NamedVariable, kind: 'List' | 'Dict'): Atom {
  const slot = slotOf(variable);
  if (variable.storage !== 'register') {
    return out.temporary(`exclusive${kind}(${slot}) ?? ${slowly(out, { variable }, `own${kind}`)}`);
  }
  const owned = `x${variable.slot}`;
  const fork = `${slot} === undefined ? undefined : (${slot} = ${owned} = fork${kind}(${slot}))`;
  return out.temporary(`${owned} instanceof ${kind} && ${owned} === ${slot} ? ${owned} : ${fork}`);
}
