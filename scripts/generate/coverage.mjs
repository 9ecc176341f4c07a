// The coverage page of the manual.
const names = (functions) => functions.map(({ name }) => `\`${name}\``).join(', ');
const isImplemented = ({ side }) => side !== 'missing';

function summary(title, { functions }) {
  const count = (test) => functions.filter(test).length;
  const portable = count(({ side, note }) => side === 'c' || (side === 'js' && note !== 'native'));
  return `| ${title} | ${functions.length} | ${count(isImplemented)} | ${portable} |`;
}

export function coveragePage([tcl, oo, internal, , math]) {
  const all = [...tcl.functions, ...oo.functions];
  const missing = all.filter((entry) => !isImplemented(entry));
  const reasons = [...new Set(missing.map(({ note }) => note))];
  const reasonRow = (reason) =>
    `| ${reason || 'Not written yet.'} | ${names(missing.filter(({ note }) => note === reason))} |`;
  const nativeOnly = ({ side, note }) => side === 'native' || (side === 'js' && note === 'native');
  return `<!-- Generated from native/api by \`npm run generate\`. -->

# C API coverage

| Table | Functions | Native | WebAssembly |
| --- | --- | --- | --- |
${summary('`tcl.h`', tcl)}
${summary('`tclOO.h`', oo)}
${summary('`tclTomMath.h`, without the algorithms inside libtommath', math)}

Calling a function that is not available raises a Tcl error that names it.

## Missing

| Reason | Functions |
| --- | --- |
${reasons.map(reasonRow).join('\n')}

## Native only

These need a file descriptor, a process, a thread or the host's files.

${names(all.filter(nativeOnly))}

## The internal table

Code built with \`tclInt.h\` can reach these. Tcl's private structs are not reproduced.

${names(internal.functions.filter(isImplemented))}

## Without a crossing

These are written in C, so a call costs about what it does in tclsh.

${names(all.filter(({ side }) => side === 'c'))}
`;
}
