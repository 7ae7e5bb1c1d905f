import fs from "node:fs";
import { causeOf, Failure } from "../output.js";

/** Far more than a repair's values need, and far fewer than would overflow the stack of what reads them. */
const MOST_LEVELS = 200;

/** The unchecked records of a file that holds an array of them or one alone, or several of either that each start a line. */
export function readRepairsFile(name: string): unknown[] {
  try {
    const records = parseValues(decode(fs.readFileSync(name))).flat();
    if (isDeeperThan(MOST_LEVELS, records))
      throw new Error(`it is nested more than ${MOST_LEVELS} levels deep`);
    return records;
  } catch (error) {
    throw new Failure(`cannot read ${name}: ${causeOf(error)}`);
  }
}

function isDeeperThan(levels: number, value: unknown): boolean {
  if (typeof value !== "object" || value === null) return false;
  return levels === 0 || Object.values(value).some((part) => isDeeperThan(levels - 1, part));
}

/** JSON starts with an ASCII character, so UTF-16 shows in the first two bytes even with no byte-order mark. */
function decode(bytes: Uint8Array): string {
  const [first, second] = bytes;
  const encoding =
    first === 0xfe || first === 0 ? "utf-16be" : first === 0xff || second === 0 ? "utf-16le" : "utf-8";
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw new Error("it is neither UTF-8 nor UTF-16");
  }
}

function parseValues(text: string): unknown[] {
  if (text.trim() === "") throw new Error("it is empty");
  try {
    return [JSON.parse(text)];
  } catch (error) {
    try {
      return text
        .trim()
        .split(/\n(?=[[{])/)
        .map((part) => JSON.parse(part));
    } catch {
      throw new Error(`it is not JSON (${causeOf(error)})`);
    }
  }
}
