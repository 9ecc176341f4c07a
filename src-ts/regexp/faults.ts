import { ScriptError } from '../value/errors.js';

const MESSAGES = {
  BADBR: 'invalid repetition count(s)',
  BADOPT: 'invalid embedded option',
  BADPAT: 'invalid regexp (reg version 0.8)',
  BADRPT: 'quantifier operand invalid',
  EBRACE: 'braces {} not balanced',
  EBRACK: 'brackets [] not balanced',
  ECOLLATE: 'invalid collating element',
  ECTYPE: 'invalid character class',
  EESCAPE: 'invalid escape \\ sequence',
  EPAREN: 'parentheses () not balanced',
  ERANGE: 'invalid character range',
  ESPACE: 'out of memory',
  ESUBREG: 'invalid backreference number',
  INVARG: 'invalid argument to regex function',
};

export function badPattern(fault: keyof typeof MESSAGES): ScriptError {
  const message = MESSAGES[fault];
  return new ScriptError(`couldn't compile regular expression pattern: ${message}`, [
    'REGEXP',
    `REG_${fault}`,
    message,
  ]);
}
