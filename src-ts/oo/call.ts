import type { CallContext, Frame } from '../runtime/frame.js';
import type { Var } from '../runtime/var.js';
import type { Value } from '../value/value.js';
import type { Link } from './chains.js';
import type { Definitions } from './definitions.js';
import type { OoObject } from './object.js';

/** What the frame of a running method knows: which object, and how far along which chain. */
export class MethodCall implements CallContext {
  constructor(
    readonly object: OoObject,
    readonly link: Link,
    readonly variables: readonly Var[],
  ) {}

  describe(): Value[] {
    const { declarer } = this.link.method;
    return ['method', this.link.methodName, declarer.isClass ? 'class' : 'object', declarer.owner.name];
  }
}

export function callIn(frame: Frame | undefined): MethodCall | undefined {
  return frame?.context instanceof MethodCall ? frame.context : undefined;
}

/** Who declared the method that is running in `frame`, and so whose private methods it may call. */
export function declarerIn(frame: Frame): Definitions | undefined {
  return callIn(frame)?.link.method.declarer;
}
