import { command, MANY, type CommandTable } from '../../runtime/builtin.js';
import { badLevel, callerFrame, parseLevel } from '../../runtime/levels.js';
import { tailOf } from '../../runtime/namespace.js';
import { appendListVar, appendVar, incrementVar } from '../../runtime/updates.js';
import { cannot, declare, elementStart, linkVar, obtainNamespaceVar, obtainVar } from '../../runtime/var-lookup.js';
import { defineConstant, getVar, setVar, unsetVar, writeCell } from '../../runtime/variables.js';
import { str } from '../../value/value.js';

export const variableCommands: CommandTable = {
  append: command('varName ?value ...?', 1, MANY, (interp, words) => appendVar(interp, str(words[1]), words.slice(2))),

  const: command('varName value', 2, 2, (interp, [, name, value]) => {
    defineConstant(interp, str(name), value);
    return '';
  }),

  global: command('', 0, MANY, (interp, words) => {
    if (!interp.frame.layout) return '';
    for (const name of words.slice(1).map(str)) {
      linkVar(interp.frame, tailOf(name), obtainVar(interp.globalFrame, name, 'access'));
    }
    return '';
  }),

  incr: command('varName ?increment?', 1, 2, (interp, words) => incrementVar(interp, str(words[1]), words.at(2) ?? 1)),

  lappend: command('varName ?value ...?', 1, MANY, (interp, words) =>
    appendListVar(interp, str(words[1]), words.slice(2)),
  ),

  set: command('varName ?newValue?', 1, 2, (interp, words) =>
    words.length === 2 ? getVar(interp, str(words[1])) : setVar(interp, str(words[1]), words[2]),
  ),

  unset: command('', 0, MANY, (interp, words) => {
    const names = words.slice(1).map(str);
    const complain = names[0] !== '-nocomplain';
    if (!complain) names.shift();
    if (names[0] === '--') names.shift();
    for (const name of names) unsetVar(interp, name, complain);
    return '';
  }),

  upvar: command('?level? otherVar localVar ?otherVar localVar ...?', 2, MANY, (interp, words) => {
    const hasLevel = words.length % 2 === 0;
    const frame = hasLevel ? parseLevel(interp, words[1]) : callerFrame(interp);
    if (!frame) throw badLevel(interp.frame.caller ? str(words[1]) : '1');
    for (let i = hasLevel ? 2 : 1; i < words.length; i += 2) {
      linkVar(interp.frame, str(words[i + 1]), obtainVar(frame, str(words[i]), 'access'));
    }
    return '';
  }),

  variable: command('', 0, MANY, (interp, words) => {
    const { frame } = interp;
    for (let i = 1; i < words.length; i += 2) {
      const name = str(words[i]);
      if (elementStart(name) >= 0) {
        throw cannot('define', name, undefined, 'name refers to an element in an array', 'TCL UPVAR LOCAL_ELEMENT');
      }
      const cell = declare(obtainNamespaceVar(frame.namespace, name, frame.layout ? 'access' : 'define'));
      if (i + 1 < words.length) writeCell(interp, cell, name, undefined, words[i + 1]);
      if (frame.layout) linkVar(frame, tailOf(name), cell);
    }
    return '';
  }),
};
