// The TypeScript output: the handlers that C may call, and the C functions that TypeScript may call.
const RESERVED = new Set(['new', 'delete', 'function', 'in', 'class', 'package', 'interface']);

const typeOf = (kind) => ({ pointer: 'Pointer', void: 'void' })[kind] ?? 'number';
const parametersOf = ({ parameters }) =>
  parameters.map(({ name, kind }) => `${RESERVED.has(name) ? `${name}Value` : name}: ${typeOf(kind)}`);

/** Only pointers and C ints can be passed without knowing the platform's calling convention. */
function isCallable({ side, result, parameters }) {
  const kinds = [result, ...parameters.map(({ kind }) => kind)];
  return (
    (side === 'c' || side === 'native') &&
    parameters.length <= 10 &&
    kinds.every((kind) => ['pointer', 'integer', 'void'].includes(kind))
  );
}

export function declarations([tcl, oo, internal, bridge, math]) {
  const publicNames = new Set(tcl.functions.map(({ name }) => name));
  const handled = [
    ...tcl.functions,
    ...oo.functions,
    ...internal.functions.filter(({ name }) => !publicNames.has(name)),
    ...bridge.functions,
    ...math.functions,
  ].filter(({ side }) => side === 'js');
  const callable = [...tcl.functions, ...oo.functions, ...bridge.functions].filter(isCallable);
  const operation = ({ operation, name, parameters, result }) => {
    const interp = parameters.findIndex(({ type }) => type === 'Tcl_Interp *');
    return `  ${operation}: ['${name}', ${parameters.length}, ${interp}, ${result === 'pointer'}],\n`;
  };
  return `// Generated from native/api by \`npm run generate\`.
import type { Pointer } from '../memory.js';

/** The C functions that are written in TypeScript. */
export interface Handlers<Context> {
${handled.map((entry) => `  ${entry.name}(${['bridge: Context', ...parametersOf(entry)].join(', ')}): ${typeOf(entry.result)};\n`).join('')}}

/** By operation number: the name, the arity, which argument is the interpreter, and whether it returns a pointer. */
export const operations: Readonly<Record<number, readonly [keyof Handlers<never>, number, number, boolean]>> = {
${handled.map(operation).join('')}};

/** The C functions that TypeScript can call. */
export interface Shim {
${callable.map((entry) => `  ${entry.name}(${parametersOf(entry).join(', ')}): ${typeOf(entry.result)};\n`).join('')}}

/** By name: the operation number, and whether it returns a pointer. */
export const entryPoints: Readonly<Record<keyof Shim, readonly [number, boolean]>> = {
${callable.map(({ name, operation, result }) => `  ${name}: [${operation}, ${result === 'pointer'}],\n`).join('')}};
`;
}
