/** Declaring the methods of the built-in classes. */
import { wrongArgs } from '../../runtime/command.js';
import type { Definitions } from '../definitions.js';
import { defineMethod } from '../editing.js';
import { defaultVisibility, type MethodBody, type MethodCode, type Visibility } from '../method.js';

export interface CoreMethod {
  readonly code: MethodCode;
  readonly visibility?: Visibility;
}

export type MethodTable = Readonly<Record<string, CoreMethod>>;

/** A method that takes from `min` to `max` arguments, described by `usage`. */
export function method(usage: string, min: number, max: number, body: MethodCode, visibility?: Visibility): CoreMethod {
  const code: MethodCode = (object, link, words, skip) => {
    if (words.length < skip + min || words.length > skip + max) throw wrongArgs(words, skip, usage);
    return body(object, link, words, skip);
  };
  return { code, visibility };
}

export function coreBody(name: string, { code }: CoreMethod): MethodBody {
  return { typeName: `core method: "${name}"`, call: code };
}

export function installMethods(definitions: Definitions, table: MethodTable): void {
  for (const [name, each] of Object.entries(table)) {
    defineMethod(definitions, name, each.visibility ?? defaultVisibility(name), coreBody(name, each));
  }
}
