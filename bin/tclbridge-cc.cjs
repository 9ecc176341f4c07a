#!/usr/bin/env node
// Exiting at once spares a wait for the engine, which may still be optimizing clang in the background.
require('./run.cjs')('cc').main(process.argv.slice(2)).then(process.exit);
