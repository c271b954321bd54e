import { basicNameOf, integerFormatOf } from "../../check/numeric.ts";
import type { Host } from "../../run/library.ts";
import { runtimeTypeName } from "../../run/type-names.ts";
import type { Boxed } from "../../run/values.ts";
import type { GoString } from "../../syntax/utf8.ts";
import { LARGEST_WIDTH, parseFormat, type ParsedFormat } from "./format-string.ts";
import { printOperand } from "./print-value.ts";
import { PLAIN, type Style } from "./style.ts";
import { lengthAfter } from "./text-length.ts";

export type Operands = readonly (Boxed | null)[];

/** `Sprint`: a space goes only between two operands that are not strings. */
export function sprint(host: Host, operands: Operands): GoString {
  let text = "";
  for (let at = 0; at < operands.length; at++) {
    if (at > 0 && !isString(operands[at]) && !isString(operands[at - 1])) text += " ";
    text = extended(host, text, printOperand(host, operands[at], PLAIN));
  }
  return text;
}

export function sprintln(host: Host, operands: Operands): GoString {
  let text = "";
  for (let at = 0; at < operands.length; at++) {
    text = extended(host, at > 0 ? text + " " : text, printOperand(host, operands[at], PLAIN));
  }
  return text + "\n";
}

/** `Sprintf`, or with `wrapped` the text of `Errorf`, which gathers there the index of each `%w` operand. */
export function sprintf(host: Host, format: GoString, operands: Operands, wrapped?: number[]): GoString {
  const { directives, tail } = parsed(host, format);
  let text = "";
  let next = 0;
  let isReordered = false;
  for (const directive of directives) {
    let { style } = directive;
    let hasBadIndex = false;
    text += directive.lead;
    for (const step of directive.steps) {
      if (step.kind === "index") {
        isReordered = true;
        if (step.index >= 0 && step.index < operands.length) next = step.index;
        else hasBadIndex = true;
        continue;
      }
      const size = next < operands.length ? sizeOperand(host, operands[next++]) : undefined;
      const sized = size === undefined ? undefined : withSize(style, step.kind, size);
      if (sized) style = sized;
      else text += step.kind === "width" ? "%!(BADWIDTH)" : "%!(BADPREC)";
    }

    const { verb } = style;
    if (verb === "") text += "%!(NOVERB)";
    else if (verb === "%") text += "%";
    else if (hasBadIndex) text += `%!${verb}(BADINDEX)`;
    else if (next >= operands.length) text += `%!${verb}(MISSING)`;
    else {
      if (verb === "w") wrapped?.push(next);
      text = extended(host, text, printOperand(host, operands[next++], style, wrapped ? "errorf" : "print"));
    }
  }
  text += tail;
  return isReordered || next >= operands.length ? text : text + describeExtra(host, operands.slice(next));
}

function extended(host: Host, text: GoString, piece: GoString): GoString {
  lengthAfter(host, text.length, piece);
  return text + piece;
}

function isString(operand: Boxed | null): boolean {
  return operand !== null && basicNameOf(operand.type) === "string";
}

const recentFormats = /* @__PURE__ */ new Map<GoString, ParsedFormat>();
const MOST_RECENT_FORMATS = 500;
const LONGEST_KEPT_FORMAT = 500;
/** A directive of two bytes becomes a few objects. */
const MOST_BYTES_PER_FORMAT_BYTE = 100;

function parsed(host: Host, format: GoString): ParsedFormat {
  host.spend(format.length);
  if (format.length > LONGEST_KEPT_FORMAT) {
    if (format.includes("%")) host.allocate(format.length * MOST_BYTES_PER_FORMAT_BYTE);
    return parseFormat(format);
  }
  let result = recentFormats.get(format);
  if (!result) {
    if (recentFormats.size >= MOST_RECENT_FORMATS) recentFormats.clear();
    recentFormats.set(format, (result = parseFormat(format)));
  }
  return result;
}

/** The operand of a `*`. */
function sizeOperand(host: Host, operand: Boxed | null): number | undefined {
  if (!operand || !integerFormatOf(operand.type, host.target)) return undefined;
  const size = Number(operand.value);
  return Math.abs(size) <= LARGEST_WIDTH ? size : undefined;
}

function withSize(style: Style, kind: "width" | "precision", size: number): Style | undefined {
  if (kind === "precision") return size < 0 ? undefined : { ...style, precision: size };
  return size < 0 ? { ...style, width: -size, minus: true, zero: false } : { ...style, width: size };
}

function describeExtra(host: Host, operands: Operands): GoString {
  let text = "";
  for (const operand of operands) {
    const label = (text && ", ") + (operand ? runtimeTypeName(operand.type) + "=" : "");
    text = extended(host, text, label + printOperand(host, operand, PLAIN));
  }
  return `%!(EXTRA ${text})`;
}
