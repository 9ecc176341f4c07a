// Runs every code block of these pages, in order, in a project that has the package installed. See ../README.md.
import { cpSync, existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { openPage, serve } from '../browser/chromium.js';
import { run } from '../support/commands.js';
import { testNeeding } from '../support/debian.js';
import { createProject } from '../support/project.js';
import { root, shell } from '../support/tcl.js';
import { blocksOf, withAssertions } from './blocks.js';

const PAGES = ['README.md', 'docs/embedding.md', 'docs/limits.md'].filter((page) => existsSync(join(root, page)));
const SET_UP_LINE = /^(git|cd|npm) .*\n/gm;
const NPM_SCRIPT = /\bnpm (?:run (?:--\S+ )*(\S+)|(start|test)\b)/g;

const { scripts } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

function save(folder, name, code) {
  mkdirSync(dirname(join(folder, name)), { recursive: true });
  writeFileSync(join(folder, name), code);
  return name;
}

/** Each gives what the block printed. */
const RUNNERS = {
  js: (t, folder, { code, line }) => run(folder, [process.execPath, save(folder, `${line}.js`, withAssertions(code))]),

  tcl: (t, folder, { code, line }) => run(folder, [shell, save(folder, `${line}.tcl`, code)], { LC_ALL: 'C.UTF-8' }),

  sh(t, folder, { code }) {
    for (const [command, named, usual] of code.matchAll(NPM_SCRIPT)) t.truthy(scripts[named ?? usual], command);
    const PATH = join(folder, 'node_modules/.bin') + delimiter + process.env.PATH;
    return run(folder, ['bash', '-ec', code.replace(SET_UP_LINE, '')], { PATH });
  },

  async html(t, folder, { code, line, output }) {
    const address = `${await serve(t, folder)}/${save(folder, `${line}.html`, code)}`;
    const { page, logged, failures } = await openPage(t, address);
    const printed = () => logged.map((text) => `${text}\n`).join('');
    await page.waitForLoadState('networkidle');
    for (let turn = 0; turn < 1200 && failures.length === 0 && printed().length < (output?.length ?? 0); turn++)
      await page.waitForTimeout(50);
    t.deepEqual(failures, []);
    return printed();
  },
};

for (const page of PAGES) {
  testNeeding(['chromium', 'libsqlite3-tcl'], `the code in ${page} runs`, async (t) => {
    const folder = createProject();
    cpSync(join(root, 'examples'), join(folder, 'examples'), { recursive: true });
    symlinkSync(join(root, 'bin'), join(folder, 'bin'));
    const blocks = blocksOf(page);
    t.not(blocks.length, 0);
    for (const block of blocks) {
      const where = `${page}:${block.line}`;
      if (block.file) {
        save(folder, block.file, block.code);
      } else if (t.true(Object.hasOwn(RUNNERS, block.tag), `${where}: a "${block.tag}" block cannot be run`)) {
        const printed = await RUNNERS[block.tag](t, folder, block);
        if (block.output !== undefined) t.is(printed, block.output, where);
      }
    }
  });
}
