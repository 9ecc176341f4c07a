import { CommandSite } from '../../runtime/command-site.js';
import { Rewritten } from '../../runtime/command.js';
import { invokeUnknown, runCommand } from '../../runtime/invoke.js';
import { MessageSite } from '../../runtime/receiver.js';
import type { Step } from '../../runtime/step.js';
import { str, type Value } from '../../value/value.js';
import type { Link } from '../chains.js';
import type { MethodBody } from '../method.js';
import type { OoObject } from '../object.js';

/** A method that hands its arguments to a command, which is looked up from the object's namespace. */
export class Forward implements MethodBody {
  readonly typeName = 'forward';
  private readonly target: CommandSite;
  /** For the common `forward name my other`. */
  private readonly selfSite: MessageSite | undefined;

  /** `prefix` is the command and its first arguments. */
  constructor(readonly prefix: readonly Value[]) {
    this.target = new CommandSite(str(prefix[0]));
    this.selfSite = this.target.name === 'my' && prefix.length > 1 ? new MessageSite() : undefined;
  }

  call(object: OoObject, _link: Link, words: Value[], skip: number): Step {
    const { prefix, target, selfSite } = this;
    const { interp, namespace } = object;
    const built = new Array<Value>(prefix.length + words.length - skip);
    built[0] = new Rewritten(target.name, words, skip, prefix.length);
    for (let i = 1; i < prefix.length; i++) built[i] = prefix[i];
    for (let i = skip; i < words.length; i++) built[prefix.length + i - skip] = words[i];
    if (selfSite && namespace.lookupKey.shared && !interp.stepper) return object.receiveFromSelf(built, selfSite);
    const command = target.find(namespace);
    return command ? runCommand(interp, command, built) : invokeUnknown(interp, built, namespace);
  }
}
