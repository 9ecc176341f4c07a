// Starts one of the executables in dist/, or says why it is not there.
module.exports = (name) => {
  const path = `${__dirname}/../dist/${name}.cjs`;
  if (require('node:fs').existsSync(path)) return require(path);
  console.error(
    'tclbridge has not been built. In a clone, run "npm run build". An install from a git URL is built by a script, ' +
      'which --ignore-scripts skips: install without that flag, or from the tarball that "npm pack" makes.',
  );
  process.exit(1);
};
