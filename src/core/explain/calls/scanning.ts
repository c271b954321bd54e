import type { Host } from "../../run/library.ts";
import type { CallAction, Operand } from "../../run/step.ts";
import { datumOf, numberTypeOf } from "../../run/trace/data.ts";
import { NO_LOSS } from "../../run/trace/losses.ts";
import type { Given, Narrator } from "../../run/trace/narrator.ts";
import { Boxed, Pointer } from "../../run/values.ts";
import { type RuneSource, sourceOfText } from "../../stdlib/fmt/rune-sources.ts";
import { ScanInput } from "../../stdlib/fmt/scan-input.ts";
import { scanOperands } from "../../stdlib/fmt/scanning.ts";
import type { GoString } from "../../syntax/utf8.ts";
import { datumText, valuesPicture } from "../data.ts";
import type { Explanation } from "../view.ts";
import { counted, listed, paragraph, shortened } from "../wording.ts";
import { charactersOf, charactersPicture } from "./characters.ts";
import { LONGEST_TEXT } from "./decimal-text.ts";
import { explainReading, firstLossy, type ReadFloat, readingLosses } from "./read-floats.ts";

interface Scan {
  /** Undefined for a reader, whose text is not known. */
  readonly text: GoString | undefined;
  readonly format: GoString | undefined;
  /** What each pointer leads to after the call. */
  readonly targets: readonly Given[];
  readonly lossy: ReadFloat | undefined;
}

export const narrator: Narrator = {
  calls: /^fmt\.(Scan|[SF]scan)(f|ln)?$/,
  begin(name, given, host) {
    const start = host.input.position;
    const isFromInput = name.startsWith("fmt.Scan");
    const first = Number(!isFromInput) + Number(name.endsWith("f"));
    return ([count]) => {
      const targets = given.slice(first).flatMap(plainTarget);
      if (targets.length === 0 || targets.length < given.length - first) return undefined;
      const source = isFromInput ? host.input.bytes.slice(start, host.input.position) : given[0].value;
      const text = typeof source === "string" && source.length <= LONGEST_TEXT ? source : undefined;
      const floats = targets.slice(0, Number(count)).flatMap(({ value, type }) => {
        const numberType = numberTypeOf(type, host.target);
        return numberType?.kind === "float" ? [{ value: Number(value), type: numberType }] : [];
      });
      const lossy = firstLossy(text ?? "", floats);
      const format = name.endsWith("f") ? (given[first - 1].value as GoString) : undefined;
      const scan = { text: isFromInput ? undefined : text, format, targets, lossy };
      return { losses: lossy ? readingLosses(lossy) : NO_LOSS, explain: (call) => explainScan(call, scan, host) };
    };
  },
};

/** A type with a name may scan itself, by code that must not run twice. */
function plainTarget({ value, type }: Given): Given[] {
  const isPlain = value instanceof Pointer && type.kind === "pointer" && type.element.kind === "basic";
  return isPlain ? [{ value: value.cells[value.index], type: type.element }] : [];
}

/** Scans again, into copies, to learn how many characters the call took. */
function countRead(name: string, text: GoString, { format, targets }: Scan, host: Host): number {
  const source = sourceOfText(host, text);
  let count = 0;
  const counting: RuneSource = {
    read() {
      const read = source.read();
      if (read[2] === null) count++;
      return read;
    },
    unread() {
      source.unread();
      count--;
    },
  };
  const copies = targets.map(
    ({ value, type }) => new Boxed({ kind: "pointer", element: type }, new Pointer([value], 0)),
  );
  const newlineRole = name.endsWith("f") ? "literal" : name.endsWith("ln") ? "end" : "space";
  scanOperands(new ScanInput(host, counting, newlineRole), copies, format);
  return count;
}

function explainScan(call: CallAction, scan: Scan, host: Host): Explanation {
  const { text, targets, lossy } = scan;
  const [count, error] = call.results.map(datumText);
  const held = targets.map(({ value, type }, at): Operand => ({
    source: call.arguments[call.arguments.length - targets.length + at].source.replace(/^&/, ""),
    datum: datumOf(host, value, type),
  }));
  const filled = held.slice(0, Number(count));
  const names = (operands: readonly Operand[]): string => listed(operands.map(({ source }) => shortened(source, 24)));
  const characters = charactersOf(text ?? "");
  const read = text === undefined ? 0 : countRead(call.name, text, scan, host);
  const rest = characters.slice(read).join("").trim();
  const rounding = lossy && explainReading(lossy, `${shortened(lossy.text, 30)} is rounded as it is read.`);
  return {
    verdict:
      error === "nil"
        ? `reads ${shortened(listed(filled.map(({ datum }) => datumText(datum))), 40)}`
        : `fails after ${counted(filled.length, "value")}`,
    sentence: paragraph(
      filled.length > 0 && `${call.name} fills ${names(filled)}.`,
      error !== "nil" && `The scan stops with the error “${shortened(error, 80)}”.`,
      filled.length < held.length && `Nothing is stored in ${names(held.slice(filled.length))}.`,
      error === "nil" && rest && `It stops before “${shortened(rest, 24)}”, and text left over is no error.`,
      rounding?.sentence,
    ),
    pictures: [
      ...charactersPicture(characters, read, false),
      valuesPicture("Afterwards", [...held, { source: "error", datum: call.results[1] }]),
      ...(rounding?.pictures ?? []),
    ],
  };
}
