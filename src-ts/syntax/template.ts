/** The text that `subst` works on. */
import { readEscape } from '../value/backslash.js';
import { TextCache } from '../value/cache.js';
import { str, type Value } from '../value/value.js';
import { ParseFailure, Parser } from './parser.js';
import { Literal, runsScript, type Source, type Word } from './tree.js';

/** Which substitutions to make. The numbers are those of `Tcl_SubstObj`. */
export const SUBST_COMMANDS = 1;
export const SUBST_VARIABLES = 2;
export const SUBST_BACKSLASHES = 4;
export const SUBST_ALL = 7;

export class Template {
  readonly runsScript: boolean;

  constructor(
    readonly kinds: number,
    readonly parts: readonly Word[],
    /** A syntax error, raised once the parts before it have been substituted. */
    readonly fault?: string,
  ) {
    this.runsScript = parts.some(runsScript);
  }
}

class TemplateParser extends Parser {
  template(kinds: number): Template {
    const { text } = this;
    const parts: Word[] = [];
    let pending = '';
    let from = 0;
    const flush = (end: number): void => {
      pending += text.slice(from, end);
      if (pending !== '') parts.push({ kind: 'literal', value: pending });
      pending = '';
    };
    while (this.at < text.length) {
      const { at } = this;
      if (text[at] === '\\' && kinds & SUBST_BACKSLASHES) {
        const escape = readEscape(text, at);
        pending += text.slice(from, at) + escape.text;
        from = this.at = escape.end;
        continue;
      }
      let part: Word | undefined;
      try {
        if (text[at] === '$' && kinds & SUBST_VARIABLES) part = this.variable();
        else if (text[at] === '[' && kinds & SUBST_COMMANDS) part = this.bracketed();
      } catch (failure) {
        if (!(failure instanceof ParseFailure)) throw failure;
        this.at = at;
        flush(at);
        return new Template(kinds, text[at] === '[' ? [...parts, this.beforeFault()] : parts, failure.message);
      }
      if (part) {
        flush(at);
        parts.push(part);
        from = this.at;
      } else this.at++;
    }
    flush(text.length);
    return new Template(kinds, parts);
  }
}

function parseTemplate(source: Source, kinds: number): Template {
  return new TemplateParser(source).template(kinds);
}

const caches: (TextCache<Template> | undefined)[] = [];

export function toTemplate(value: Value, kinds: number): Template {
  if (!(value instanceof Literal)) {
    return (caches[kinds] ??= new TextCache(128, (text) => parseTemplate({ text }, kinds))).get(str(value));
  }
  const { derived } = value;
  if (derived instanceof Template && derived.kinds === kinds) return derived;
  return (value.derived = parseTemplate({ text: value.text, literal: value }, kinds));
}
