import { type Target, wordBits } from "../target.ts";
import { complexPartBitsOf, floatBitsOf, integerFormatOf } from "./numeric.ts";
import { type BasicType, type StructType, type Type, underlying } from "./types.ts";

interface Layout {
  readonly size: number;
  readonly alignment: number;
}

interface StructLayout extends Layout {
  readonly offsets: readonly number[];
}

// Without this, structs that each hold two of the one before would take exponential time.
const structLayouts = new WeakMap<StructType, Partial<Record<Target, StructLayout>>>();

/** In bytes, as `unsafe.Sizeof` gives it. */
export function sizeOf(type: Type, target: Target): number {
  return layoutOf(type, target).size;
}

export function layoutOf(type: Type, target: Target): Layout {
  const word = wordBits(target) / 8;
  const shape = underlying(type);
  switch (shape.kind) {
    case "basic":
      return basicLayout(shape, target);
    case "array": {
      const { size, alignment } = layoutOf(shape.element, target);
      return { size: size * shape.length, alignment };
    }
    case "struct":
      return structLayout(shape, target);
    case "slice":
      return { size: 3 * word, alignment: word };
    case "interface":
      return { size: 2 * word, alignment: word };
    default:
      return { size: word, alignment: word };
  }
}

function basicLayout(type: BasicType, target: Target): Layout {
  const word = wordBits(target) / 8;
  if (type.name === "string") return { size: 2 * word, alignment: word };
  if (type.name === "unsafe.Pointer") return { size: word, alignment: word };
  const complexPart = complexPartBitsOf(type);
  const part = (complexPart ?? floatBitsOf(type) ?? integerFormatOf(type, target)?.bits ?? 8) / 8;
  return { size: complexPart ? 2 * part : part, alignment: Math.min(part, word) };
}

export function structLayout(type: StructType, target: Target): StructLayout {
  const known = structLayouts.get(type) ?? {};
  if (known[target]) return known[target];
  const roundUp = (value: number, step: number): number => Math.ceil(value / step) * step;
  const offsets: number[] = [];
  let end = 0;
  let alignment = 1;
  for (const field of type.fields) {
    const layout = layoutOf(field.type, target);
    end = roundUp(end, layout.alignment);
    offsets.push(end);
    end += layout.size;
    alignment = Math.max(alignment, layout.alignment);
  }
  // A final empty field gets a byte, so that its address is inside the struct.
  if (end > 0 && offsets.at(-1) === end) end++;
  const layout = { size: roundUp(end, alignment), alignment, offsets };
  structLayouts.set(type, { ...known, [target]: layout });
  return layout;
}
