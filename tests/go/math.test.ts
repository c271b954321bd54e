import { execFileSync } from "node:child_process";
import { test } from "vitest";
import { binary32, binary64 } from "../../src/core/number/float-format.ts";
import { bitsOfNumber, numberOfBits } from "../../src/core/number/native-float.ts";
import { expectSameAsGo } from "../support/differential.ts";
import { seededRandom } from "../support/random.ts";

type Random = ReturnType<typeof seededRandom>;

interface GoFunction {
  name: string;
  parameters: string[];
  results: string[];
}

/** Where a function changes its formula, overflows or underflows. */
const THRESHOLDS = [
  [0.25, 0.5, 0.625, 0.66, 0.7, 0.84375, 0.85, 0.9, 1, 1.25, 1 / 0.35, 2, 2.8571, 3, 4, 4.5454, 6, 8, 21, 28, 33, 200],
  [Math.PI / 4, Math.PI / 2, Math.PI, Math.SQRT1_2, Math.SQRT2 - 1, 1 - Math.SQRT1_2, Math.SQRT2 + 1],
  [0.5, 1.5, 56, 1023.5, 1024, 1074, 1075].map((twos) => twos * Math.LN2),
  [1e-9, 143.01608, 171.6243769563027, 1024, 1074, Number.MAX_VALUE / 2],
  [-1021, -70, -54, -29, -28, -27, -13, 28, 29, 30, 52, 53, 58, 63, 129, 302].map((twos) => 2 ** twos),
].flat();

/** The real package is asked, so that a function the core lacks fails the test. */
function functionsOf(path: string): GoFunction[] {
  const listing = execFileSync("go", ["doc", "-short", path], { encoding: "utf8" });
  return [...listing.matchAll(/^func (\w+)\((.*?)\) \(?([^)\n]*)/gm)].map(([, name, parameters, results]) => ({
    name,
    parameters: typesOf(parameters),
    results: results.includes(" ") ? typesOf(results) : [results],
  }));
}

/** "x, y uint, k int" has the types uint, uint and int. */
function typesOf(list: string) {
  const entries = list
    .split(", ")
    .filter(Boolean)
    .map((entry) => entry.split(" "));
  return entries.map((_, at) => entries.slice(at).find((entry) => entry.length === 2)![1]);
}

function argumentSource(type: string, at: number) {
  if (type === "float64") return `math.Float64frombits(in[${at}])`;
  if (type === "float32") return `math.Float32frombits(uint32(in[${at}]))`;
  if (type === "complex128")
    return `complex(math.Float64frombits(in[${2 * at}]), math.Float64frombits(in[${2 * at + 1}]))`;
  return `${type}(in[${at}])`;
}

function caseSource(packageName: string, { name, parameters, results }: GoFunction) {
  const names = results.map((_, at) => `r${at}`);
  const shown = results.map((type, at) => (type.startsWith("float") ? `math.F${type.slice(1)}bits(r${at})` : `r${at}`));
  return `case "${name}":
    ${names.join(", ")} := ${packageName}.${name}(${parameters.map(argumentSource).join(", ")})
    fmt.Println(${shown.join(", ")})`;
}

/** Reads lines of a name, a count and that many words, and prints each call with its results or its panic. */
function programFor(path: string, functions: GoFunction[]) {
  return `package main
import ("bufio"; "fmt"; "math"; "os"; ${path === "math" ? "" : `"${path}"`})
var _ = math.Pi
func call(name string, in []uint64) {
  defer func() { if cause := recover(); cause != nil { fmt.Println(cause) } }()
  fmt.Printf("%s%x ", name, in)
  switch name {
  ${functions.map((entry) => caseSource(path.replace("math/", ""), entry)).join("\n")}
  }
}
func main() {
  reader := bufio.NewReader(os.Stdin)
  for {
    var name string
    var count int
    if _, err := fmt.Fscan(reader, &name, &count); err != nil { return }
    in := make([]uint64, count)
    for at := range in { fmt.Fscan(reader, &in[at]) }
    call(name, in)
  }
}`;
}

function floatWord({ below, pick, bits, floatBits }: Random) {
  const sign = below(3) === 0 ? 1n << 63n : 0n;
  const unit = Number(bits(53)) / 2 ** 53;
  return pick([
    floatBits(64),
    floatBits(64),
    sign | bitsOfNumber(pick([0, 0, 1, Infinity, NaN, below(40) / 2])),
    sign | bitsOfNumber(unit * pick([1, 2, 3])),
    sign | bitsOfNumber(unit * pick([1, 10, 40, 200, 750])),
    sign | (bitsOfNumber(pick(THRESHOLDS)) + BigInt(below(5) - 2)),
    sign | pick([bits(52), bits(63), bits(63), bitsOfNumber(Infinity) | bits(52)]),
  ]);
}

const isNaNWord = (word: bigint) => Number.isNaN(numberOfBits(word, binary64));

function wordsFor(random: Random, { name, parameters }: GoFunction): bigint[] {
  const { below, pick, integer, floatBits } = random;
  const words = parameters.flatMap((type, at) => {
    if (type === "float64") return floatWord(random);
    if (type === "float32") return below(4) === 0 ? bitsOfNumber(below(2), binary32) : floatBits(32);
    // A complex number in the core does not keep the sign of a NaN.
    if (type === "complex128")
      return [floatWord(random), floatWord(random)].map((word) => (isNaNWord(word) ? 0x7ff8000000000001n : word));
    if (/^[JY]n$/.test(name)) return BigInt(pick([below(9) - 4, below(80) - 40, below(400)]));
    if (type === "int") return pick([integer(64, true), BigInt(below(700) - 350), BigInt(below(4400) - 2200)]);
    return /^(Add|Sub)/.test(name) && at === 2 ? BigInt(below(2)) : integer(Number(type.slice(4)) || 64, false);
  });
  // Which of two NaNs the instruction prefers hangs on the compiler's choice of registers.
  if (name === "FMA" && words.filter(isNaNWord).length > 1) return wordsFor(random, { name, parameters, results: [] });
  return words.map((word) => BigInt.asUintN(64, word));
}

// Package math takes two runs to stay within the limit on output.
test.each([
  { path: "math", seed: 1, each: 200 },
  { path: "math", seed: 2, each: 200 },
  { path: "math/bits", seed: 3, each: 100 },
  { path: "math/cmplx", seed: 4, each: 250 },
])("every function of $path gives Go's bits, from seed $seed", async ({ path, seed, each }) => {
  const random = seededRandom(seed);
  const functions = functionsOf(path);
  const lines = functions.flatMap((entry) =>
    Array.from({ length: each }, () => {
      const words = wordsFor(random, entry);
      return `${entry.name} ${words.length} ${words.join(" ")}\n`;
    }),
  );
  await expectSameAsGo(programFor(path, functions), { cases: lines.length, input: lines.join("") });
});
