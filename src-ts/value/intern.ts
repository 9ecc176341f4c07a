const probe = Object.create(null) as Record<string, 0 | undefined>;
const MAX_INTERNED_LENGTH = 120;

/**
 * Makes a name quick to compare and to look up. A substring of a script compares several times more
 * slowly, but once it has been used as a property key, V8 replaces it by the one shared copy of its text.
 */
export function intern(text: string): string {
  if (text.length > MAX_INTERNED_LENGTH) return text;
  probe[text] = 0;
  Reflect.deleteProperty(probe, text);
  return text;
}
