import { filesystemsOf, type Filesystems } from '../../io/files/filesystems.js';
import { whileDoing } from '../../io/posix.js';
import { command, unsafe, type CommandTable } from '../../runtime/builtin.js';
import { str } from '../../value/value.js';

export function workingDirectory(files: Filesystems): string {
  try {
    return files.workingDirectory();
  } catch (thrown) {
    throw whileDoing('error getting working directory name', thrown);
  }
}

export const directoryCommands: CommandTable = {
  cd: unsafe(
    command('?dirName?', 0, 1, (interp, words) => {
      const path = str(words.at(1) ?? '~');
      try {
        filesystemsOf(interp.host).changeDirectory(path);
      } catch (thrown) {
        throw whileDoing(`couldn't change working directory to "${path}"`, thrown);
      }
      return '';
    }),
  ),

  pwd: unsafe(command('', 0, 0, (interp) => workingDirectory(filesystemsOf(interp.host)))),
};
