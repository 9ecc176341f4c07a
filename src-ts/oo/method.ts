import type { Step } from '../runtime/step.js';
import type { Value } from '../value/value.js';
import type { Link } from './chains.js';
import type { Definitions } from './definitions.js';
import type { OoObject } from './object.js';

export type Visibility = 'public' | 'unexported' | 'private';

/** Runs one step of a call chain. The method's arguments follow the first `skip` words. */
export type MethodCode = (object: OoObject, link: Link, words: Value[], skip: number) => Step;

/** What a method does. Scripts, forwards, the built-in methods, C and JavaScript each have their own kind. */
export interface MethodBody {
  /** What `info class methodtype` reports. */
  readonly typeName: string;
  call(object: OoObject, link: Link, words: Value[], skip: number): Step;
  /** The body for a copy of the declarer. Without this, the two share one body. Throwing cancels the copy. */
  clone?(): MethodBody;
  /** Called once, when the method is replaced or deleted. */
  dispose?(): void;
}

/** It keeps its identity when it is redefined, renamed or exported. */
export class Method {
  constructor(
    readonly declarer: Definitions,
    /** Constructors and destructors have no name. */
    public name: string | undefined,
    public visibility: Visibility,
    public body: MethodBody,
  ) {}
}

/** Methods whose names begin with a small letter are exported. */
export function defaultVisibility(name: string): Visibility {
  return /^[a-z]/.test(name) ? 'public' : 'unexported';
}

/** The body of an entry that only exports or hides a method defined elsewhere. It is never part of a chain. */
export const NO_BODY: MethodBody = { typeName: '', call: () => '' };
