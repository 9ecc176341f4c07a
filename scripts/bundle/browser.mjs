// The browser build: one ES module without imports, so that a page can load it as it is.
import { build } from 'esbuild';
import { readFileSync, writeFileSync } from 'node:fs';
import { minify } from 'vite';

/** Of emnapi's groups of Node-API functions, those that bridge/transport/wasm-support.ts offers to modules. */
const WANTED_GROUPS = ['convert2napiMod', 'propertyMod'];

/** The statements that set up threads, asynchronous work and emnapi's own imports, of which modules get none. */
const UNWANTED = [
  /^ *(PThread|emnapi(AWMT|AWST|ExternalSAB|TSFN))\.init\(\);$/gm,
  /(?<=^ {8}var emnapi(AWMT|AWST|ExternalSAB|TSFN)) = {$[^]*?^ {8}}/gm,
  /^ *napiModule\.imports\.napi\.\w+threadsafe_function.*;$/gm,
  /^ *napiModule\.(imports\.env\.\w+|emnapi\.\w+|initWorker) = [\w$]+;$/gm,
  /(?<=var PThread) = new ThreadManager\([^]*?^ *}\)(?=;\n *napiModule\.PThread)/m,
];

/** emnapi registers every group, out of reach of tree shaking. Should it come to do so otherwise, it is bundled whole. */
const withoutUnusedNodeApi = {
  name: 'without-unused-node-api',
  setup(esbuild) {
    esbuild.onLoad({ filter: /emnapi-core\.esm-bundler\.js$/ }, ({ path }) => {
      const keep = (line, group) => (WANTED_GROUPS.includes(group) ? line : '');
      const source = readFileSync(path, 'utf8').replace(/^ *addImports\((\w+Mod)\);$/gm, keep);
      return { contents: UNWANTED.reduce((text, statement) => text.replace(statement, ''), source) };
    });
  },
};

/** Vite's minifier drops unused functions inside functions, which esbuild's does not. */
export async function buildForBrowser(options, outfile) {
  const target = 'es2022';
  const { outputFiles } = await build({
    ...options,
    platform: 'browser',
    format: 'esm',
    target,
    packages: 'bundle',
    plugins: [withoutUnusedNodeApi],
    write: false,
  });
  const { code, errors } = await minify(outfile, outputFiles[0].text, { module: true, compress: { target } });
  if (errors.length > 0) throw new Error(`${outfile}: ${errors[0].message}`);
  writeFileSync(outfile, code);
}
