import type { Target } from "../../../core/index.ts";
import type { Computed, RunGo } from "../parts/use-computed.ts";
import { type Verdict, verdictsOn } from "./verdicts.ts";

export interface Fit {
  readonly type: string;
  readonly outcome: "exact" | "rounded" | "out of range" | "not whole" | "not real" | "another type";
  /** What a variable of the type would hold. */
  readonly value: string | undefined;
}

export interface Fitting {
  readonly constant: string;
  readonly fits: readonly Fit[];
  /** The type that `v := c` asks for. */
  readonly defaultType: string;
  /** The compiler's message, if `v := c` is refused. */
  readonly refusal: string | undefined;
}

const INTEGERS = ["int8", "int16", "int32", "int64", "int", "uint8", "uint16", "uint32", "uint64", "uint"];
/** Each with enough digits to show that it has rounded. */
const FLOATS = Object.entries({ float32: "%.12g", float64: "%.21g" });

/** Go calls any float constant that an integer type refuses "truncated", so the cause is found by other means. */
function causeOf(message: string, isReal: boolean, lacksFraction: boolean): Fit["outcome"] {
  if (!/\((overflows|truncated)\)$/.test(message)) return "another type";
  if (!isReal) return "not real";
  return lacksFraction ? "out of range" : "not whole";
}

/** Tries a constant against every integer and float type. */
export async function fitConstant(run: RunGo, constant: string, target: Target): Promise<Computed<Fitting>> {
  if (constant.trim() === "" || /;|\/[/*]|`/.test(constant)) {
    return { problem: "Type one constant, such as 200, 0.1 or 1 << 40." };
  }
  const prelude = `const c = (${constant})`;
  const tried = await verdictsOn(run, {
    prelude,
    target,
    lines: [
      'v := c; fmt.Printf("%T\\n", v)',
      "fmt.Println(c == c*1)",
      "fmt.Println(imag(c+0i) == 0)",
      "fmt.Println(c>>0 == 0)",
      ...INTEGERS.map((type) => `var v ${type} = c; fmt.Println(v)`),
      ...FLOATS.map(([type, verb]) => `var v ${type} = c; fmt.Printf("${verb} %x\\n", v, v)`),
    ],
  });
  if ("problem" in tried) return tried;
  const [declared, numeric, real, shifted, ...assigned] = tried.picture;
  if (!numeric.isAccepted) return { problem: "That is a constant, but not a number." };
  const floats = assigned.slice(INTEGERS.length);

  // Written in hexadecimal, a stored float is an untyped constant again, and compares exactly.
  const lines = floats.map(({ isAccepted, text }) => `fmt.Println(c == ${isAccepted ? text.split(" ")[1] : "c"})`);
  const unchanged = await verdictsOn(run, { prelude, target, lines });
  if ("problem" in unchanged) return unchanged;

  const lacksFraction = !shifted.text.includes("must be integer") || floats.every(({ isAccepted }) => !isAccepted);
  const fitOf = (type: string, { isAccepted, text }: Verdict, isExact: boolean, isWholeEnough: boolean): Fit =>
    isAccepted
      ? { type, outcome: isExact ? "exact" : "rounded", value: text.split(" ")[0] }
      : { type, outcome: causeOf(text, real.text !== "false", isWholeEnough), value: undefined };
  const fits = [
    ...INTEGERS.map((type, index) => fitOf(type, assigned[index], true, lacksFraction)),
    ...FLOATS.map(([type], index) => fitOf(type, floats[index], unchanged.picture[index].text === "true", true)),
  ];
  const refusal = declared.isAccepted ? undefined : declared.text;
  const defaultType = /as (\w+) value/.exec(declared.text)?.[1].replace("rune", "int32") ?? declared.text;
  return { picture: { constant, fits, defaultType, refusal } };
}

/** Runs at build time. */
export async function firstFitting(run: RunGo, constant: string): Promise<Fitting> {
  const first = await fitConstant(run, constant, "amd64");
  if ("problem" in first) throw new Error(first.problem);
  return first.picture;
}
