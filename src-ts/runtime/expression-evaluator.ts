import {
  SEEN_AS_TEXT,
  SEEN_BIG,
  SEEN_DOUBLE,
  SEEN_INTEGER,
  SEEN_OTHER,
  yieldsOperand,
} from '../syntax/expression-tree.js';
import type { BinaryOperator, Expression, UnaryOperator } from '../syntax/expression-tree.js';
import { toExpression } from '../syntax/parsed.js';
import * as arithmetic from '../value/arithmetic.js';
import { isSameText, toList } from '../value/containers.js';
import { Text } from '../value/text.js';
import { Double } from '../value/double.js';
import { asNumber, toBoolean } from '../value/number.js';
import { fromBoolean, str, type Value } from '../value/value.js';
import { substitute, substitutePlain } from './evaluator.js';
import type { Interp } from './interp.js';
import { invoke } from './invoke.js';
import type { Step, Task } from './step.js';

type Infix = Extract<Expression, { kind: 'binary' | 'logical' }>;

const MAX_RECURSIVE_CHAIN = 16;
const { compare } = arithmetic;

export function contains(item: Value, list: Value): boolean {
  const text = str(item);
  const elements = toList(list);
  for (let i = 0; i < elements.length; i++) if (str(elements.at(i)) === text) return true;
  return false;
}

export const unaryOperations: Readonly<Record<UnaryOperator, (operand: Value) => Value>> = {
  '-': arithmetic.negate,
  '+': arithmetic.plus,
  '~': arithmetic.bitNot,
  '!': arithmetic.not,
};

export const binaryOperations: Readonly<Record<BinaryOperator, (left: Value, right: Value) => Value>> = {
  '**': arithmetic.power,
  '*': arithmetic.multiply,
  '/': arithmetic.divide,
  '%': arithmetic.remainder,
  '+': arithmetic.add,
  '-': arithmetic.subtract,
  '<<': arithmetic.shiftLeft,
  '>>': arithmetic.shiftRight,
  '&': arithmetic.bitAnd,
  '^': arithmetic.bitXor,
  '|': arithmetic.bitOr,
  '<': (left, right) => fromBoolean(compare(left, right) < 0),
  '>': (left, right) => fromBoolean(compare(left, right) > 0),
  '<=': (left, right) => fromBoolean(compare(left, right) <= 0),
  '>=': (left, right) => fromBoolean(compare(left, right) >= 0),
  '==': (left, right) => fromBoolean(compare(left, right) === 0),
  '!=': (left, right) => fromBoolean(compare(left, right) !== 0),
  eq: (left, right) => fromBoolean(isSameText(left, right)),
  ne: (left, right) => fromBoolean(!isSameText(left, right)),
  in: (left, right) => fromBoolean(contains(left, right)),
  ni: (left, right) => fromBoolean(!contains(left, right)),
};

function observe(node: Expression, value: Value): Value {
  const isText = typeof value === 'string' || value instanceof Text;
  const number = isText && str(value).length < 32 ? asNumber(value) : value;
  if (number !== value) node.seen |= SEEN_AS_TEXT;
  if (typeof number === 'number') node.seen |= SEEN_INTEGER;
  else node.seen |= typeof number === 'bigint' ? SEEN_BIG : number instanceof Double ? SEEN_DOUBLE : SEEN_OTHER;
  return value;
}

function applyPlain(interp: Interp, node: Infix, left: Value): Value {
  if (node.kind === 'binary')
    return observe(node, binaryOperations[node.operator](left, evaluatePlain(interp, node.right)));
  const isTrue = toBoolean(left);
  return fromBoolean(isTrue === (node.operator === '||') ? isTrue : toBoolean(evaluatePlain(interp, node.right)));
}

/** `[join $numbers +]` makes a tree as deep as the list is long, which this climbs without recursion. */
function evaluateChain(interp: Interp, last: Infix): Value {
  const chain: Infix[] = [];
  let node: Expression = last;
  for (; node.kind === 'binary' || node.kind === 'logical'; node = node.left) chain.push(node);
  return chain.reduceRight((left, link) => applyPlain(interp, link, left), evaluatePlain(interp, node));
}

/** For a node that runs no script. Most do not, and this spares them a generator each. */
export function evaluatePlain(interp: Interp, node: Expression): Value {
  switch (node.kind) {
    case 'constant':
      return node.value;
    case 'word':
      return observe(node, substitutePlain(interp, node.word));
    case 'unary':
      return observe(node, unaryOperations[node.operator](evaluatePlain(interp, node.operand)));
    case 'binary':
    case 'logical':
      return node.chained > MAX_RECURSIVE_CHAIN
        ? evaluateChain(interp, node)
        : applyPlain(interp, node, evaluatePlain(interp, node.left));
    case 'choice':
      return observe(
        node,
        evaluatePlain(interp, toBoolean(evaluatePlain(interp, node.test)) ? node.ifTrue : node.ifFalse),
      );
    case 'call':
      throw new TypeError('a function call may run a script');
  }
}

function* evaluateScripted(interp: Interp, node: Expression): Task {
  switch (node.kind) {
    case 'constant':
      return node.value;
    case 'word':
      return observe(node, yield substitute(interp, node.word));
    case 'unary':
      return observe(node, unaryOperations[node.operator](yield evaluate(interp, node.operand)));
    case 'binary':
      return observe(
        node,
        binaryOperations[node.operator](yield evaluate(interp, node.left), yield evaluate(interp, node.right)),
      );
    case 'logical': {
      const left = toBoolean(yield evaluate(interp, node.left));
      return fromBoolean(left === (node.operator === '||') ? left : toBoolean(yield evaluate(interp, node.right)));
    }
    case 'choice':
      return observe(
        node,
        yield evaluate(interp, toBoolean(yield evaluate(interp, node.test)) ? node.ifTrue : node.ifFalse),
      );
    case 'call': {
      const words: Value[] = [`tcl::mathfunc::${node.name}`];
      for (const operand of node.operands) words.push(yield evaluate(interp, operand));
      return observe(node, yield invoke(interp, words));
    }
  }
}

function evaluate(interp: Interp, node: Expression): Step {
  return node.runsScript ? evaluateScripted(interp, node) : evaluatePlain(interp, node);
}

function finish(tree: Expression, value: Value, isTest: boolean): Value {
  return !isTest && yieldsOperand(tree) ? arithmetic.canonical(value) : value;
}

function* evaluateNested(interp: Interp, tree: Expression, isTest: boolean): Task {
  interp.descend();
  try {
    return finish(tree, yield evaluateScripted(interp, tree), isTest);
  } finally {
    interp.depth--;
  }
}

/** The value of a test is about to be read as a boolean, so it need not be made a number first. */
export function evalExpression(interp: Interp, expression: Value, isTest = false): Step {
  if (typeof expression === 'number') return expression;
  const tree = toExpression(expression);
  return tree.runsScript ? evaluateNested(interp, tree, isTest) : finish(tree, evaluatePlain(interp, tree), isTest);
}
