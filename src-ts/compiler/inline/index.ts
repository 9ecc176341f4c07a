import type { Inliners } from '../scripts.js';
import { branchInliners } from './branches.js';
import { exceptionInliners } from './exceptions.js';
import { linkInliners } from './links.js';
import { loopInliners } from './loops.js';
import { matchInliners } from './matching.js';
import { valueInliners } from './values.js';
import { variableInliners } from './variables.js';

export const inliners: Inliners = {
  ...branchInliners,
  ...exceptionInliners,
  ...linkInliners,
  ...loopInliners,
  ...matchInliners,
  ...valueInliners,
  ...variableInliners,
};
