import { command, MANY, whenLiteral, type Builtin, type CommandTable } from '../../runtime/builtin.js';
import { wrongArgs, type InlineTest } from '../../runtime/command.js';
import { evalScript, runsInline } from '../../runtime/evaluator.js';
import { evalExpression } from '../../runtime/expression-evaluator.js';
import type { Interp } from '../../runtime/interp.js';
import type { Step, Subtask, Task } from '../../runtime/step.js';
import { setVar } from '../../runtime/variables.js';
import { toScript } from '../../syntax/parsed.js';
import { joinLists, toList, toStrings } from '../../value/containers.js';
import { BREAK, Completion, CONTINUE, ScriptError, toCompletion, withContext } from '../../value/errors.js';
import { List } from '../../value/list.js';
import { toBoolean } from '../../value/number.js';
import type { Value } from '../../value/value.js';

/** A loop is handed to the compiler after this many turns for each call that makes a procedure hot. */
const TURNS_PER_CALL = 2;
/** From this many turns on, it pays to set a loop up for speed. */
const LONG_LOOP_TURNS = 6;
/** So many turns of a `foreach` must be left to pay for compiling it. */
const MIN_REMAINING_TURNS = 100;

/** Runs one turn of the loop `name`. Gives the body's value, or `BREAK` or `CONTINUE` as a `Completion`. */
export function* runLoopBody(interp: Interp, name: string, body: Value): Subtask<Value | Completion> {
  try {
    return yield evalScript(interp, body);
  } catch (thrown) {
    const outcome = withContext(thrown, (line) => `"${name}" body line ${line}`);
    if (outcome.code === BREAK || outcome.code === CONTINUE) return outcome;
    throw outcome;
  }
}

export function isBreak(outcome: Value | Completion): boolean {
  return outcome instanceof Completion && outcome.code === BREAK;
}

/** Decides when a loop that runs from its tree is to be handed to the compiler. It is offered once. */
class Heat {
  private readonly takeoversBefore: number;
  private isOffered = false;

  constructor(
    private readonly interp: Interp,
    private readonly body: Value,
  ) {
    this.takeoversBefore = interp.takeovers;
  }

  /** Counts a turn, also towards compiling the enclosing procedure. `remaining` is how many may follow. */
  becomesHot(turn: number, remaining = Infinity): boolean {
    const { frame, compiler, takeovers } = this.interp;
    const procedure = frame.layout?.procedure;
    if (procedure) procedure.heat++;
    if (turn === LONG_LOOP_TURNS) toScript(this.body).isLongLoop = true;
    if (!compiler || this.isOffered) return false;
    // Each turn of a loop around hot loops would run their first turns from the tree again.
    const hasHotLoops = turn >= LONG_LOOP_TURNS && takeovers - this.takeoversBefore >= turn;
    const isLong = turn === compiler.threshold * TURNS_PER_CALL && remaining >= MIN_REMAINING_TURNS;
    return (this.isOffered = isLong || (hasHotLoops && remaining >= LONG_LOOP_TURNS));
  }
}

function* loop(interp: Interp, test: Value, body: Value, next?: Value): Task {
  const heat = new Heat(interp, body);
  for (let turn = 0; ; turn++) {
    if (heat.becomesHot(turn)) {
      const step = interp.compiler?.runLoop(
        interp,
        next === undefined ? ['while', test, body] : ['for', '', test, next, body],
      );
      if (step !== undefined) return step;
    }
    if (--interp.fuel < 0) yield interp.poll();
    if (!toBoolean(yield evalExpression(interp, test, true))) return '';
    if (isBreak(yield* runLoopBody(interp, next === undefined ? 'while' : 'for', body))) return '';
    try {
      if (next !== undefined) yield evalScript(interp, next);
    } catch (thrown) {
      if (toCompletion(thrown).code === BREAK) return '';
      throw withContext(thrown, () => '"for" loop-end command');
    }
  }
}

function* runFor(interp: Interp, [, start, test, next, body]: Value[]): Task {
  try {
    yield evalScript(interp, start);
  } catch (thrown) {
    throw withContext(thrown, () => '"for" initial command');
  }
  return loop(interp, test, body, next);
}

interface Iteration {
  readonly names: readonly string[];
  readonly list: List;
}

function parseIterations(name: string, words: readonly Value[]): Iteration[] {
  const iterations: Iteration[] = [];
  for (let i = 1; i < words.length - 1; i += 2) {
    const names = toStrings(words[i]);
    if (names.length === 0) {
      throw new ScriptError(`${name} varlist is empty`, `TCL OPERATION ${name.toUpperCase()} NEEDVARS`);
    }
    iterations.push({ names, list: toList(words[i + 1]) });
  }
  return iterations;
}

/** `loopName` is undefined where the loop is inline. */
function assignTurn(interp: Interp, loopName: string | undefined, { names, list }: Iteration, turn: number): void {
  for (let i = 0; i < names.length; i++) {
    const index = turn * names.length + i;
    try {
      setVar(interp, names[i], index < list.length ? list.at(index) : '');
    } catch (thrown) {
      if (loopName === undefined) throw thrown;
      throw withContext(thrown, () => `setting ${loopName} loop variable "${names[i]}"`);
    }
  }
}

function compileRemainder(
  interp: Interp,
  name: string,
  iterations: readonly Iteration[],
  turn: number,
  body: Value,
): Step | undefined {
  const remaining = iterations.flatMap(({ names, list }) => [
    List.of([...names]),
    list.slice(Math.min(turn * names.length, list.length), list.length),
  ]);
  return interp.compiler?.runLoop(interp, [name, ...remaining, body]);
}

const whenIterationIsLiteral: InlineTest = (node, inProcedure) =>
  inProcedure && node.words.every((word, i) => word.kind === 'literal' || (i % 2 === 0 && i < node.words.length - 1));

function iterating(name: 'foreach' | 'lmap'): Builtin {
  const usage = 'varList list ?varList list ...? command';
  function* run(interp: Interp, words: Value[]): Task {
    if (words.length % 2) throw wrongArgs(words, 1, usage);
    const iterations = parseIterations(name, words);
    const turns = Math.max(...iterations.map(({ names, list }) => Math.ceil(list.length / names.length)));
    const body = words[words.length - 1];
    const shownName = runsInline(interp, words) ? undefined : name;
    const results: Value[] | undefined = name === 'lmap' ? [] : undefined;
    const heat = new Heat(interp, body);
    for (let turn = 0; turn < turns; turn++) {
      if (heat.becomesHot(turn, turns - turn)) {
        const step = compileRemainder(interp, name, iterations, turn, body);
        if (step !== undefined) return results ? joinLists([List.of(results), toList(yield step)]) : step;
      }
      for (const iteration of iterations) assignTurn(interp, shownName, iteration, turn);
      const outcome = yield* runLoopBody(interp, name, body);
      if (isBreak(outcome)) break;
      if (!(outcome instanceof Completion)) results?.push(outcome);
    }
    return results ? List.of(results) : '';
  }
  return command(usage, 3, MANY, run, whenIterationIsLiteral);
}

export const loopCommands: CommandTable = {
  break: command('', 0, 0, () => {
    throw new Completion(BREAK);
  }),
  continue: command('', 0, 0, () => {
    throw new Completion(CONTINUE);
  }),
  for: command('start test next command', 4, 4, runFor, whenLiteral),
  foreach: iterating('foreach'),
  lmap: iterating('lmap'),
  while: command('test command', 2, 2, (interp, words) => loop(interp, words[1], words[2]), whenLiteral),
};
