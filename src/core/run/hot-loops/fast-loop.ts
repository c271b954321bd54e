import type { Variable } from "../../check/entities.ts";
import type { For, Range } from "../../syntax/tree.ts";
import type { Instantiation } from "../instantiation.ts";
import { type Scalar, Untranslatable } from "./scalars.ts";
import { translateBody, translateCondition, translateRangePass, translateStatement } from "./statements.ts";
import {
  get,
  KEPT_WORK,
  localOf,
  type Module,
  newLocal,
  scalarOfType,
  set,
  tee,
  tick,
  type Translation,
  WORK,
} from "./translation.ts";
import { type Bytes, constant, EMPTY, encodeModule, I32, I64, index, op } from "./wasm.ts";

/** A value that outlives a pass. */
export interface Carried {
  readonly source: Variable | "key" | "count";
  readonly scalar: Scalar;
}

/**
 * Its `run` makes whole passes, and after each writes the carried values to the globals that follow the two counters. It
 * starts and ends where a pass is about to begin, so the last pass is never its own. It gives 1 when it has made a batch
 * of passes and could make more, and gives 0 or traps when it has given one up.
 */
export interface FastLoop {
  readonly bytes: Uint8Array<ArrayBuffer>;
  readonly carried: readonly Carried[];
}

/** Engines swap in optimised code only between calls. */
const PASSES_IN_A_BATCH = 2048;
const FIRST_CARRIED = 2;
const INT64: Scalar = { wasm: I64, format: { bits: 64, signed: true } };

function translateLoop(instantiation: Instantiation, node: For | Range, label: string | undefined): FastLoop {
  const { program, typeArguments } = instantiation;
  const module: Module = { functions: [{ parameters: [], results: [], locals: [], body: [] }], indexes: new Map() };
  const shared = new Set<Variable>();
  const own = node.kind === "range" && node.defines ? node : node.body;
  const translation: Translation = {
    program,
    typeArguments,
    module,
    locals: [I64],
    variables: new Map(),
    blocks: [],
    own,
    shared,
  };
  const [key, count, passes] = [I64, I64, I64].map((wasm) => newLocal(translation, wasm));

  const pass: Bytes =
    node.kind === "for"
      ? [
          translateBody(translation, node, label),
          translateStatement(translation, node.post),
          translateCondition(translation, node),
        ]
      : [translateRangePass(translation, node, key, label), get(key), get(count), op.less];
  const carried = [...shared].map((source) => ({
    source: source as Carried["source"],
    scalar: scalarOfType(translation, source.type),
    local: localOf(translation, source),
  }));
  if (node.kind === "range")
    carried.push({ source: "key", scalar: INT64, local: key }, { source: "count", scalar: INT64, local: count });

  const body = [
    carried.map(({ local }, at) => [op.getGlobal, index(FIRST_CARRIED + at), set(local)]),
    [op.loop, EMPTY, tick(), pass, op.not, op.if, EMPTY, constant(I32, 0), op.return, op.end],
    carried.map(({ local }, at) => [get(local), op.setGlobal, index(FIRST_CARRIED + at)]),
    [op.getGlobal, WORK, op.setGlobal, KEPT_WORK],
    [
      get(passes),
      constant(I64, 1),
      op.add,
      tee(passes),
      constant(I64, PASSES_IN_A_BATCH),
      op.less,
      op.branchIf,
      0,
      op.end,
    ],
    constant(I32, 1),
  ];
  module.functions[0] = { parameters: [I64], results: [I32], locals: translation.locals.slice(1), body };
  return { bytes: encodeModule(module.functions, [I64, I64, ...carried.map(({ scalar }) => scalar.wasm)]), carried };
}

/** Undefined if every pass would be given up. */
export function fastLoopOf(
  instantiation: Instantiation,
  node: For | Range,
  label: string | undefined,
): FastLoop | undefined {
  try {
    return translateLoop(instantiation, node, label);
  } catch (error) {
    if (error instanceof Untranslatable) return undefined;
    throw error;
  }
}
