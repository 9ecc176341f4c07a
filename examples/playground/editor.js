// Colours and indentation for a plain text area.

export const TCL =
  /(?<comment>(?<=^\s*)#.*)|(?<string>"(?:\\.|[^"\\])*")|(?<variable>\$[\w:]+)|(?<command>(?<=^\s*|\[|;\s*)[a-zA-Z][\w:]*)/g;
export const C = /(?<comment>\/\*.*\*\/)|(?<string>".*?"|^#.*)|(?<command>\b(?:Tcl|TCL)_\w+)/g;

export function span(className, ...contents) {
  const element = Object.assign(document.createElement('span'), { className });
  element.append(...contents);
  return element;
}

function highlightLine(text, syntax) {
  const line = span('line');
  let done = 0;
  for (const { 0: token, index, groups } of text.matchAll(syntax)) {
    const kind = Object.keys(groups).find((name) => groups[name] !== undefined);
    line.append(text.slice(done, index), span(kind, token));
    done = index + token.length;
  }
  line.append(text.slice(done));
  return line;
}

export function highlight(element, text, syntax) {
  element.replaceChildren(...text.split('\n').map((line) => highlightLine(line, syntax)));
}

/** Enter keeps the indentation. Tab indents, except right after Escape, so that the keyboard can still leave. */
export function indentOnKeys(textarea) {
  let escaped = false;
  textarea.addEventListener('keydown', (event) => {
    const leaving = escaped;
    escaped = event.key === 'Escape';
    if (event.ctrlKey || event.metaKey || event.shiftKey || event.isComposing) return;
    const line = textarea.value.slice(0, textarea.selectionStart).split('\n').at(-1);
    const indentation = /^\s*/.exec(line)[0] + (line.endsWith('{') ? '    ' : '');
    const text = event.key === 'Enter' ? `\n${indentation}` : event.key === 'Tab' && !leaving ? '    ' : undefined;
    // Unlike setting the value, this keeps the undo history.
    if (text && document.execCommand('insertText', false, text)) event.preventDefault();
  });
}
