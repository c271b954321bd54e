import { dyadic } from "../number/fraction.ts";
import type { IntegerDatum, Operand } from "../run/step.ts";
import { storedPicture } from "./data.ts";
import { type Arrangement, lineUp, type PlacedRow } from "./line-up.ts";
import { edgeOf, integerRow, widthNeeded } from "./rows.ts";
import type { Explanation } from "./view.ts";
import { counted, paragraph, power, rowLabel, withArticle } from "./wording.ts";

export function explainShift(
  operator: "<<" | ">>",
  operand: Operand<IntegerDatum>,
  count: bigint,
  result: IntegerDatum,
): Explanation {
  const { type } = result;
  // Any count from the width up gives the same result, and would give an ever wider picture.
  const places = count < type.bits ? Number(count) : type.bits;
  const shift = { value: operand.datum.value, count, places, result };
  const { verdict, sentence, row, cut } = operator === "<<" ? shiftLeft(shift) : shiftRight(shift);
  const differsInJava = count >= type.bits && type.bits >= 32;
  const columns = lineUp({
    heading: `Moved ${counted(count, "place")} ${operator === "<<" ? "left" : "right"}`,
    caption: paragraph(
      places > 0 && "Underlined bits were filled in.",
      count > type.bits && `The picture stops after ${type.bits} places, when every bit has gone.`,
    ),
    rows: [
      integerRow(rowLabel(operand.source, "before"), operand.datum),
      { ...row, label: `${operator} ${rowLabel(String(count), "count")}`, value: String(result.value) },
    ],
    cut,
    inBytes: true,
  });
  return {
    verdict,
    sentence:
      count === 0n
        ? `A shift by 0 moves nothing, so ${result.value} stays as it is.`
        : paragraph(sentence, differsInJava && `Unlike Java, Go takes a count of ${type.bits} or more at its word.`),
    pictures: [columns, storedPicture(result)],
  };
}

interface Shift {
  readonly value: bigint;
  readonly count: bigint;
  /** The count, at most the type's width. */
  readonly places: number;
  readonly result: IntegerDatum;
}

interface Shifted extends Omit<Explanation, "pictures"> {
  readonly row: Omit<PlacedRow, "label">;
  readonly cut: Arrangement["cut"];
}

function shiftLeft({ value, count, places, result }: Shift): Shifted {
  const { type } = result;
  const exact = value << BigInt(places);
  const wraps = exact !== result.value;
  const plain = integerRow("", result);
  const moved = `Every bit of ${value} moves ${counted(count, "place")} left and zeros come in.`;
  const reachesSign = type.signed && value > 0n && widthNeeded(exact) === type.bits;
  const loss = reachesSign
    ? `A 1 lands on the sign bit, worth −${power(2, type.bits - 1)}, so the result is ${result.value}.`
    : `What passes the ${type.bits} bits of ${withArticle(type.name)} falls off, which leaves ${result.value}.`;
  return {
    verdict: wraps ? `wraps around to ${result.value}` : `is ${result.value}`,
    sentence: paragraph(
      moved,
      wraps ? loss : `That multiplies it by ${power(2, Number(count))}, giving ${result.value}.`,
    ),
    row: {
      number: dyadic(value, places),
      high: Math.max(widthNeeded(exact), type.bits) - 1,
      low: 0,
      toneAt: (place) => (place >= type.bits ? "lost" : place < places ? "filled" : plain.toneAt(place)),
    },
    cut: wraps ? edgeOf(type) : undefined,
  };
}

function shiftRight({ value, count, places, result }: Shift): Shifted {
  const { type } = result;
  const dropsOnes = result.value << BigInt(places) !== value;
  const plain = integerRow("", result);
  const filling = value < 0n ? "copies of the sign bit" : "zeros";
  return {
    verdict: dropsOnes ? `drops bits, leaving ${result.value}` : `is ${result.value}`,
    sentence: paragraph(
      `Every bit of ${value} moves ${counted(count, "place")} right and ${filling} come in.`,
      dropsOnes
        ? `What falls off the end is lost, so this divides and rounds down${value < 0n ? " (not toward zero, as / does)" : ""}, to ${result.value}.`
        : `Only zeros fall off the end, so this divides exactly, giving ${result.value}.`,
    ),
    row: {
      number: dyadic(value, -places),
      high: type.bits - 1,
      low: -places,
      toneAt: (place) => {
        if (place < 0) return dropsOnes ? "lost" : "quiet";
        return place >= type.bits - places ? "filled" : plain.toneAt(place);
      },
    },
    cut: places > 0 ? { place: 0, label: "the end" } : undefined,
  };
}
