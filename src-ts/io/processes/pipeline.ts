/** Starting the processes of a pipeline, with their standard streams joined up. */
import { READABLE, WRITABLE, type ChannelDriver } from '../../runtime/channel-driver.js';
import type { OpenMode } from '../../runtime/host-files.js';
import type { Interp } from '../../runtime/interp.js';
import { Channel, firstFailure } from '../channels/channel.js';
import { getChannel, notOpenedFor } from '../channels/registry.js';
import { isStandardChannel, standardChannel } from '../channels/standard.js';
import { encodeAll, systemEncoding } from '../encodings/index.js';
import { filesystemsOf, quietly } from '../files/filesystems.js';
import { openFile } from '../files/open.js';
import { PosixError, whileDoing } from '../posix.js';
import { detachProcesses, processesOf, reapDetachedProcesses } from './children.js';
import { parsePipeline, type Redirection, type Stage } from './syntax.js';

/** Which of a pipeline's streams the caller wants, unless they are redirected. The rest are inherited. */
export interface Streams {
  readonly input?: boolean;
  readonly output?: boolean;
  readonly errors?: boolean;
}

export interface Pipeline {
  pids: number[];
  /** Writes to the first process. */
  input?: ChannelDriver;
  /** Reads from the last. */
  output?: ChannelDriver;
  /** A file that collects what they all write to their standard error. */
  errors?: ChannelDriver;
}

const FILE_MODES: Readonly<Record<string, OpenMode>> = {
  read: { read: true },
  file: { write: true, create: true, truncate: true },
  append: { write: true, create: true, append: true },
};

/** The working directory, if the process itself could not be moved there. Otherwise empty. */
function foreignFolder({ host }: Interp): string {
  const files = filesystemsOf(host);
  const folder = quietly(() => files.nativePath(files.workingDirectory()));
  return folder === undefined || folder === quietly(() => host.files.workingDirectory()) ? '' : folder;
}

class Plumbing {
  readonly pipeline: Pipeline = { pids: [] };
  /** What only the children need, to be closed once they have started. */
  private readonly spare: ChannelDriver[] = [];

  constructor(private readonly interp: Interp) {}

  build(words: readonly string[], wanted: Streams): void {
    const { stages, redirections } = parsePipeline(words);
    const fds = new Map<number, number | undefined>();
    let errorsJoinOutput = false;
    for (const redirection of redirections) {
      errorsJoinOutput = redirection.kind === 'output';
      const fd = errorsJoinOutput ? undefined : this.redirect(redirection);
      for (const stream of redirection.streams) fds.set(stream, fd);
    }
    if (!fds.has(0)) fds.set(0, wanted.input ? this.pipeToFirst() : this.inherited(0));
    if (!fds.has(1)) fds.set(1, wanted.output ? this.pipeFromLast() : this.inherited(1));
    if (errorsJoinOutput) fds.set(2, fds.get(1));
    if (!fds.has(2)) fds.set(2, wanted.errors ? this.collectErrors() : this.inherited(2));
    this.start(stages, fds.get(0), fds.get(1), fds.get(2));
  }

  closeSpares(): void {
    firstFailure(this.spare.map((driver) => () => driver.close?.()));
  }

  private start(stages: readonly Stage[], first?: number, last?: number, errors?: number): void {
    const { host } = this.interp;
    const files = filesystemsOf(host);
    const encode = (text: string): Uint8Array => encodeAll(systemEncoding(host), text);
    const env = Object.entries(host.env).flatMap(([name, value]) =>
      value === undefined ? [] : [encode(`${name}=${value}`)],
    );
    const folder = foreignFolder(this.interp);
    let input = first;
    stages.forEach(({ words: [name, ...rest], pipesErrors }, i) => {
      const [next, output] = i + 1 < stages.length ? this.pipe().map((end) => this.lend(end)) : [undefined, last];
      const words = [files.expandHome(name), ...rest].map(encode);
      try {
        this.pipeline.pids.push(
          processesOf(host).spawn({ words, env, folder, streams: [input, output, pipesErrors ? output : errors] }),
        );
      } catch (thrown) {
        throw whileDoing(`couldn't execute "${name.slice(0, 150)}"`, thrown);
      }
      input = next;
    });
  }

