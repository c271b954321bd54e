import type { LibraryCall } from "../run/trace/observer.ts";
import { Boxed } from "../run/values.ts";
import type { Followed, Incident } from "./evidence.ts";
import { valueText } from "./ideal-queries.ts";
import type { Ledger } from "./ledger.ts";
import type { Writing } from "./writing.ts";

// Mistakes in what a library call is given, or in what is done with its answer.

const MOST_UNITLESS = 999;

/** `time.Duration(30)` that is used as it is. Nobody who means so few nanoseconds leaves them unnamed. */
export function flagMissingUnit(ledger: Ledger, writing: Writing, shadow: Followed): void {
  const { type, operation, inputs, value } = shadow;
  if (type.name !== "time.Duration" || !(Number(value) > 0 && Number(value) <= MOST_UNITLESS)) return;
  const source = writing.sourceOf(shadow);
  const isCount =
    operation === "convert" ? inputs[0].type.name !== type.name : /^(time\.Duration\()?\d+\)?$/.test(source);
  if (!isCount || shadow.suspects || shadow.latent || /nano|ns\b/i.test(source)) return;
  const message = `A Duration counts nanoseconds, so ${source} is only ${valueText(shadow)}ns.`;
  const suggestion = "Multiply by the unit that you mean, as in time.Duration(n) * time.Second.";
  ledger.confirm(ledger.add({ kind: "duration", shadow, message, suggestion }));
}

/** A comparison function that subtracts gives its answer to the library, where nothing else would see it. */
export function confirmWrappedOrder(ledger: Ledger, earlier: ReadonlySet<Incident>): void {
  for (const incident of ledger.incidents()) {
    if (earlier.has(incident) || incident.kind !== "wrap-around" || incident.shadow.operation !== "-") continue;
    const suggestion = "Compare with cmp.Compare, which does not subtract.";
    ledger.confirm({ ...incident, suggestion }, "The wrong sign then decides the order.");
  }
}

export function flagIgnoredError(
  ledger: Ledger,
  examined: WeakSet<object>,
  call: LibraryCall,
  shadow: Followed,
): boolean {
  const error = call.results.at(-1);
  if (!(error instanceof Boxed)) return false;
  const text = call.arguments.find(({ value }) => typeof value === "string")?.value as string | undefined;
  const input = text === undefined ? "its input" : JSON.stringify(text.slice(0, 40));
  const message = `${call.name} cannot read ${input} and returns an error, which the program ignores. It goes on with ${valueText(shadow)}.`;
  shadow.ideal = undefined;
  shadow.suspects = [ledger.add({ kind: "ignored-error", shadow, message, isExcused: () => examined.has(error) })];
  return true;
}
