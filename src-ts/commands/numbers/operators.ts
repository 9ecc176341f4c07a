/** The operators of `expr` as the commands of `::tcl::mathop`. */
import { command, MANY, type Builtin, type CommandTable } from '../../runtime/builtin.js';
import { binaryOperations, unaryOperations } from '../../runtime/expression-evaluator.js';
import type { BinaryOperator, UnaryOperator } from '../../syntax/expression-tree.js';
import { divide, negate, power } from '../../value/arithmetic.js';
import { Double } from '../../value/double.js';
import type { Value } from '../../value/value.js';

function unary(operator: UnaryOperator, usage: string): Builtin {
  return command(usage, 1, 1, (_interp, words) => unaryOperations[operator](words[1]));
}

function binary(operator: BinaryOperator, usage: string): Builtin {
  const operate = binaryOperations[operator];
  return command(usage, 2, 2, (_interp, words) => operate(words[1], words[2]));
}

function foldLeft(operator: BinaryOperator, words: readonly Value[]): Value {
  const operate = binaryOperations[operator];
  let result = words[1];
  for (let i = 2; i < words.length; i++) result = operate(result, words[i]);
  return result;
}

function associative(operator: BinaryOperator, identity: number): Builtin {
  return command('', 0, MANY, (_interp, words) =>
    words.length > 2 ? foldLeft(operator, words) : binaryOperations[operator](words.at(1) ?? identity, identity),
  );
}

function inverting(operator: BinaryOperator, invert: (value: Value) => Value): Builtin {
  return command('value ?value ...?', 1, MANY, (_interp, words) =>
    words.length > 2 ? foldLeft(operator, words) : invert(words[1]),
  );
}

function chained(operator: BinaryOperator): Builtin {
  const holds = binaryOperations[operator];
  return command('', 0, MANY, (_interp, words) => {
    for (let i = 2; i < words.length; i++) if (!holds(words[i - 1], words[i])) return 0;
    return 1;
  });
}

export const mathOperators: CommandTable = {
  '~': unary('~', 'integer'),
  '!': unary('!', 'boolean'),
  '+': associative('+', 0),
  '*': associative('*', 1),
  '&': associative('&', -1),
  '|': associative('|', 0),
  '^': associative('^', 0),
  '**': command('', 0, MANY, (_interp, words) => {
    if (words.length <= 2) return power(words.at(1) ?? 1, 1);
    return words.slice(1).reduceRight((exponent, base) => power(base, exponent));
  }),
  '<<': binary('<<', 'integer shift'),
  '>>': binary('>>', 'integer shift'),
  '%': binary('%', 'integer integer'),
  '!=': binary('!=', 'value value'),
  ne: binary('ne', 'value value'),
  in: binary('in', 'value list'),
  ni: binary('ni', 'value list'),
  '-': inverting('-', negate),
  '/': inverting('/', (value) => divide(new Double(1), value)),
  '<': chained('<'),
  '<=': chained('<='),
  '>': chained('>'),
  '>=': chained('>='),
  '==': chained('=='),
  eq: chained('eq'),
};
