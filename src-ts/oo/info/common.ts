/** The subcommands that `info object` and `info class` share. */
import { command, MANY, type Builtin, type CommandTable } from '../../runtime/builtin.js';
import type { Interp } from '../../runtime/interp.js';
import { ScriptError } from '../../value/errors.js';
import { globMatch } from '../../value/glob-match.js';
import { hashOrder } from '../../value/hash-order.js';
import { toKeyword } from '../../value/keyword.js';
import { List } from '../../value/list.js';
import { str, type Value } from '../../value/value.js';
import { methodNames, tableOf } from '../chains.js';
import { allProperties } from '../classes/configurable.js';
import { declaredNames, namesOf } from '../define/slots.js';
import type { Definitions, PropertyKind } from '../definitions.js';
import { methodLookupFailed } from '../faults.js';
import { NO_BODY, type MethodBody, type Visibility } from '../method.js';
import { Forward } from '../methods/forward.js';
import { ScriptMethod } from '../methods/script.js';
import { describeChain } from './self.js';

/** The thing asked about: its own definitions, and those from which the search for its methods starts. */
export interface Inspected {
  readonly own: Definitions;
  readonly dispatcher: Definitions;
}

export const NO_DEFINITION = 'definition not available for this kind of method';

export function matching(names: readonly Value[], pattern: Value | undefined): List {
  return List.of(names.filter((name) => pattern === undefined || globMatch(str(pattern), str(name))));
}

export function describeScript({ procedure: { parameters, body } }: ScriptMethod): List {
  const specifiers = parameters.map(({ name, fallback }) =>
    List.of(fallback === undefined ? [name] : [name, fallback]),
  );
  return List.of([List.of(specifiers), body]);
}

function listMethods({ own, dispatcher }: Inspected, options: readonly Value[]): string[] {
  let all = false;
  let wanted: readonly Visibility[] = ['public'];
  let scope: Visibility | undefined;
  for (let i = 0; i < options.length; i++) {
    const option = toKeyword(options[i], ['-all', '-localprivate', '-private', '-scope']);
    if (option === '-all') all = true;
    else if (option !== '-scope') wanted = option === '-private' ? ['public', 'unexported'] : [];
    else if (++i < options.length) scope = toKeyword(options[i], ['private', 'public', 'unexported'], 'scope');
    else throw new ScriptError('missing option for -scope', 'TCL ARGUMENT MISSING');
  }
  if (scope) wanted = [scope];
  else if (all) return methodNames(tableOf(dispatcher), !wanted.includes('unexported'));
  return hashOrder(own.methods.keys()).filter((name) => {
    const method = own.methods.get(name);
    return method && method.body !== NO_BODY && wanted.includes(method.visibility);
  });
}

function listProperties({ own, dispatcher }: Inspected, options: readonly Value[]): readonly string[] {
  const chosen = options.map((option) => toKeyword(option, ['-all', '-readable', '-writable']));
  const kind: PropertyKind = chosen.findLast((option) => option !== '-all') === '-writable' ? 'writable' : 'readable';
  return chosen.includes('-all') ? allProperties(dispatcher, kind) : own.properties[kind].toSorted();
}

/** `operand` is how usage messages refer to the first argument, which `inspect` looks up. */
export function commonSubcommands(operand: string, inspect: (interp: Interp, name: Value) => Inspected): CommandTable {
  const listing = (usage: string, max: number, list: (it: Inspected, rest: Value[]) => readonly Value[]): Builtin =>
    command(`${operand} ${usage}`.trim(), 1, max, (interp, [, name, ...rest]) =>
      List.of([...list(inspect(interp, name), rest)]),
    );
  const aboutMethod = (describe: (body: MethodBody, name: string) => Value): Builtin =>
    command(`${operand} methodName`, 2, 2, (interp, words) => {
      const name = str(words[2]);
      const body = inspect(interp, words[1]).own.methods.get(name)?.body ?? NO_BODY;
      if (body === NO_BODY) throw methodLookupFailed(`unknown method "${name}"`, name);
      return describe(body, name);
    });

  return {
    call: command(`${operand} methodName`, 2, 2, (interp, words) => {
      const link = tableOf(inspect(interp, words[1]).dispatcher).find(str(words[2]), true);
      if (!link) throw new ScriptError('cannot construct any call chain', 'TCL OO BAD_CALL_CHAIN');
      return describeChain(link.chain);
    }),

    definition: aboutMethod((body, name) => {
      if (body instanceof ScriptMethod) return describeScript(body);
      throw methodLookupFailed(NO_DEFINITION, name);
    }),

    filters: listing('', 1, ({ own }) => own.filters),

    forward: aboutMethod((body, name) => {
      if (body instanceof Forward) return List.of([...body.prefix]);
      throw methodLookupFailed('prefix argument list not available for this kind of method', name);
    }),

    methods: listing('?-option value ...?', MANY, listMethods),

    methodtype: aboutMethod((body) => body.typeName),

    mixins: listing('', 1, ({ own }) => namesOf(own.mixins)),

    properties: listing('?options...?', MANY, listProperties),

    variables: listing('?-private?', 2, ({ own }, options) => {
      for (const option of options) toKeyword(option, ['-private'], 'option', true);
      return declaredNames(own, options.length > 0);
    }),
  };
}
