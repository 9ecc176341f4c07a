/** The clauses of `try`, for the command and for the compiler. */
import { toList, toStrings } from '../value/containers.js';
import { ERROR, ScriptError, type Completion } from '../value/errors.js';
import { toKeyword } from '../value/keyword.js';
import { str, type Value } from '../value/value.js';
import { errorCodeOf, optionsOf, toCode } from './outcome.js';

export interface Handler {
  readonly kind: 'on' | 'trap';
  readonly code: number;
  /** What `errorCode` must start with. */
  readonly prefix: readonly string[];
  /** For a clause whose body is `-`, these two are those of the clause that it falls through to. */
  variables: readonly string[];
  body: Value;
}

export interface TryClauses {
  readonly handlers: readonly Handler[];
  readonly cleanup: Value | undefined;
}

function malformed(message: string, code: string): ScriptError {
  return new ScriptError(message, `TCL OPERATION TRY ${code}`);
}

function missingWords(kind: string, usage: string): ScriptError {
  const message = `wrong # args to ${kind} clause: must be "... ${kind} ${usage}"`;
  return malformed(message, `${kind.toUpperCase()} ARGUMENT`);
}

function parsePrefix(value: Value): string[] {
  try {
    return toStrings(value);
  } catch {
    throw malformed(`bad prefix '${str(value)}': must be a list`, 'TRAP EXNFORMAT');
  }
}

/** `words` is the whole command. */
export function parseTry(words: readonly Value[]): TryClauses {
  const handlers: Handler[] = [];
  let cleanup: Value | undefined;
  for (let i = 2; i < words.length; i += 4) {
    const kind = toKeyword(words[i], ['finally', 'on', 'trap'], 'handler type');
    if (kind === 'finally') {
      if (i + 2 < words.length) throw malformed('finally clause must be last', 'FINALLY NONTERMINAL');
      if (i + 1 === words.length) throw missingWords(kind, 'script');
      cleanup = words[i + 1];
      break;
    }
    if (i + 4 > words.length) throw missingWords(kind, `${kind === 'on' ? 'code' : 'pattern'} variableList script`);
    const code = kind === 'on' ? toCode(words[i + 1]) : ERROR;
    const prefix = kind === 'on' ? [] : parsePrefix(words[i + 1]);
    handlers.push({ kind, code, prefix, variables: toStrings(words[i + 2]), body: words[i + 3] });
  }
  for (let i = handlers.length - 1; i >= 0; i--) {
    if (str(handlers[i].body) !== '-') continue;
    const next = handlers.at(i + 1);
    if (!next) throw malformed('last non-finally clause must not have a body of "-"', 'BADFALLTHROUGH');
    handlers[i].variables = next.variables;
    handlers[i].body = next.body;
  }
  return { handlers, cleanup };
}

export function handles({ code, prefix }: Handler, outcome: Completion): boolean {
  if (code !== outcome.code) return false;
  if (prefix.length === 0 || !(outcome instanceof ScriptError)) return true;
  const words = toList(errorCodeOf(outcome));
  return prefix.length <= words.length && prefix.every((word, i) => word === str(words.at(i)));
}

export function findHandler(handlers: readonly Handler[], outcome: Completion): Handler | undefined {
  return handlers.find((handler) => handles(handler, outcome));
}

/** Gives `later`, the outcome of a handler or a `finally` script. If that is an error, it records `earlier`. */
export function supersede(earlier: Completion, later: Completion): Completion {
  if (later instanceof ScriptError) later.options = new Map(later.options).set('-during', optionsOf(earlier));
  return later;
}
