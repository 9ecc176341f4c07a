/** Code that reads and writes variables. The likely case is written out, and `NamedVariable` has the rest. */
import type { Atom, Emitter } from './emitter.js';
import type { NamedVariable } from './named-variable.js';

/** A scalar, or an array element whose index, a `Key`, has been computed. */
export interface Place {
  readonly variable: NamedVariable;
  readonly index?: Atom;
}

export function slotsOf({ storage, slot }: NamedVariable): string {
  if (storage === 'held') return `[c${slot}]`;
  return storage === 'local' || storage === 'borrowed' ? 's' : 'g';
}

export function slotOf(variable: NamedVariable): string {
  variable.isSlotUsed = variable.mustBeTakenBack = true;
  return codeFor(variable);
}

function codeFor(variable: NamedVariable): string {
  const { storage, slot } = variable;
  return storage === 'register' ? `v${slot}` : storage === 'held' ? `c${slot}` : `${slotsOf(variable)}[${slot}]`;
}

/** What a frame's slot would hold for a variable of closed code. */
export function entryOf(variable: NamedVariable): string {
  const code = codeFor(variable);
  return variable.isUnboxed ? `(${code} === null ? new Double(d${variable.slot}) : ${code})` : code;
}

/** Until V8 has optimised the code, `instanceof` is slow even for a number. */
function isVar(entry: string): string {
  return `(typeof ${entry} === 'object' && ${entry} instanceof Var)`;
}

