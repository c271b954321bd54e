// The little of https://webassembly.github.io/spec/core/binary/ that hot loops need.

/** Bytes, nested in any way. */
export type Bytes = number | readonly Bytes[];

export const [I32, I64, F32, F64]: readonly number[] = [0x7f, 0x7e, 0x7d, 0x7c];
/** The type of a block that leaves nothing on the stack. */
export const EMPTY = 0x40;

export const op = {
  trap: 0x00,
  block: 0x02,
  loop: 0x03,
  if: 0x04,
  else: 0x05,
  end: 0x0b,
  branch: 0x0c,
  branchIf: 0x0d,
  return: 0x0f,
  call: 0x10,
  drop: 0x1a,
  select: 0x1b,
  get: 0x20,
  set: 0x21,
  tee: 0x22,
  getGlobal: 0x23,
  setGlobal: 0x24,
  not: 0x45,
  isZero: 0x50,
  equal: 0x51,
  unequal: 0x52,
  less: 0x53,
  lessUnsigned: 0x54,
  add: 0x7c,
  subtract: 0x7d,
  and: 0x83,
  xor: 0x85,
  shiftLeft: 0x86,
  shiftRight: 0x87,
  shiftRightUnsigned: 0x88,
} as const;

/** An index or a length, as unsigned LEB128. */
export function index(value: number): Bytes {
  return value < 0x80 ? value : [(value & 0x7f) | 0x80, index(value >>> 7)];
}

function signed(value: bigint): Bytes {
  const low = Number(value & 0x7fn);
  return value >= -64n && value < 64n ? low : [low | 0x80, signed(value >> 7n)];
}

export function constant(type: number, value: number | bigint | boolean): Bytes {
  if (type === I32) return [0x41, Number(value)];
  if (type === I64) return [0x42, signed(BigInt.asIntN(64, BigInt(value)))];
  const bytes = new DataView(new ArrayBuffer(type === F32 ? 4 : 8));
  bytes[type === F32 ? "setFloat32" : "setFloat64"](0, Number(value), true);
  return [type === F32 ? 0x43 : 0x44, [...new Uint8Array(bytes.buffer)]];
}

export const TRAP_IF: Bytes = [op.if, EMPTY, op.trap, op.end];

export interface WasmFunction {
  readonly parameters: readonly number[];
  readonly results: readonly number[];
  readonly locals: readonly number[];
  readonly body: Bytes;
}

function flattened(bytes: Bytes, into: number[] = []): number[] {
  if (typeof bytes === "number") into.push(bytes);
  else for (const part of bytes) flattened(part, into);
  return into;
}

function vector(items: readonly Bytes[]): Bytes {
  return [index(items.length), items];
}

function sized(bytes: Bytes): Bytes {
  return vector(flattened(bytes));
}

function name(text: string): Bytes {
  return vector([...text].map((letter) => letter.charCodeAt(0)));
}

/**
 * Function 0 is imported as `host.pause`, and the given ones follow it. The first of those is exported as `run`. The
 * globals are imported from `host` under their indexes.
 */
export function encodeModule(functions: readonly WasmFunction[], globals: readonly number[]): Uint8Array<ArrayBuffer> {
  const types = [{ parameters: [], results: [] }, ...functions].map(({ parameters, results }) => [
    0x60,
    vector(parameters),
    vector(results),
  ]);
  const imports = [
    [name("host"), name("pause"), 0, 0],
    ...globals.map((type, at) => [name("host"), name(String(at)), 3, type, 1]),
  ];
  const bodies = functions.map(({ locals, body }) => sized([vector(locals.map((type) => [1, type])), body, op.end]));
  const sections: [number, Bytes[]][] = [
    [1, types],
    [2, imports],
    [3, functions.map((_, at) => index(at + 1))],
    [7, [[name("run"), 0, 1]]],
    [10, bodies],
  ];
  const header = [0, 0x61, 0x73, 0x6d, 1, 0, 0, 0];
  return new Uint8Array(flattened([header, sections.map(([id, items]) => [id, sized(vector(items))])]));
}
