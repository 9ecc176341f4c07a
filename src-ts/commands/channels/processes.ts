import { getChannel } from '../../io/channels/registry.js';
import { processesBehind, runPipeline } from '../../io/processes/command-channel.js';
import { abandonPipeline, startPipeline } from '../../io/processes/pipeline.js';
import { command, MANY, unsafe, type CommandTable } from '../../runtime/builtin.js';
import { wrongArgs } from '../../runtime/command.js';
import type { Task } from '../../runtime/step.js';
import { ScriptError } from '../../value/errors.js';
import { toKeyword } from '../../value/keyword.js';
import { List } from '../../value/list.js';
import { str } from '../../value/value.js';

const EXEC_USAGE = '?-option ...? arg ?arg ...?';

export const processCommands: CommandTable = {
  exec: unsafe(
    command(EXEC_USAGE, 1, MANY, function* (interp, words): Task {
      const rest = words.slice(1).map(str);
      const options = new Set<string>();
      while (!options.has('--') && rest.at(0)?.startsWith('-')) {
        options.add(toKeyword(rest.splice(0, 1)[0], ['-ignorestderr', '-keepnewline', '--'], 'option', true));
      }
      if (rest.length === 0) throw wrongArgs(words, 1, EXEC_USAGE);
      if (rest.at(-1) === '&') {
        const pipeline = startPipeline(interp, rest.slice(0, -1), {});
        abandonPipeline(interp, pipeline);
        return List.of(pipeline.pids);
      }
      const [output, failure] = yield* runPipeline(interp, rest, !options.has('-ignorestderr'));
      const whole = output + (failure?.message ?? '');
      const result = options.has('-keepnewline') || !whole.endsWith('\n') ? whole : whole.slice(0, -1);
      if (failure) throw new ScriptError(result, failure.errorCode);
      return result;
    }),
  ),

  pid: command('?channelId?', 0, 1, (interp, words) =>
    words.length === 1
      ? (interp.host.processes?.pid ?? 1)
      : List.of([...processesBehind(getChannel(interp, words[1]))]),
  ),
};
