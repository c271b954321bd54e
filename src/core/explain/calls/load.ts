import type { Narrator } from "../../run/trace/narrator.ts";

type Loader = () => Promise<{ readonly narrator: Narrator }>;

/** Each is its own chunk, for programs that use one of the packages and spell one of the names. */
const NARRATORS: readonly (readonly [packages: readonly string[], names: RegExp, load: Loader])[] = [
  [["fmt", "strconv"], /rint|Errorf|Append|Format|Itoa/, () => import("./formatting.ts")],
  [["strconv"], /Parse|Atoi/, () => import("./parsing.ts")],
  [["fmt"], /[Ss]can/, () => import("./scanning.ts")],
  [["encoding/json"], /Unmarshal/, () => import("./json.ts")],
  [["encoding/binary"], /Endian/, () => import("./byte-order.ts")],
  [["math"], /FMA|Float\d\d(from)?bits/, () => import("./math.ts")],
  [["math/big"], /Int|Float|Rat/, () => import("./big.ts")],
];

export async function loadNarrators(imported: ReadonlyMap<string, unknown>, source: string): Promise<Narrator[]> {
  const wanted = NARRATORS.filter(([paths, names]) => paths.some((path) => imported.has(path)) && names.test(source));
  return Promise.all(wanted.map(async ([, , load]) => (await load()).narrator));
}
