// The package as programs meet it: in a worker thread, from TypeScript, and through its exports map.
import test from 'ava';
import { join } from 'node:path';
import { run } from '../support/commands.js';
import { build } from '../support/extensions.js';
import { createProject } from '../support/project.js';
import { root } from '../support/tcl.js';

for (const transport of ['native', 'wasm']) {
  test(`worker threads run scripts, timers and a ${transport} extension`, (t) => {
    const library = build(join(root, 'examples/playground/extensions/mandelbrot.c'), transport);
    const folder = createProject({
      'main.js': `
        import { once } from 'node:events';
        import { Worker } from 'node:worker_threads';
        const answers = [1, 2].map(() => once(new Worker('./worker.js'), 'message'));
        console.log((await Promise.all(answers)).join());`,
      'worker.js': `
        import { parentPort } from 'node:worker_threads';
        import { Interp } from 'tclbridge';
        const tcl = new Interp();
        await tcl.load(${JSON.stringify(library)});
        parentPort.postMessage(String(await tcl.evalAsync('after 1 {set steps [escape 0 0 7]}; vwait steps; set steps')));
        tcl.dispose();`,
    });
    t.is(run(folder, [process.execPath, 'main.js']), '7,7\n');
  });
}

test('a TypeScript program type-checks, and its using block disposes', (t) => {
  const folder = createProject({
    'main.ts': `
      import { Interp, type TclValue } from 'tclbridge';
      {
        using tcl = new Interp();
        tcl.command('twice', (n: TclValue) => n.toNumber() * 2);
        tcl.eval('oo::class create C {destructor {puts [twice 21]}}; C new');
      }
      console.log('after');`,
  });
  const tsc = join(root, 'node_modules/typescript/bin/tsc');
  run(folder, [process.execPath, tsc, '--strict', '--module', 'nodenext', '--target', 'es2022', 'main.ts']);
  t.is(run(folder, [process.execPath, 'main.js']), '42\nafter\n');
});

test('nothing but the API can be imported', async (t) => {
  t.deepEqual(Object.keys(await import('tclbridge')), ['Interp', 'TclError']);
  await t.throwsAsync(import('tclbridge/dist/shell.js'), { code: 'ERR_PACKAGE_PATH_NOT_EXPORTED' });
});
