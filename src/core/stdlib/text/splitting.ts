import type { Integer } from "../../number/integer.ts";
import { CELL_BYTES, OBJECT_BYTES } from "../../run/aggregates.ts";
import type { Binding, Host } from "../../run/library.ts";
import { Slice, type Closure } from "../../run/values.ts";
import { sequence, type Callback } from "../sequences.ts";
import { isSpace } from "../unicode/runes.ts";
import { runeAt, sizeOfText, type Text } from "./decoding.ts";
import { contentOf, type Flavour } from "./flavour.ts";
import { firstRune, matches, passes, type RuneTest } from "./searching.ts";

export function splitting(host: Host, { part }: Flavour): Record<string, Binding> {
  function* split(text: Text, separator: Text, keepsSeparator: boolean, most: Integer = -1): Generator<Text> {
    const size = sizeOfText(text);
    const gap = sizeOfText(separator);
    if (size === 0 && gap === 0) return;
    let start = 0;
    let count = 1;
    for (const at of matches(host, contentOf(host, text), contentOf(host, separator))) {
      if (gap === 0 && (at === 0 || at === size)) continue;
      if (count++ === most) break;
      yield part(text, start, keepsSeparator ? at + gap : at, true);
      start = at + gap;
    }
    yield part(text, start, size, gap === 0 && most < 0);
  }

  function* fields(text: Text, separates: RuneTest): Generator<Text> {
    for (let at = 0; at < sizeOfText(text);) {
      const found = firstRune(host, text, separates, at);
      const end = found === -1 ? sizeOfText(text) : found;
      if (end > at) yield part(text, at, end, true);
      at = end + runeAt(text, end).width;
    }
  }

  function* lines(text: Text): Generator<Text> {
    for (const line of split(text, "\n", true)) if (sizeOfText(line) > 0) yield part(line, 0, sizeOfText(line), true);
  }

  const list = (pieces: Iterable<Text>): Slice => {
    const cells: Text[] = [];
    for (const piece of pieces) {
      // The list is not yet the program's, so a count of live memory would miss it: charge for all of it.
      if (cells.push(piece) % 4096 === 0) host.allocate(cells.length * (CELL_BYTES + OBJECT_BYTES));
    }
    return new Slice(cells);
  };
  const lazily = (text: Text, pieces: () => Iterable<Text>): Closure =>
    sequence(text, function* () {
      for (const piece of pieces()) yield [piece];
    });
  const splitFamily = (name: string, keepsSeparator: boolean): Record<string, Binding> => ({
    [name]: (text: Text, separator: Text) => list(split(text, separator, keepsSeparator)),
    [`${name}N`]: (text: Text, separator: Text, most: Integer) =>
      most === 0 ? null : list(split(text, separator, keepsSeparator, most)),
    [`${name}Seq`]: (text: Text, separator: Text) => lazily(text, () => split(text, separator, keepsSeparator)),
  });

  return {
    ...splitFamily("Split", false),
    ...splitFamily("SplitAfter", true),
    Fields: (text: Text) => list(fields(text, isSpace)),
    FieldsFunc: (text: Text, test: Callback) => list(fields(text, passes(test))),
    FieldsSeq: (text: Text) => lazily(text, () => fields(text, isSpace)),
    FieldsFuncSeq: (text: Text, test: Callback) => lazily(text, () => fields(text, passes(test))),
    Lines: (text: Text) => lazily(text, () => lines(text)),
  };
}
