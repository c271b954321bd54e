import { complexPartBitsOf, floatBitsOf } from "../check/numeric.ts";
import { type Type, underlying } from "../check/types.ts";
import { formatFloat } from "../number/float-text.ts";
import type { GoString } from "../syntax/utf8.ts";
import { valuesEqual } from "./equality.ts";
import type { Host } from "./library.ts";
import type { GoPanic } from "./panics.ts";
import { runtimeTypeName } from "./type-names.ts";
import { type Boxed, Complex, type Slice, type Value } from "./values.ts";

// How Go's runtime writes values, for `print`, `println` and a panic that ends the program.

/** Real addresses change from run to run. */
const SOME_ADDRESS = "0xc000010000";

export function printedForm(value: Value, type: Type): GoString {
  const { kind } = underlying(type);
  const address = value === null ? "0x0" : SOME_ADDRESS;
  if (kind === "slice")
    return `[${(value as Slice | null)?.length ?? 0}/${(value as Slice | null)?.capacity ?? 0}]${address}`;
  if (kind === "interface") return `(${address},${address})`;
  if (kind !== "basic") return address;
  if (value instanceof Complex) {
    const [real, imaginary] = [value.real, value.imaginary].map((part) =>
      formatFloat(part, "g", -1, complexPartBitsOf(type) ?? 64),
    );
    return `(${real}${/^[+-]/.test(imaginary) ? "" : "+"}${imaginary}i)`;
  }
  const bits = floatBitsOf(type);
  return bits ? formatFloat(Number(value), "g", -1, bits) : String(value);
}

function panicValueText(host: Host, boxed: Boxed): GoString {
  const { type, value } = boxed;
  for (const name of ["Error", "String"]) {
    const method = host.method(boxed, name);
    const [result, ...others] = method?.signature.results ?? [];
    const givesText = result?.type.kind === "basic" && result.type.name === "string" && others.length === 0;
    if (givesText && method?.signature.parameters.length === 0) return method.invoke() as GoString;
  }
  if (type.kind === "basic") return printedForm(value, type);
  const name = runtimeTypeName(type);
  if (underlying(type).kind !== "basic") return `(${name}) ${SOME_ADDRESS}`;
  if (value instanceof Complex) return name + printedForm(value, type);
  return typeof value === "string" ? `${name}("${value}")` : `${name}(${printedForm(value, type)})`;
}

function haveSameValue({ value: a }: GoPanic, { value: b }: GoPanic): boolean {
  return a === b || (a.type === b.type && a.type.kind === "basic" && valuesEqual(a.value, b.value, a.type));
}

/** The `panic: …` lines: one for each panic under way, oldest first. */
export function panicMessage(host: Host, newest: GoPanic): GoString {
  const chain: GoPanic[] = [];
  for (let panic: GoPanic | undefined = newest; panic; panic = panic.interrupted) chain.push(panic);
  chain.reverse();
  const lines = chain.flatMap((panic, at) => {
    if (at > 0 && haveSameValue(chain[at - 1], panic)) return [];
    const isRepeated = at + 1 < chain.length && haveSameValue(panic, chain[at + 1]);
    const remark = panic.isRecovered ? ` [recovered${isRepeated ? ", repanicked" : ""}]` : "";
    return [`panic: ${panicValueText(host, panic.value)}${remark}`];
  });
  return lines.join("\n").replaceAll("\n", "\n\t");
}
