const encoder = new TextEncoder();
const decoder = new TextDecoder();

/** Markup that is written many times, encoded once. */
export type Chunk = Uint8Array;

export const chunk = (text: string): Chunk => encoder.encode(text);

/** Builds a long text as bytes. Joining millions of small strings spends most of its time in the garbage collector. */
export class TextBuffer {
  private readonly done: string[] = [];
  private bytes = new Uint8Array(1 << 15);
  private length = 0;

  private flush(): void {
    if (this.length > 0) this.done.push(decoder.decode(this.bytes.subarray(0, this.length)));
    this.length = 0;
  }

  private reserve(count: number): Uint8Array {
    if (this.length + count > this.bytes.length) {
      this.flush();
      if (count > this.bytes.length) this.bytes = new Uint8Array(count);
    }
    return this.bytes;
  }

  put(source: Chunk): this {
    const count = source.length;
    const bytes = this.reserve(count);
    const at = this.length;
    if (count > 24) bytes.set(source, at);
    else for (let i = 0; i < count; i += 1) bytes[at + i] = source[i] as number;
    this.length = at + count;
    return this;
  }

  /** One ASCII character, by its code. */
  byte(code: number): this {
    const bytes = this.reserve(1);
    bytes[this.length++] = code;
    return this;
  }

  text(text: string): this {
    const bytes = this.reserve(text.length);
    let at = this.length;
    for (let i = 0; i < text.length; i += 1) {
      const code = text.charCodeAt(i);
      if (code > 127) {
        // Decoding is ten times as fast when all is ASCII, so other text goes round the bytes.
        this.flush();
        this.done.push(text);
        return this;
      }
      bytes[at++] = code;
    }
    this.length = at;
    return this;
  }

  /** A number to at most three decimals. */
  number(value: number): this {
    const scaled = Math.round(value * 1000);
    if (!(Math.abs(scaled) < 2e9)) return this.text(String(scaled / 1000));
    const bytes = this.reserve(12);
    let at = this.length;
    if (scaled < 0) bytes[at++] = 45;
    const size = Math.abs(scaled) | 0;
    let whole = (size / 1000) | 0;
    let rest = size - whole * 1000;
    for (let shorter = whole; shorter >= 10; shorter = (shorter / 10) | 0) at += 1;
    for (let place = at++; place >= this.length + (scaled < 0 ? 1 : 0); place -= 1, whole = (whole / 10) | 0)
      bytes[place] = 48 + (whole % 10);
    if (rest > 0) bytes[at++] = 46;
    for (; rest > 0; rest = (rest % 100) * 10) bytes[at++] = 48 + ((rest / 100) | 0);
    this.length = at;
    return this;
  }

  toString(): string {
    this.flush();
    return this.done.join('');
  }
}
