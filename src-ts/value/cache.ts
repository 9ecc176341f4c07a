const MAX_CHARACTERS = 1 << 22;

/**
 * Remembers what recent strings parsed to, since a JavaScript string has nowhere to keep it.
 * Two generations approximate "least recently used" without bookkeeping on a hit.
 */
export class TextCache<Parsed> {
  private young = new Map<string, Parsed>();
  private old = new Map<string, Parsed>();
  private characters = 0;

  constructor(
    private readonly capacity: number,
    private readonly parse: (text: string) => Parsed,
  ) {}

  get(text: string): Parsed {
    return this.young.get(text) ?? this.admit(text);
  }

  clear(): void {
    this.young.clear();
    this.old.clear();
    this.characters = 0;
  }

  private admit(text: string): Parsed {
    const parsed = this.old.get(text) ?? this.parse(text);
    if (this.young.size >= this.capacity || (this.characters > MAX_CHARACTERS && this.young.size >= 4)) {
      this.old = this.young;
      this.young = new Map();
      this.characters = 0;
    }
    this.young.set(text, parsed);
    this.characters += text.length;
    return parsed;
  }
}