function isCell(variable: NamedVariable, entry: Atom): string {
  if (variable.storage === 'held') return 'true';
  return variable.storage === 'local' ? isVar(entry) : `${entry} !== undefined`;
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

/**
 * The value of a plain scalar, or `undefined`; or a cell, where the variable was not expected to have one.
 * It has no effects, and the value must not be kept.
 */
export function peek(out: Emitter, variable: NamedVariable): Atom {
  const t = out.temporary(codeFor(variable));
  if (variable.expectsCell) out.emit(`if (${isCell(variable, t)}) ${t} = ${t}.flags === 0 ? ${t}.value : undefined;`);
  return t;
}

/** Like `peek`, for an element. `index` is the result of another `peek`, or a literal. */
export function peekElement(out: Emitter, variable: NamedVariable, index: Atom): Atom {
  const slot = slotOf(variable);
  if (out.isLiteral(index)) return out.temporary(`elementOf(${slot}, ${out.lookup(out.key(index))})`);
  const isKey = `typeof ${index} === 'number' || typeof ${index} === 'string'`;
  return out.temporary(`${isKey} ? elementOf(${slot}, ${index}) : undefined`);
}

/** A `transient` value is used at once and not kept, so its variable may go on updating it in place. */
export function read(out: Emitter, place: Place, transient = false): Atom {
  const { variable, index } = place;
  const slot = codeFor(variable);
  if (variable.storage === 'register') {
    if (!transient) out.emit(`x${variable.slot} = undefined;`);
    variable.mustBeTakenBack ||= !transient;
    if (variable.isParameter) return out.temporary(entryOf(variable));
    return out.temporary(`${entryOf(variable)} ?? noSuchVariable(${out.literal(variable.name)})`);
  }
  const slow = slowly(out, place, transient && index === undefined ? 'inspect' : 'load');
  if (index !== undefined) return out.temporary(`elementOf(${slot}, ${out.lookup(index)}) ?? ${slow}`);
  const t = out.temporary(slot);
  if (!variable.expectsCell) {
    out.emit(`if (${t} === undefined || ${isVar(t)}) ${t} = ${slow};`);
    return t;
  }
  const share = transient ? '' : `${t}.exclusive = false;`;
  out.emit(`if (${isCell(variable, t)}) { ${share} ${t} = ${t}.flags === 0 ? ${t}.value : undefined; }`);
  out.emit(`if (${t} === undefined) ${t} = ${slow};`);
  return t;
}

/** `result`, if given, receives the value that the variable has after its traces. */
export function write(out: Emitter, place: Place, value: Atom, result?: Atom): void {
  const { variable, index } = place;
  const slot = codeFor(variable);
  const assign = result ? `${result} = ` : '';
  variable.mustBeTakenBack = true;
  if (variable.storage === 'register') return out.emit(`${assign}${slot} = ${value};`);
  const slow = `${assign}${slowly(out, place, 'store', value)};`;
  if (index !== undefined) {
    return out.emit(`if (!storeElement(${slot}, ${assign}${value}, ${out.lookup(index)})) ${slow}`);
  }
  const t = out.temporary(slot);
  if (!variable.expectsCell) return out.emit(`if ${isVar(t)} ${slow} else ${assign}${slot} = ${value};`);
  if (variable.storage === 'local') out.emit(`if (!${isVar(t)}) ${assign}${slot} = ${value}; else`);
  out.emit(
    `if (${variable.storage === 'local' ? 'true' : isCell(variable, t)} && ${t}.flags === 0) { ${assign}${t}.value = ${value}; ${t}.exclusive = false; }`,
  );
  out.emit(`else ${slow}`);
}

export interface Change {
  /** Whether the change can be made inline. Without this test, it always can. */
  applies?(current: Atom): string;
  value(current: Atom): string;
  /** Does the whole job, whatever the variable is. */
  readonly slow: string;
}

/** Replaces the value of an untraced variable. `current` is `undefined` for a variable or element without a value. */
export function update(out: Emitter, { variable, index }: Place, result: Atom, change: Change): void {
  const slot = slotOf(variable);
  const current = out.temporary();
  const applies = change.applies?.(current) ?? 'true';
  const changed = `(${result} = ${change.value(current)})`;
  if (index !== undefined) {
    const table = out.temporary(`elementsOf(${slot})`);
    const at = out.temporary();
    const found = `(${at} = ${table}.locate(${out.lookup(index)})) < 0 ? ${table}.fallback : ${table}.entries[${at}]`;
    out.emit(`if (${table} !== undefined && (${current} = ${found}, !${isVar(current)}) && ${applies})`);
    out.emit(`${table}.putAt(${at}, ${index}, ${changed}); else`);
  } else {
    if (variable.storage === 'register' || variable.storage === 'local') {
      const bare = variable.storage === 'register' ? '' : `!${isVar(current)} && `;
      out.emit(`if (${current} = ${slot}, ${bare}${applies}) ${slot} = ${changed}; else`);
    }
    if (variable.expectsCell) {
      const cell = out.temporary();
      const plain = `(${cell} = ${slot}, ${isCell(variable, cell)}) && ${cell}.flags === 0`;
      out.emit(`if (${plain} && (${current} = ${cell}.value, ${applies}))`);
      out.emit(`{ ${cell}.value = ${changed}; ${cell}.exclusive = false; } else`);
    }
  }
  out.emit(`${result} = ${change.slow};`);
}

/** The variable's list or dictionary, made safe to update in place; or `undefined` if it cannot be. */
export function own(out: Emitter, variable: NamedVariable, kind: 'List' | 'Dict'): Atom {
  const slot = slotOf(variable);
  if (variable.storage !== 'register') {
    variable.expectsCell = true;
    const t = out.temporary(slot);
    const isOwned = `${t}?.exclusive === true && ${t}.flags === 0 && ${t}.value?.is${kind} === true`;
    out.emit(`${t} = ${isOwned} ? ${t}.value : ${slowly(out, { variable }, `own${kind}`)};`);
    return t;
  }
  variable.isContainer = true;
  const owned = `x${variable.slot}`;
  const fork = `${slot} === undefined ? undefined : (${slot} = ${owned} = fork${kind}(${slot}))`;
  return out.temporary(`${owned} === ${slot} && ${owned}?.is${kind} === true ? ${owned} : ${fork}`);
}

/** Lets the variable update `list` in place. It has just been given that list, and nothing else has seen it. */
export function adopt(out: Emitter, variable: NamedVariable, list: Atom): void {
  out.emit(
    variable.storage === 'register' ? `x${variable.slot} = ${list};` : `${slowly(out, { variable }, 'adopt', list)};`,
  );
}

/** An expression for `value`, just read from `place`. If that is a string, the variable keeps it parsed from now on. */
export function refined(out: Emitter, place: Place, value: Atom, kind: 'List' | 'Dict'): string {
  place.variable.isContainer = true;
  if (place.variable.storage === 'register') return `(${slotOf(place.variable)} = parsed(${value}, to${kind}))`;
  return slowly(out, place, 'refine', value, `to${kind}`);
}
