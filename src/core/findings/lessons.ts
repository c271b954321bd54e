import type { Action } from "../run/step.ts";
import type { Incident } from "./evidence.ts";

// Each kind of finding has a lesson. These name a closer one, where the circumstances have their own.

/** So many roundings in one place are a loop's. */
const DRIFTING_COUNT = 3;

export function closerLesson({ kind, shadow: { type, operation } }: Incident, count: number): string | undefined {
  if (operation.startsWith("json.")) return "numbers-in-json";
  if (kind === "narrowing" && type.kind === "float") return "float32-and-float64";
  if (kind === "rounding" && count >= DRIFTING_COUNT && /^[+-]$/.test(operation)) return "loop-drift";
  if (kind !== "wrap-around" || type.kind !== "integer") return undefined;
  if (type.name === "time.Duration") return "durations";
  return !type.signed && operation === "-" ? "signed-and-unsigned" : undefined;
}

export function lessonOfRefusal(action: Action): string | undefined {
  if (action.kind !== "constant-fit" || action.operand.datum.kind !== "constant") return undefined;
  const { exact } = action.operand.datum;
  if (exact?.denominator !== 1n || action.type.kind !== "integer") return undefined;
  if (exact.numerator < 0n && !action.type.signed) return "signed-and-unsigned";
  return exact.numerator === 2n ** 64n - 1n || exact.numerator === 2n ** 64n ? "max-uint64" : undefined;
}
