// What the standards give each global. It is spelt out so that output does not depend on the Node that compiles.

const words = (text: string): string[] => text.trim().split(/\s+/);

export const GLOBAL_OBJECT = /^(globalThis|window|self|global)$/;

const TYPED_ARRAYS = `Int8 Uint8Clamped Int16 Uint16 Int32 Uint32 Float16 Float32 Float64 BigInt64 BigUint64`;

const METHODS = {
  AbortSignal: "abort any timeout",
  Array: "from fromAsync isArray of",
  ArrayBuffer: "isView",
  Atomics: "add and compareExchange exchange isLockFree load notify or pause store sub wait waitAsync xor",
  BigInt: "asIntN asUintN",
  Date: "now parse UTC",
  Error: "captureStackTrace isError",
  Intl: `getCanonicalLocales supportedValuesOf Collator DateTimeFormat NumberFormat`,
  Iterator: "concat from zip zipKeyed",
  JSON: "isRawJSON parse rawJSON stringify",
  Map: "groupBy",
  Number: "isFinite isInteger isNaN isSafeInteger parseFloat parseInt",
  Object: `assign create defineProperties defineProperty entries freeze fromEntries getOwnPropertyDescriptor
    getOwnPropertyDescriptors getOwnPropertyNames getOwnPropertySymbols getPrototypeOf groupBy hasOwn is
    isExtensible isFrozen isSealed keys preventExtensions seal setPrototypeOf values`,
  Promise: "all allSettled any race reject resolve try withResolvers",
  Proxy: "revocable",
  Reflect: `apply construct defineProperty deleteProperty get getOwnPropertyDescriptor getPrototypeOf has
    isExtensible ownKeys preventExtensions set setPrototypeOf`,
  RegExp: "escape",
  Response: "error json redirect",
  String: "fromCharCode fromCodePoint raw",
  Symbol: "for keyFor",
  Uint8Array: "from fromBase64 fromHex of",
  URL: "canParse createObjectURL parse revokeObjectURL",
  WebAssembly: "compile compileStreaming instantiate instantiateStreaming validate",
  ...Object.fromEntries(words(TYPED_ARRAYS).map((kind) => [`${kind}Array`, "from of"])),
};

/** Besides `console` and `Math`, which have rules of their own. */
export const STANDARD_METHODS: ReadonlyMap<string, readonly string[]> = new Map(
  Object.entries(METHODS).map(([name, methods]) => [name, words(methods)]),
);

export const CONSOLE_METHODS =
  words(`assert clear count countReset debug dir dirxml error group groupCollapsed
  groupEnd info log profile profileEnd table time timeEnd timeLog timeStamp trace warn`);

const MATH_BY_LENGTH = [
  "random",
  `abs acos acosh asin asinh atan atanh cbrt ceil clz32 cos cosh exp expm1 f16round floor fround log log10 log1p
    log2 round sign sin sinh sqrt sumPrecise tan tanh trunc`,
  "atan2 hypot imul max min pow",
];

/** The `length` of each function of `Math`. */
export const MATH_LENGTHS: ReadonlyMap<string, number> = new Map(
  MATH_BY_LENGTH.flatMap((names, length) => words(names).map((name) => [name, length] as const)),
);

export const MATH_MEMBERS: ReadonlySet<string> = new Set([
  ...MATH_LENGTHS.keys(),
  ...words("E LN10 LN2 LOG10E LOG2E PI SQRT1_2 SQRT2"),
]);
