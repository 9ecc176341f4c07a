/** Lower-cases one UTF-16 unit, leaving alone those whose lower case is longer. */
function fold(code: number): number {
  if (code < 0x80) return code >= 0x41 && code <= 0x5a ? code + 0x20 : code;
  return String.fromCharCode(code).toLowerCase().charCodeAt(0);
}

function unit(text: string, index: number, nocase: boolean): number {
  return nocase ? fold(text.charCodeAt(index)) : text.charCodeAt(index);
}

/** The index just past the bracket expression at `open` if it matches `code`, or else -1. */
function matchSet(pattern: string, open: number, code: number, nocase: boolean): number {
  for (let i = open + 1; i < pattern.length && pattern[i] !== ']';) {
    const first = unit(pattern, i++, nocase);
    let last = first;
    if (pattern[i] === '-') {
      if (i + 1 === pattern.length) return -1;
      last = unit(pattern, i + 1, nocase);
      i += 2;
    }
    if ((first <= code && code <= last) || (last <= code && code <= first)) {
      return pattern.indexOf(']', i) + 1 || pattern.length;
    }
  }
  return -1;
}

/** The index just past the pattern element at `at` if it matches `code`, or else -1. */
function matchOne(pattern: string, at: number, code: number, nocase: boolean): number {
  const special = pattern.charCodeAt(at);
  if (special === 0x3f) return at + 1;
  if (special === 0x5b) return matchSet(pattern, at, code, nocase);
  const literal = special === 0x5c ? at + 1 : at;
  return literal < pattern.length && unit(pattern, literal, nocase) === code ? literal + 1 : -1;
}

/** `string match`. Only the latest `*` is ever retried, so the time is at most quadratic. */
export function globMatch(pattern: string, text: string, nocase = false): boolean {
  let at = 0;
  let afterStar = -1;
  let retryFrom = 0;
  for (let i = 0; i < text.length;) {
    if (at < pattern.length && pattern.charCodeAt(at) === 0x2a) {
      afterStar = ++at;
      if (at === pattern.length) return true;
      retryFrom = i;
      continue;
    }
    at = at < pattern.length ? matchOne(pattern, at, unit(text, i++, nocase), nocase) : -1;
    if (at >= 0) continue;
    if (afterStar < 0) return false;
    at = afterStar;
    i = ++retryFrom;
  }
  while (pattern[at] === '*') at++;
  return at === pattern.length;
}

export function hasGlobCharacters(pattern: string): boolean {
  return /[*?[\\]/.test(pattern);
}