  private redirect({ streams, kind, target }: Redirection): number | undefined {
    const reading = streams[0] === 0;
    if (kind === 'text') return this.lend(this.fileWith(target));
    if (kind === 'channel') return this.descriptorOf(getChannel(this.interp, target), streams[0]);
    try {
      const opened = openFile(this.interp, target, FILE_MODES[reading ? 'read' : kind], 0o666);
      const fd = this.lend(opened instanceof Channel ? { type: 'file', close: () => opened.close() } : opened);
      if (fd === undefined) throw new PosixError('EXDEV');
      return fd;
    } catch (thrown) {
      throw whileDoing(`couldn't ${reading ? 'read' : 'write'} file "${target}"`, thrown);
    }
  }

  private descriptorOf(channel: Channel, stream: number): number | undefined {
    const direction = stream === 0 ? READABLE : WRITABLE;
    const isOpen = (channel.mode & direction) !== 0;
    const fd = isOpen ? channel.top.descriptor(direction) : undefined;
    if (fd === undefined && !(isOpen && isStandardChannel(channel))) {
      throw notOpenedFor(channel.name, direction, 'TCL OPERATION EXEC BADCHAN');
    }
    if (direction === WRITABLE) channel.output.flushAll();
    // A standard channel that the host has replaced has no descriptor, so the process's own stands in.
    return fd ?? (stream === 0 ? undefined : channel === standardChannel(channel.host, 2) ? 2 : 1);
  }

  private inherited(stream: number): number | undefined {
    const channel = standardChannel(this.interp.host, stream);
    const usable = channel && channel.mode & (stream === 0 ? READABLE : WRITABLE);
    return usable ? this.descriptorOf(channel, stream) : undefined;
  }

  private fileWith(text: string): ChannelDriver {
    const { host } = this.interp;
    let file: ChannelDriver | undefined;
    try {
      file = processesOf(host).temporaryFile();
      let data = encodeAll(systemEncoding(host), text);
      while (data.length > 0) data = data.subarray(file.write?.(data));
      file.seek?.(0, 'start');
      return file;
    } catch (thrown) {
      file?.close?.();
      throw whileDoing("couldn't create input file for command", thrown);
    }
  }

  private pipe(): ChannelDriver[] {
    try {
      return processesOf(this.interp.host).pipe();
    } catch (thrown) {
      throw whileDoing("couldn't create pipe", thrown);
    }
  }

  private pipeToFirst(): number | undefined {
    const [reader, writer] = this.pipe();
    this.pipeline.input = writer;
    return this.lend(reader);
  }

  private pipeFromLast(): number | undefined {
    const [reader, writer] = this.pipe();
    this.pipeline.output = reader;
    return this.lend(writer);
  }

  private collectErrors(): number | undefined {
    return (this.pipeline.errors = this.fileWith('')).descriptor?.(WRITABLE);
  }

  private lend(driver: ChannelDriver): number | undefined {
    this.spare.push(driver);
    return driver.descriptor?.(READABLE);
  }
}

/** Closes a pipeline's streams, and leaves its processes to themselves. */
export function abandonPipeline({ host }: Pick<Interp, 'host'>, { pids, input, output, errors }: Pipeline): void {
  firstFailure([input, output, errors].map((driver) => () => driver?.close?.()));
  detachProcesses(host, pids);
}

export function startPipeline(interp: Interp, words: readonly string[], wanted: Streams): Pipeline {
  const plumbing = new Plumbing(interp);
  reapDetachedProcesses(interp.host);
  try {
    plumbing.build(words, wanted);
    return plumbing.pipeline;
  } catch (thrown) {
    abandonPipeline(interp, plumbing.pipeline);
    throw thrown;
  } finally {
    plumbing.closeSpares();
  }
}
