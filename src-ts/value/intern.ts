const probe = Object.create(null) as Record<string, 0 | undefined>;
const MAX_INTERNED_LENGTH = 120;

/**
 * The engine's one shared copy of a text, which is quick to compare and to look up. A substring of a script, or a
 * name that was joined from parts, compares several times more slowly.
 */
export function intern(text: string): string {
  if (text.length > MAX_INTERNED_LENGTH) return text;
  probe[text] = 0;
  const shared = Object.keys(probe)[0];
  Reflect.deleteProperty(probe, text);
  return shared;
}
