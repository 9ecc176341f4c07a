/** Everything that generated code may refer to by name. */
import { compileRegexp } from '../regexp/index.js';
import { requireCoroutine } from '../runtime/coroutine.js';
import { lendAll, lendSome, takeBack } from '../runtime/dict-loans.js';
import { failedWithin } from '../runtime/error-info.js';
import { expandWord, expansionOf } from '../runtime/evaluator.js';
import { contains, evalExpression } from '../runtime/expression-evaluator.js';
import { drive } from '../runtime/fiber.js';
import { Frame } from '../runtime/frame.js';
import type { Interp } from '../runtime/interp.js';
import { invokeUnknown } from '../runtime/invoke.js';
import { intercept, optionsOf, resume, returning, success } from '../runtime/outcome.js';
import { finishCall } from '../runtime/procedure.js';
import type { Step } from '../runtime/step.js';
import { handles, supersede } from '../runtime/try-clauses.js';
import { increment } from '../runtime/updates.js';
import { findNamespace } from '../runtime/namespace.js';
import { declare, obtainNamespaceVar } from '../runtime/var-lookup.js';
import { Var } from '../runtime/var.js';
import { cannotRead, elementExists, getVar, setVar, tryToUnset } from '../runtime/variables.js';
import { appendValue, stringLength } from '../value/appended.js';
import * as arithmetic from '../value/arithmetic.js';
import { isSameText, joinLists, toDict, toList } from '../value/containers.js';
import { appendListToEntry, appendToEntry, unsetDictPath } from '../value/dict-edits.js';
import { Double } from '../value/double.js';
import { Completion, toCompletion, withContext } from '../value/errors.js';
import { globMatch } from '../value/glob-match.js';
import { toKey } from '../value/key-index.js';
import { listElement, listLength, listRange } from '../value/list-edits.js';
import { List } from '../value/list.js';
import { toBoolean } from '../value/number.js';
import { findDictPath, getDictPath, setDictPath, setListPath } from '../value/paths.js';
import { characterAt, substring } from '../value/strings.js';
import { Obj, str, type Value } from '../value/value.js';
import { EndIndex } from '../value/index-syntax.js';
import * as wide from '../value/wide.js';
import { looseCell } from './closed/stand-in.js';
import * as fastPaths from './fast-paths.js';
import { forkDict, forkList } from './named-variable.js';

/** Stands in for the command that a call site did not find. */
const missing = { run: (interp: Interp, words: Value[]): Step => invokeUnknown(interp, words, interp.frame.namespace) };

function noSuchVariable(name: string): never {
  throw cannotRead(undefined, name, undefined);
}

export const support = {
  ...arithmetic,
  ...fastPaths,
  ...wide,
  ...{ Completion, Double, EndIndex, Frame, List, Obj, Var },
  ...{ drive, evalExpression, expandWord, expansionOf, finishCall, missing, requireCoroutine },
  ...{ failedWithin, handles, intercept, optionsOf, resume, returning, success, supersede, toCompletion, withContext },
  ...{ declare, findNamespace, increment, looseCell, noSuchVariable, obtainNamespaceVar },
  ...{ elementExists, getVar, setVar, tryToUnset },
  ...{ appendValue, characterAt, compileRegexp, globMatch, isSameText, str, stringLength, substring, toBoolean },
  ...{ contains, forkList, joinLists, listElement, listLength, listRange, setListPath, toList },
  ...{ appendListToEntry, appendToEntry, findDictPath, forkDict, getDictPath, setDictPath },
  ...{ lendAll, lendSome, takeBack, toDict, toKey, unsetDictPath },
};
