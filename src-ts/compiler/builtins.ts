/** Recognising calls of built-in commands. */
import { Rewritten, type Command } from '../runtime/command.js';
import { Ensemble } from '../runtime/ensemble.js';
import type { CommandNode, Word } from '../syntax/tree.js';
import { str, type Value } from '../value/value.js';
import type { Emitter } from './emitter.js';
import { textOf } from './words.js';

/** A built-in command that a call is known to reach, through any ensembles. */
export interface Target {
  readonly command: Command;
  /** The first word to give it. */
  readonly name: Value;
  /** How many of the call's words that stands for. */
  readonly skip: number;
  /** Makes the code depend on all this. */
  assume(): void;
}

function subcommandOf(out: Emitter, node: CommandNode, outer: Target, ensemble: Ensemble): Target | undefined {
  const word = node.expanded?.includes(outer.skip) ? undefined : textOf(node.words.at(outer.skip));
  if (word === undefined) return undefined;
  const resolve = (): Command | undefined => {
    const subcommand = ensemble.settings.parameters.length === 0 ? ensemble.find(word) : undefined;
    const target = subcommand?.prefix.length === 1 ? subcommand.site.find(ensemble.namespace) : undefined;
    return target?.builtin !== undefined && target.run === target.body ? target : undefined;
  };
  const command = resolve();
  if (!command) return undefined;
  return {
    command,
    name: new Rewritten(command.fullName, [outer.name, word], 2, 1, ensemble.find(word)?.name),
    skip: outer.skip + 1,
    assume: () => {
      outer.assume();
      out.assume(`${outer.command.fullName} ${word}`, command.name, () => resolve() === command);
    },
  };
}

export function findTarget(out: Emitter, node: CommandNode): Target | undefined {
  const name = node.expanded?.includes(0) ? undefined : node.literal(0);
  const command = name === undefined ? undefined : out.findBuiltin(str(name));
  if (name === undefined || !command) return undefined;
  let target: Target | undefined = { command, name, skip: 1, assume: () => out.assumeBuiltin(str(name), command) };
  while (target?.command.implementation instanceof Ensemble) {
    target = subcommandOf(out, node, target, target.command.implementation);
  }
  return target;
}

const PURE = new Set([
  ...'concat error format join lindex linsert list llength lrange lremove lrepeat lreplace lreverse lsearch'.split(' '),
  ...'return split throw tcl::binary::format'.split(' '),
  ...'create exists get getdef getwithdefault keys merge remove replace size values'
    .split(' ')
    .map((name) => `tcl::dict::${name}`),
]);
const PURE_FAMILY = /^::tcl::(?:mathfunc|mathop|string|binary::encode|binary::decode)::/;

/** Whether the options are literal, and none abbreviates `option`. */
function lacksOption(options: readonly Word[], option: string): boolean {
  return options.map(textOf).every((text) => text !== undefined && !(text.length > 1 && option.startsWith(text)));
}

/** Commands that are pure but for setting the variables that are named after this many inputs. */
const INPUTS = new Map([
  ['::regexp', 2],
  ['::regsub', 3],
  ['::scan', 2],
  ['::tcl::binary::scan', 2],
]);

/** The first operand that may name a variable. Options that are not counted here only move the names further on. */
export function firstOutput({ builtin = '' }: Command, operands: readonly Word[]): number | undefined {
  const inputs = INPUTS.get(builtin);
  if (inputs === undefined || !builtin.startsWith('::reg')) return inputs;
  let first = 0;
  while (/^-(?:all|inline|indices|line|nocase)$/.test(textOf(operands.at(first)) ?? '')) first++;
  return first + (textOf(operands.at(first)) === '--' ? 1 : 0) + inputs;
}

/** Whether the call touches no variable, runs no script and does not look at its frame. */
export function isPure(command: Command, operands: readonly Word[], expanded: boolean): boolean {
  const { builtin = '' } = command;
  if (builtin === '::lsort') return !expanded && lacksOption(operands.slice(0, -1), '-command');
  const first = firstOutput(command, operands);
  if (first !== undefined) return !expanded && operands.length <= first;
  if (builtin === '::tcl::string::is') return !expanded && lacksOption(operands.slice(1, -1), '-failindex');
  return PURE.has(builtin.slice(2)) || PURE_FAMILY.test(builtin);
}
