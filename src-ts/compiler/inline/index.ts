import type { Inliners } from '../scripts.js';
import { branchInliners } from './branches.js';
import { loopInliners } from './loops.js';
import { valueInliners } from './values.js';
import { variableInliners } from './variables.js';

export const inliners: Inliners = { ...branchInliners, ...loopInliners, ...valueInliners, ...variableInliners };
