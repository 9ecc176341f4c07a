/** Pipelines as channels, and `exec`. */
import { READABLE, WRITABLE, type ChannelDriver } from '../../runtime/channel-driver.js';
import type { Host } from '../../runtime/host.js';
import type { Interp } from '../../runtime/interp.js';
import type { Subtask, Task } from '../../runtime/step.js';
import { ScriptError } from '../../value/errors.js';
import { str } from '../../value/value.js';
import { Channel, firstFailure } from '../channels/channel.js';
import { readPatiently } from '../channels/patient.js';
import { addChannel, createChannel } from '../channels/registry.js';
import { maySuspend, sleep } from '../events/waiting.js';
import { endingOf } from '../exit.js';
import { whileDoing } from '../posix.js';
import { detachProcesses, pipelineFailure, processesOf, reap, reapDetachedProcesses, type Ending } from './children.js';
import { abandonPipeline, startPipeline, type Pipeline, type Streams } from './pipeline.js';

/** While suspended, a script looks in on a child that has closed its output at least this often. */
const MAX_REAP_INTERVAL_MS = 20;

class PipelineDriver implements ChannelDriver {
  readonly type = 'pipe';
  /** Of the children that have been reaped. */
  readonly endings = new Map<number, Ending>();
  private blocking = true;

  constructor(
    private readonly host: Host,
    readonly pipeline: Pipeline,
  ) {}

  read(into: Uint8Array): number {
    return this.pipeline.output?.read?.(into) ?? 0;
  }

  write(data: Uint8Array): number {
    return this.pipeline.input?.write?.(data) ?? data.length;
  }

  setBlocking(blocking: boolean): void {
    this.pipeline.input?.setBlocking?.(blocking);
    this.pipeline.output?.setBlocking?.(blocking);
    this.blocking = blocking;
  }

  descriptor(direction: number): number | undefined {
    return this.pipeline[direction === READABLE ? 'output' : 'input']?.descriptor?.(direction);
  }

  closeDirection(direction: number): void {
    const side = direction === READABLE ? 'output' : 'input';
    const driver = this.pipeline[side];
    this.pipeline[side] = undefined;
    driver?.close?.();
  }

  /** A blocking channel waits for the processes, and fails if they did. */
  close(): void {
    if (!this.blocking || endingOf(this.host).underWay) {
      abandonPipeline({ host: this.host }, this.pipeline);
      return reapDetachedProcesses(this.host);
    }
    const failure = this.finish();
    if (failure) throw new ScriptError(failure.message.replace(/\n$/, ''), failure.errorCode);
  }

  finish(): ScriptError | undefined {
    const { host, pipeline, endings } = this;
    firstFailure([() => this.closeDirection(WRITABLE), () => this.closeDirection(READABLE)]);
    for (const pid of pipeline.pids.splice(0)) endings.set(pid, endings.get(pid) ?? reap(host, pid, true) ?? 0);
    const failure = pipelineFailure(endings, this.takeComplaints());
    endings.clear();
    return failure;
  }

  private takeComplaints(): string {
    const { errors } = this.pipeline;
    if (!errors) return '';
    this.pipeline.errors = undefined;
    const channel = new Channel(this.host, 'errors', errors, READABLE);
    try {
      channel.seek(0, 'start');
      return str(channel.input.read());
    } finally {
      channel.close();
    }
  }
}

function redirectedAway(message: string): ScriptError {
  return new ScriptError(message, 'TCL OPERATION EXEC BADREDIRECT');
}

/** With `strict`, it is an error for the words to redirect a stream that is wanted. */
export function openCommandChannel(
  interp: Interp,
  words: readonly string[],
  wanted: Streams & { strict?: boolean },
): Channel {
  const pipeline = startPipeline(interp, words, wanted);
  const lacksOutput = wanted.output && !pipeline.output;
  if (wanted.strict && (lacksOutput || (wanted.input && !pipeline.input))) {
    abandonPipeline(interp, pipeline);
    throw lacksOutput
      ? redirectedAway("can't read output from command: standard output was redirected")
      : redirectedAway("can't write input to command: standard input was redirected");
  }
  const mode = (pipeline.output ? READABLE : 0) | (pipeline.input ? WRITABLE : 0);
  return createChannel(interp.host, new PipelineDriver(interp.host, pipeline), mode);
}

/** The processes behind a channel, if it is a pipeline. */
export function processesBehind({ base: { driver } }: Channel): number[] {
  return driver instanceof PipelineDriver ? driver.pipeline.pids : [];
}

/** Takes a pipeline's processes away from its channel, so that closing it does not wait for them. */
function detachProcessesBehind(channel: Channel): number[] {
  const pids = processesBehind(channel).splice(0);
  detachProcesses(channel.host, pids);
  return pids;
}

/** `chan pipe`. */
export function createPipe(interp: Interp): Channel[] {
  try {
    const [reader, writer] = processesOf(interp.host).pipe();
    return [addChannel(interp, reader, READABLE), addChannel(interp, writer, WRITABLE)];
  } catch (thrown) {
    throw whileDoing('pipe creation failed', thrown);
  }
}

function* awaitChildren(interp: Interp, { pipeline, endings }: PipelineDriver): Task {
  for (const pid of pipeline.pids) {
    let ending = reap(interp.host, pid, false);
    for (let pause = 0.1; ending === undefined; pause = Math.min(pause * 2, MAX_REAP_INTERVAL_MS)) {
      yield sleep(interp, pause);
      ending = reap(interp.host, pid, false);
    }
    endings.set(pid, ending);
  }
  return '';
}

/** Runs a pipeline to its end. Gives its output, and the error that it ended with, if any. */
export function* runPipeline(
  interp: Interp,
  words: readonly string[],
  collectErrors: boolean,
): Subtask<[string, ScriptError | undefined]> {
  const pipeline = startPipeline(interp, words, { output: true, errors: collectErrors });
  const driver = new PipelineDriver(interp.host, pipeline);
  const channel = new Channel(interp.host, 'exec', driver, READABLE);
  const patient = maySuspend(interp) || interp.isPolled;
  try {
    const output = patient ? yield readPatiently(interp, channel, Infinity) : channel.input.read();
    if (patient) yield awaitChildren(interp, driver);
    return [str(output), driver.finish()];
  } catch (thrown) {
    throw whileDoing('error reading output from command', thrown);
  } finally {
    detachProcessesBehind(channel);
    firstFailure([() => channel.close()]);
  }
}
