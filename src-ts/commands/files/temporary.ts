import { addChannel } from '../../io/channels/registry.js';
import { filesystemsOf, type Filesystems } from '../../io/files/filesystems.js';
import { childOf, extensionOf } from '../../io/files/paths.js';
import { hasType } from '../../io/files/status.js';
import { errnoOf, whileDoing } from '../../io/posix.js';
import { command, type CommandTable } from '../../runtime/builtin.js';
import { READABLE, WRITABLE, type ChannelDriver } from '../../runtime/channel-driver.js';
import { MAY_WRITE } from '../../runtime/host-files.js';
import type { Host } from '../../runtime/host.js';
import { setVar } from '../../runtime/variables.js';
import { str } from '../../value/value.js';

const LETTERS = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789';
const NEW_FILE = { read: true, write: true, create: true, exclusive: true };
const OWNER_ONLY = 0o600;

function randomLetters(): string {
  return Array.from({ length: 6 }, () => LETTERS[Math.floor(Math.random() * LETTERS.length)]).join('');
}

function temporaryDirectory(host: Host, files: Filesystems): string {
  const chosen = host.env.TMPDIR ?? '';
  return hasType(files.probe(chosen), 'directory') && files.access(chosen, MAY_WRITE) ? chosen : '/tmp';
}

/** Makes a new file among the host's own. A template may give its directory, the start of its name and its extension. */
function openTemporaryFile(host: Host, template = ''): [path: string, driver: ChannelDriver] {
  const files = filesystemsOf(host);
  const cut = template.lastIndexOf('/') + 1;
  const directory = (cut > 0 && files.nativePath(template.slice(0, cut))) || temporaryDirectory(host, files);
  const extension = extensionOf(template);
  const stem = template.slice(cut, template.length - extension.length) || 'tcl';
  for (;;) {
    const path = childOf(directory, `${stem}_${randomLetters()}${extension}`);
    try {
      return [path, files.native.open(path, NEW_FILE, OWNER_ONLY)];
    } catch (thrown) {
      if (errnoOf(thrown) !== 'EEXIST') throw whileDoing("can't create temporary file", thrown);
    }
  }
}

export const temporarySubcommands: CommandTable = {
  tempfile: command('?nameVar? ?template?', 0, 2, (interp, words) => {
    const [path, driver] = openTemporaryFile(interp.host, str(words.at(2) ?? ''));
    try {
      if (words.length > 1) setVar(interp, str(words[1]), path);
      else interp.host.files.removeFile(path);
    } catch (thrown) {
      driver.close?.();
      interp.host.files.removeFile(path);
      throw thrown;
    }
    return addChannel(interp, driver, READABLE | WRITABLE).name;
  }),
};
