// Reads one object from the middle of a log: JSON, or what `console.log` prints for it. Unlike `JSON.parse`, it need
// not be told where the object ends, and it gives up at the first token that does not fit. Nothing is evaluated.

/** Far more than a repair's values need, and far fewer than would overflow the stack of what reads them. */
const MOST_LEVELS = 200;

// eslint-disable-next-line no-control-regex -- Colours count as blanks.
const BLANKS = /(?:\s|\x1b\[[\d;]*m)*/y;
const WORD = /[\w$.+-]+/y;
const STRINGS: Record<string, RegExp | undefined> = Object.fromEntries(
  [..."\"'`"].map((quote) => [
    quote,
    new RegExp(`${quote}[^${quote}\\\\\n]*(?:\\\\.[^${quote}\\\\\n]*)*${quote}`, "y"),
  ]),
);

const ESCAPES: Record<string, string | undefined> = { b: "\b", f: "\f", n: "\n", r: "\r", t: "\t" };
const WORDS = new Map<string, unknown>(Object.entries({ true: true, false: false, null: null, undefined }));

/** What OpenTelemetry's attributes have before the name of a record's field. */
const FIELD_PREFIX = "to_robust.";

const BAD = Symbol("does not fit");

export const unescaped = (text: string): string =>
  text.replace(/\\(?:u([\da-f]{4})|x([\da-f]{2})|(.))/gi, (_, long, short, character) =>
    character ? (ESCAPES[character] ?? character) : String.fromCharCode(parseInt(long ?? short, 16)),
  );

/** The object whose brace is at `start`, if it is whole. */
export function objectAt(text: string, start: number): { value: unknown; end: number } | undefined {
  const reader = new Reader(text, start);
  const value = reader.value(MOST_LEVELS);
  return value === BAD ? undefined : { value, end: reader.position };
}

class Reader {
  constructor(
    private readonly text: string,
    public position: number,
  ) {}

  value(levels: number): unknown {
    if (levels === 0) return BAD;
    if (this.takes("{")) return this.object(levels - 1);
    if (this.takes("[")) return this.array(levels - 1);
    const string = this.string();
    if (string !== undefined) return string;
    const word = this.match(WORD);
    if (word === undefined) return BAD;
    return /^-?\d/.test(word) ? Number(word) : WORDS.has(word) ? WORDS.get(word) : word;
  }

  private object(levels: number): unknown {
    const object: Record<string, unknown> = {};
    if (this.takes("}")) return object;
    do {
      const key = this.string() ?? this.match(WORD);
      const value = key !== undefined && this.takes(":") ? this.value(levels) : BAD;
      if (value === BAD) return BAD;
      const name = key!.startsWith(FIELD_PREFIX) ? key!.slice(FIELD_PREFIX.length) : key!;
      if (name !== "__proto__") object[name] = value;
    } while (this.takes(","));
    return this.takes("}") ? object : BAD;
  }

  private array(levels: number): unknown {
    const array: unknown[] = [];
    if (this.takes("]")) return array;
    do {
      const value = this.value(levels);
      if (value === BAD) return BAD;
      array.push(value);
    } while (this.takes(","));
    return this.takes("]") ? array : BAD;
  }

  private string(): string | undefined {
    const pattern = STRINGS[this.next()];
    const contents = pattern && this.match(pattern)?.slice(1, -1);
    return contents?.includes("\\") ? unescaped(contents) : contents;
  }

  private takes(mark: string): boolean {
    const isThere = this.next() === mark;
    if (isThere) this.position++;
    return isThere;
  }

  /** Skips blanks, and gives the character after them. */
  private next(): string {
    if (this.text[this.position] <= " ") this.match(BLANKS);
    return this.text[this.position];
  }

  private match(pattern: RegExp): string | undefined {
    const start = (pattern.lastIndex = this.position);
    return pattern.test(this.text) ? this.text.slice(start, (this.position = pattern.lastIndex)) : undefined;
  }
}
