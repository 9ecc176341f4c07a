#!/usr/bin/env node
require('../dist/shell.cjs');
