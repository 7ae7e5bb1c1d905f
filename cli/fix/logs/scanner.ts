// Finds records in text of any length and layout. It looks for a key that every record has, and reads the object
// around that key alone. So prefixes, nesting, other messages and broken lines need no rules, and cost no memory.
import { KIND_NAMES, sortOf } from "../../../writer/records.js";
import { objectAt, unescaped } from "./objects.js";

/** How far a record may reach on either side of its key. Longer strings than a few of these swell the heap. */
const REACH = 32 * 1024;

/** So much is read in one piece, since a repairs file may hold a strategy's large values. */
const FIRST_PIECE = 1024 * 1024;

/** How many braces before its key may be passed over: those of its own parts, and those in its strings. */
const MOST_BRACES = 64;

/** The group is what closes the key: `"` in JSON, `\"` in a string that holds JSON, and `""` in CSV. */
const KEY = new RegExp(
  String.raw`(?:sourceHash|kind(?=[\\"']*\s*:\s*[\\"']+(?:${KIND_NAMES.join("|")})))([\\"']*)\s*:`,
  "g",
);

export interface Finds {
  record(value: unknown): void;
  /** A record that is cut off, or otherwise cannot be read. */
  broken(): void;
}

export class Scanner {
  private text = "";
  /** Where the search goes on. */
  private position = 0;
  /** Where the last record ended. The next cannot start before that. */
  private floor = 0;
  /** How much unsearched text is worth a search. */
  private enough = FIRST_PIECE;

  constructor(private readonly finds: Finds) {}

  add(piece: string): void {
    this.text += piece;
    if (this.text.length - this.position < this.enough) return;
    this.enough = 2 * REACH;
    this.scanUntil(this.text.length - REACH);
    const dropped = Math.max(this.floor, this.position - REACH);
    this.text = this.text.slice(dropped);
    this.position -= dropped;
    this.floor = 0;
  }

  end(lastPiece = ""): void {
    this.text += lastPiece;
    this.scanUntil(this.text.length);
  }

  private scanUntil(limit: number): void {
    while (this.position < limit) {
      KEY.lastIndex = this.position;
      const key = KEY.exec(this.text);
      if (!key || key.index >= limit) return void (this.position = limit);
      const [spelling, closing] = key;
      this.position = key.index + spelling.length;
      if (closing.startsWith("\\")) this.scanString(key.index);
      else if (closing.startsWith('""')) this.scanRow(key.index);
      // A broken record may have both keys, and counts once.
      else if (!this.readAround(key.index) && spelling.startsWith("kind")) this.finds.broken();
    }
  }

  /** Says whether a whole object stands there, be it a record or not. */
  private readAround(key: number): boolean {
    let brace = key;
    for (let count = 0; count < MOST_BRACES && brace > this.floor; count++) {
      brace = this.text.lastIndexOf("{", brace - 1);
      if (brace < this.floor) break;
      const object = objectAt(this.text, brace);
      if (!object || object.end <= key) continue;
      if (sortOf(object.value)) {
        this.finds.record(object.value);
        this.position = this.floor = object.end;
      }
      return true;
    }
    return false;
  }

  private scanString(key: number): void {
    const [start, end] = this.spanAround(key, (at) => this.text[at] === '"' && !this.isEscaped(at));
    new Scanner(this.finds).end(unescaped(this.text.slice(start, end)));
  }

  private scanRow(key: number): void {
    const [start, end] = this.spanAround(key, () => false);
    new Scanner(this.finds).end(this.text.slice(start, end).replaceAll('""', '"'));
  }

  /** Takes the part of the key's line that lies between two bounds. */
  private spanAround(key: number, isBound: (at: number) => boolean): [start: number, end: number] {
    const isInside = (at: number): boolean => this.text[at] !== "\n" && !isBound(at);
    let [start, end] = [key, key];
    while (start > this.floor && isInside(start - 1)) start--;
    while (end < this.text.length && isInside(end)) end++;
    this.position = this.floor = end;
    return [start, end];
  }

  private isEscaped(at: number): boolean {
    let start = at;
    while (this.text[start - 1] === "\\") start--;
    return (at - start) % 2 === 1;
  }
}
