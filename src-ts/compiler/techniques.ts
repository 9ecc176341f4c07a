import { callClosed } from './closed/calls.js';
import { callWithOutputs } from './closed/outputs.js';
import { branchInliners } from './inline/branches.js';
import { exceptionInliners } from './inline/exceptions.js';
import { linkInliners } from './inline/links.js';
import { loopInliners } from './inline/loops.js';
import { matchInliners } from './inline/matching.js';
import { regexpInliners } from './inline/regexps.js';
import { valueInliners } from './inline/values.js';
import { variableInliners } from './inline/variables.js';
import type { Inliners, Techniques } from './scripts.js';

const inliners: Inliners = {
  ...branchInliners,
  ...exceptionInliners,
  ...linkInliners,
  ...loopInliners,
  ...matchInliners,
  ...regexpInliners,
  ...valueInliners,
  ...variableInliners,
};

export const techniques: Techniques = { inliners, callClosed, callWithOutputs };
