import type { Host } from "../../run/library.ts";
import type { NumberDatum } from "../../run/step.ts";
import { numberDatum, numberTypeOf } from "../../run/trace/data.ts";
import { NO_LOSS } from "../../run/trace/losses.ts";
import type { Given, Narrator } from "../../run/trace/narrator.ts";
import { Pointer } from "../../run/values.ts";
import { padded, rowOf } from "../cells.ts";
import { datumText, floatText, storedPicture } from "../data.ts";
import type { BitRun, ColumnRow, Explanation } from "../view.ts";
import { counted, paragraph } from "../wording.ts";

interface Transfer {
  readonly datum: NumberDatum;
  readonly isLittle: boolean;
  readonly isReading: boolean;
}

export const narrator: Narrator = {
  calls: /^binary\.(\w+Endian\.(Put|Append)?Uint\d+|Read|Write|Append|Encode|Decode)$/,
  begin: (name, given, host) => (results) => ({
    losses: NO_LOSS,
    explain(call) {
      const isReading = /\.(Uint\d+|Read|Decode)$/.test(name);
      if (name.includes("Endian")) {
        const datum = isReading ? call.results[0] : call.arguments.at(-1)?.datum;
        return datum?.kind === "integer"
          ? explainTransfer({ datum, isLittle: !name.includes("big"), isReading })
          : undefined;
      }
      const [, { type: order }, data] = given;
      const datum = results.at(-1) === null && loneNumber(data, host);
      if (!datum || datum.type.bits === 8 || order.kind !== "named" || order.packagePath === "main") return undefined;
      return explainTransfer({ datum, isLittle: order.name !== "bigEndian", isReading });
    },
  }),
};

function loneNumber({ value, type }: Given, host: Host): NumberDatum | undefined {
  if (value instanceof Pointer && type.kind === "pointer")
    return loneNumber({ value: value.cells[value.index], type: type.element }, host);
  const numberType = numberTypeOf(type, host.target);
  return numberType && numberDatum(value, numberType);
}

/** The most significant first. */
function bytesOf(datum: NumberDatum): string[] {
  const pattern = BigInt.asUintN(datum.type.bits, datum.kind === "float" ? datum.bits : datum.value);
  return (
    pattern
      .toString(16)
      .toUpperCase()
      .padStart(datum.type.bits / 4, "0")
      .match(/../g) ?? []
  );
}

function textOfReversed({ type }: NumberDatum, bytes: readonly string[]): string {
  const pattern = BigInt(`0x${bytes.toReversed().join("")}`);
  if (type.kind === "float") return floatText(pattern, type.bits);
  return String(type.signed ? BigInt.asIntN(type.bits, pattern) : pattern);
}

function explainTransfer({ datum, isLittle, isReading }: Transfer): Explanation {
  const bytes = bytesOf(datum);
  const numberOrder = bytes.map((_, at) => at);
  const wireOrder = isLittle ? numberOrder.toReversed() : numberOrder;
  const row = (label: string, order: readonly number[], cell: (at: number) => BitRun[]): ColumnRow =>
    rowOf(label, order.flatMap(cell));
  const byte = (at: number): BitRun[] => [{ text: bytes[at], tone: at === 0 ? "changed" : "kept" }];
  const position = (at: number): BitRun[] => padded(String(wireOrder.indexOf(at)), 2, "carry");
  const character = (at: number): string => String.fromCharCode(parseInt(bytes[at], 16));
  const spelled = wireOrder.map(character).join("");
  const isText = isReading && bytes.length > 2 && /^[ -~]+$/.test(spelled);

  const wire = [
    row("position", wireOrder, position),
    row("bytes", wireOrder, byte),
    ...(isText ? [row("as text", wireOrder, (at) => padded(character(at), 2, "quiet"))] : []),
  ];
  const number = [row(isReading ? "from" : "goes to", numberOrder, position), row("number", numberOrder, byte)];
  const [above, [ruled, ...below]] = isReading ? [wire, number] : [number, wire];
  const [text, reversed] = [datumText(datum), textOfReversed(datum, bytes)];
  const rule = `${isLittle ? "Little" : "Big"}-endian order has the ${isLittle ? "least" : "most"} significant byte first`;
  const [onWire, hexadecimal] = [wireOrder.map((at) => bytes[at]).join(" "), `0x${bytes.join("")}`];
  return {
    verdict: isReading ? `reads ${counted(bytes.length, "byte")} as ${text}` : `writes ${onWire}`,
    sentence: paragraph(
      isReading
        ? `${rule}, so ${onWire} is ${hexadecimal}, or ${text}.`
        : `${text} is stored as ${hexadecimal}. ${rule}, so it is written ${onWire}.`,
      isText
        ? `The bytes also spell “${spelled}”, but nothing here reads them as text.`
        : reversed !== text && `Read in the other order, those bytes would be ${reversed}.`,
    ),
    pictures: [
      {
        kind: "columns",
        heading: "Which byte goes where",
        caption: "Two hexadecimal digits are one byte. The most significant is underlined.",
        rows: [...above, { ...ruled, ruled: true }, ...below],
        group: 2,
        inBytes: true,
      },
      storedPicture(datum),
    ],
  };
}
