/*
 * Splits the shell into a core and chunks that load on first use. Starting costs time for every byte of a bundle,
 * whether or not it runs.
 *
 * A chunk starts at a root module, and holds whatever that reaches and no earlier bundle has. Other bundles get
 * stand-ins for the root's functions, which load the chunk when called. Any other import from an earlier bundle is
 * bound once, when the importer loads. So the source needs no dynamic imports, and nothing has to wait.
 *
 * Bundles meet in `link`, a parameter that cli/launch.ts passes to each: `link.offer(name, values)` and
 * `link.take(name, index)`.
 */
import { build } from 'esbuild';
import { readFileSync } from 'node:fs';
import { dirname, relative } from 'node:path';

/** Stands for an index until the bundles have shown what they need from each other. */
const placeholder = (path, name) => `"@@${path}#${name}"`;
const PLACEHOLDERS = /"@@([^#"]+)#([\w$]+)"/g;

/** Which bundle each module goes into, and the names that each module exports. */
async function survey(options, roots) {
  const scan = async (more) =>
    (await build({ ...options, outdir: '.', write: false, metafile: true, ...more })).metafile;
  const { inputs } = await scan({ entryPoints: [Object.values(roots)[0]] });
  const owners = new Map(Object.entries(roots).map(([bundle, root]) => [root, bundle]));
  const claim = (path, bundle) => {
    owners.set(path, bundle);
    for (const { path: next, external } of inputs[path].imports)
      if (!external && !owners.has(next)) claim(next, bundle);
  };
  for (const [bundle, root] of Object.entries(roots)) claim(root, bundle);
  const entryPoints = Object.keys(inputs).map((path, i) => ({ in: path, out: `${i}` }));
  const { outputs } = await scan({ entryPoints, bundle: false, packages: undefined, format: 'esm' });
  return { owners, exportsOf: new Map(Object.values(outputs).map(({ entryPoint, exports }) => [entryPoint, exports])) };
}

/** Takes the place of a module that is in another bundle. What the importers do not use is shaken out. */
function standIn(path, owner, names, isRoot) {
  const source = readFileSync(path, 'utf8');
  if (/^export let /m.test(source)) throw new Error(`${path}: a variable cannot be shared between chunks`);
  const lines = names.map((name) => {
    const real = `/* @__PURE__ */ link.take("${owner}", ${placeholder(path, name)})`;
    const isDeferred = isRoot && new RegExp(`^export (async )?function\\*? ${name}\\b`, 'm').test(source);
    if (!isDeferred) return `export const ${name} = ${real};`;
    return `var real_${name}; export function ${name}(...args) { return (real_${name} ??= ${real})(...args); }`;
  });
  return [...lines, ...(source.match(/^export \* from .*/gm) ?? [])].join('\n');
}

/** The root's imports are evaluated first, in their own order, and the offer is made before the root itself runs. */
function rootText(bundle, root, offered) {
  const imports = offered.map(
    ({ path, name }, i) => `import { ${name} as offered$${i} } from "${process.cwd()}/${path}";`,
  );
  const offer = `link.offer("${bundle}", () => [${offered.map((_, i) => `offered$${i}`)}]);`;
  return [offer, readFileSync(root, 'utf8'), ...imports].join('\n');
}

/** `roots` has a source path for each bundle's name, the core's first. Returns each bundle's name with its text. */
export async function buildChunks(options, roots) {
  const { owners, exportsOf } = await survey(options, roots);
  const offers = new Map(Object.keys(roots).map((bundle) => [bundle, []]));
  const indexOf = (path, name) => {
    const offered = offers.get(owners.get(path));
    const index = offered.findIndex((each) => each.path === path && each.name === name);
    return index >= 0 ? index : offered.push({ path, name }) - 1;
  };
  const buildOne = async (bundle) => {
    const load = ({ path: absolute }) => {
      const path = relative('.', absolute);
      const owner = owners.get(path);
      const as = (contents) => ({ contents, loader: 'ts', resolveDir: dirname(absolute) });
      if (owner !== bundle) return as(standIn(path, owner, exportsOf.get(path), roots[owner] === path));
      return path === roots[bundle] ? as(rootText(bundle, path, offers.get(bundle))) : undefined;
    };
    const plugins = [{ name: 'chunks', setup: (esbuild) => esbuild.onLoad({ filter: /./ }, load) }];
    const { outputFiles } = await build({ ...options, entryPoints: [roots[bundle]], write: false, plugins });
    return [bundle, outputFiles[0].text.replace(PLACEHOLDERS, (_, path, name) => indexOf(path, name))];
  };
  // What a bundle offers may bring in code that needs more from the others, so build until nothing is added.
  const countOffers = () => [...offers.values()].flat().length;
  for (;;) {
    const before = countOffers();
    const texts = [];
    for (const bundle of Object.keys(roots).reverse()) texts.push(await buildOne(bundle));
    if (countOffers() === before) return texts;
  }
}
