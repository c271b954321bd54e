import { exactOfSnapshot, snapshotAs } from "../explain/calls/big-call.ts";
import type { Ideal } from "../run/trace/ideals.ts";
import type { LibraryCall } from "../run/trace/observer.ts";
import type { Followed, Incident } from "./evidence.ts";
import { idealText, isRight, valueText } from "./ideal-queries.ts";
import type { Ledger } from "./ledger.ts";
import { storedText } from "./wording.ts";

/** More digits than a float64 is good for. */
const LONG_NUMBER = /[1-9](?:\.?\d){16}/;
const MOST_ENTERED = 4;

/** For a call that turns a big number into a machine number: that big number. */
export function leavingValue({ name, arguments: given }: LibraryCall): Ideal | undefined {
  const typeName = /^big\.(Int(?=\.(?:Int|Uint)64$)|\w+(?=\.Float(?:32|64)$))/.exec(name)?.[1];
  return typeName === undefined ? undefined : exactOfSnapshot(snapshotAs(typeName, given[0].value));
}

/** Arithmetic inside math/big is not followed, but the ways in and out of it are. */
export class BigNumbers {
  private readonly ledger: Ledger;
  /** Floats that were already rounded when they became big. */
  private readonly entered: Incident[] = [];

  constructor(ledger: Ledger) {
    this.ledger = ledger;
  }

  enter({ name, site, step }: LibraryCall, float: Followed): void {
    if (!float.ideal || isRight(float) || this.entered.length >= MOST_ENTERED) return;
    const message = `${name} is given a float64, in which ${idealText(float)} has already become ${storedText(float, 22)}. More precision only keeps more of that error.`;
    const [lesson, suggestion] = [
      name.includes("Rat") ? "rationals" : "big-floats",
      "Give the number as text, with SetString.",
    ];
    this.entered.push({ kind: "rounding", shadow: { ...float, site, step }, message, lesson, suggestion });
  }

  /** The error of a float that entered shows once more digits are printed than it was good for. */
  printed(text: string): void {
    if (this.entered.length === 0 || !LONG_NUMBER.test(text)) return;
    for (const incident of this.entered.splice(0)) this.ledger.confirm(this.ledger.add(incident));
  }

  /** For the result of an Int's Int64 or Uint64. */
  narrow(exact: Ideal, result: Followed): void {
    result.ideal = exact;
    if (isRight(result)) {
      result.ideal = "same";
      return;
    }
    const method = result.operation.replace("big.Int.", "");
    result.suspects = [
      this.ledger.add({
        kind: "narrowing",
        shadow: result,
        message: `${method} cannot hold ${idealText(result)}. It keeps the low 64 bits, giving ${valueText(result)}.`,
        lesson: "big-integers",
        suggestion: `Ask Is${method} first, or keep the number in the big.Int.`,
      }),
    ];
  }
}
