// Tests that need Debian packages.
import test from 'ava';
import { spawnSync } from 'node:child_process';

let installed;

function isInstalled(name) {
  const query = () => spawnSync('dpkg-query', ['-W', '-f', '${db:Status-Status} ${Package}\n'], { encoding: 'utf8' });
  installed ??= new Set(query().stdout?.match(/(?<=^installed ).*/gm));
  return installed.has(name);
}

/** Like `test`. Without the packages it is skipped, saying what to install; but in CI it fails. */
export function testNeeding(packages, title, body) {
  const absent = packages.filter((name) => !isInstalled(name)).join(' ');
  if (absent === '') test(title, body);
  else if (process.env.CI) test(title, (t) => t.fail(`not installed: ${absent}`));
  else test.skip(`${title} (needs: apt install ${absent})`, body);
}
