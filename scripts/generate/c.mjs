// The C outputs: public prototypes, the stub tables, and the functions that cross to TypeScript.
const NOTICE = '/* Generated from native/api by `npm run generate`. */\n';

const fieldName = (name) => name[0].toLowerCase() + name.slice(1);
const signature = ({ returns, name, list }) => `${returns}${name}(${list})`;
const slots = (table) => Array.from({ length: table.size }, (_, slot) => table.bySlot.get(slot));

export function publicHeader(table) {
  const { struct, variable, functions, file } = table;
  const switchName = file === 'oo' ? 'USE_TCLOO_STUBS' : 'USE_TCL_STUBS';
  const fields = slots(table).map((entry, slot) =>
    entry ? `    ${entry.returns}(*${fieldName(entry.name)})(${entry.list});` : `    void (*reserved${slot})(void);`,
  );
  // libtommath's functions are known by their names without Tcl's prefix.
  const aliases = functions.filter(({ name }) => name.startsWith('TclBN_mp_'));
  return `${NOTICE}#ifndef TCLBRIDGE_${file.toUpperCase()}_DECLS_H
#define TCLBRIDGE_${file.toUpperCase()}_DECLS_H

${functions.map((entry) => `TCLAPI ${signature(entry)};`).join('\n')}

typedef struct ${struct} {
    int magic;
    const void *hooks;
${fields.join('\n')}
} ${struct};

#ifdef ${switchName}
extern __attribute__((visibility("hidden"))) const ${struct} *${variable}Ptr;
${functions.map(({ name }) => `#define ${name} (${variable}Ptr->${fieldName(name)})`).join('\n')}
#endif
${aliases.map(({ name }) => `#define ${name.slice('TclBN_'.length)} ${name}\n`).join('')}
#endif
`;
}

export function privateHeader([tcl, oo, internal, bridge, math]) {
  const exported = internal.functions.filter(({ name }) => !tcl.functions.some((entry) => entry.name === name));
  return `${NOTICE}#pragma once

${exported.map((entry) => `TCLAPI ${signature(entry)};`).join('\n')}

${bridge.functions.map((entry) => `${signature(entry)};`).join('\n')}

extern const ${tcl.struct} ${tcl.variable};
extern const ${oo.struct} ${oo.variable};
extern const ${math.struct} ${math.variable};
`;
}

function crossing(entry) {
  const { parameters, result, returns, operation, name } = entry;
  if (parameters.some(({ kind }) => kind === 'varargs')) throw new Error(`${name} must be written in C`);
  const stores = parameters.map(
    ({ name, kind }, i) => `    slots[${i}] = (double) ${kind === 'pointer' ? '(intptr_t) ' : ''}${name};\n`,
  );
  const cast =
    result === 'void'
      ? ''
      : `return (${returns.trim()}) ${{ double: '', pointer: '(intptr_t) (int64_t) ' }[result] ?? '(int64_t) '}`;
  const slotsLine = stores.length > 0 ? '    double *slots = BridgeSlots();\n' : '';
  return `${signature(entry)} {\n${slotsLine}${stores.join('')}    ${cast}BridgeCallHost(${operation});\n}\n`;
}

function refusal(entry) {
  const failure = { void: '', pointer: ' return NULL;' }[entry.result] ?? ' return TCL_ERROR;';
  return `${signature(entry)} { Bridge_Unimplemented("${entry.name}");${failure} }\n`;
}

export function crossings(tables) {
  const all = tables.flatMap(({ functions }) => functions);
  // The internal table repeats some public functions.
  const functions = all.filter((entry) => all.find(({ name }) => name === entry.name) === entry);
  const on = (side, write) => functions.filter((entry) => entry.side === side).map(write);
  return `${NOTICE}#include "../shim/bridge.h"
#pragma GCC diagnostic ignored "-Wunused-parameter"

${on('js', crossing).join('\n')}
${on('missing', refusal).join('')}
#ifdef __wasm__
${on('native', refusal).join('')}#endif
`;
}

export function stubTables([tcl, oo, internal, bridge, math]) {
  const typed = (table, hooks) =>
    `const ${table.struct} ${table.variable} = {\n    .magic = TCL_STUB_MAGIC,\n    .hooks = ${hooks},\n${table.functions
      .map(({ name }) => `    .${fieldName(name)} = ${name},\n`)
      .join('')}};\n`;
  const unknown = slots(internal).flatMap((entry, slot) =>
    entry
      ? []
      : [`static void *Internal${slot}(void) { Bridge_Unimplemented("internal function ${slot}"); return NULL; }\n`],
  );
  const internalEntries = slots(internal).map(
    (entry, slot) => `    (BridgeEntry) ${entry?.name ?? `Internal${slot}`},\n`,
  );
  return `${NOTICE}#include "../shim/bridge.h"

${unknown.join('')}
static const struct {
    int magic;
    const void *hooks;
    BridgeEntry entries[${internal.size}];
} ${internal.variable} = {TCL_STUB_MAGIC, NULL, {
${internalEntries.join('')}}};

/* The platform tables have no functions on Unix that an extension could use. */
static const struct { int magic; const void *hooks; } emptyStubs = {TCL_STUB_MAGIC, NULL};
static const void *const tclHooks[] = {&emptyStubs, &${internal.variable}, &emptyStubs};
static const void *const ooHooks[] = {&emptyStubs};

${typed(tcl, 'tclHooks')}
${typed(oo, 'ooHooks')}
${typed(math, 'NULL')}
const BridgeEntry ${bridge.variable}[] = {
${bridge.functions.map(({ slot, name }) => `    [${slot}] = (BridgeEntry) ${name},\n`).join('')}};
`;
}
