/** Errors on their way between Tcl and JavaScript. One that crosses and comes back keeps its Tcl stack trace. */
import { LIBRARY_DIRECTORY } from '../library/globals.js';
import { errorCodeOf } from '../runtime/outcome.js';
import type { CommandNode, Source } from '../syntax/tree.js';
import { toStrings } from '../value/containers.js';
import { ScriptError, toCompletion, type Completion } from '../value/errors.js';
import { str } from '../value/value.js';
import type * as api from './tclbridge.js';

const origins = new WeakMap<TclError, ScriptError>();

export class TclError extends Error implements api.TclError {
  static {
    this.prototype.name = 'TclError';
  }

  errorCode: readonly string[];
  errorInfo: string;
  file: string | undefined = undefined;
  line: number | undefined = undefined;

  constructor(message: string, { errorCode = ['NONE'], cause }: api.TclErrorOptions = {}) {
    super(message, cause === undefined ? undefined : { cause });
    this.errorCode = errorCode;
    this.errorInfo = message;
  }
}

function wordsOfCode(error: ScriptError): string[] {
  const code = errorCodeOf(error);
  try {
    return toStrings(code);
  } catch {
    // `error` accepts a code that is not a list.
    return [str(code)];
  }
}

/** The innermost failing command that is written in a file of the user's, or in the script that was evaluated. */
function locate({ firstSite, lastSite }: ScriptError, evaluated: Source | undefined): CommandNode | undefined {
  return ([firstSite, lastSite] as (CommandNode | undefined)[]).find((site) => {
    const root = site?.root;
    return root && (root === evaluated || (root.file !== undefined && !root.file.startsWith(LIBRARY_DIRECTORY)));
  });
}

export function toTclError(origin: ScriptError, evaluated?: Source): TclError {
  const error = new TclError(origin.message, { errorCode: wordsOfCode(origin), cause: origin.cause });
  const site = locate(origin, evaluated);
  error.errorInfo = origin.errorInfo;
  error.file = site?.root.file;
  error.line = site?.physicalLineIn(site.root);
  origins.set(error, origin);
  return error;
}

/** For an exception from the user's JavaScript, which is about to enter Tcl. */
export function fromException(thrown: unknown): Completion {
  if (!(thrown instanceof TclError)) return toCompletion(thrown);
  const origin = origins.get(thrown);
  const error = new ScriptError(thrown.message, thrown.errorCode);
  error.cause = origin ? origin.cause : (thrown.cause ?? thrown);
  error.info = origin?.info;
  error.firstSite = origin?.firstSite;
  return error;
}

/** Runs the user's JavaScript for Tcl. */
export function callOut<Result>(callback: () => Result): Result {
  try {
    return callback();
  } catch (thrown) {
    throw fromException(thrown);
  }
}

/** Runs a conversion for JavaScript, where no interpreter is involved. */
export function convert<Result>(conversion: () => Result): Result {
  try {
    return conversion();
  } catch (thrown) {
    throw thrown instanceof ScriptError ? toTclError(thrown) : thrown;
  }
}
