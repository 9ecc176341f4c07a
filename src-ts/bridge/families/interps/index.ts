import { aliasApi } from './aliases.js';
import { commandTraceApi } from './command-traces.js';
import { commandApi } from './commands.js';
import { ensembleApi } from './ensembles.js';
import { evaluationApi } from './evaluation.js';
import { interpApi } from './interps.js';
import { limitApi } from './limits.js';
import { namespaceApi } from './namespaces.js';
import { packageApi } from './packages.js';
import { schedulingApi } from './scheduling.js';
import { variableTraceApi } from './variable-traces.js';
import { variableApi } from './variables.js';

export const interpsApi = {
  ...aliasApi,
  ...commandApi,
  ...commandTraceApi,
  ...ensembleApi,
  ...evaluationApi,
  ...interpApi,
  ...limitApi,
  ...namespaceApi,
  ...packageApi,
  ...schedulingApi,
  ...variableApi,
  ...variableTraceApi,
};
