const MAX_TAIL_LENGTH = 2048;

/**
 * Builds a long string from many short ones. Plain `+=` would keep a node alive for each piece until the end, and the
 * garbage collector would copy them all.
 */
export class TextBuilder {
  private head = '';
  private tail = '';

  get text(): string {
    return this.head + this.tail;
  }

  add(piece: string): void {
    const tail = (this.tail += piece);
    if (tail.length < MAX_TAIL_LENGTH) return;
    // Reading a character makes V8 flatten the string, which frees its nodes.
    tail.charCodeAt(0);
    this.head += tail;
    this.tail = '';
  }
}
