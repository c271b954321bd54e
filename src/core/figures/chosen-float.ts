import { formatFloat } from "../number/float-text.ts";
import { bitsOfNumber, numberOfBits } from "../number/native-float.ts";
import { parseFloatPrefix } from "../number/parse-float.ts";

/** Keeps the labels of a figure short, and lets a whole float print as an `int` does. */
const LARGEST = 100_000;

export type Reading = { readonly value: number } | { readonly problem: string };

/** Reads a float64, or a product of them that rounds as variables do. */
export function readProduct(text: string): Reading {
  let value = 1;
  for (const part of text.replaceAll("−", "-").split(/[*×]/)) {
    const factor = part.trim();
    const parsed = parseFloatPrefix(factor, 64);
    if (parsed?.length !== factor.length)
      return { problem: "Type a number such as -2.5, or a product such as 0.29 * 100." };
    value *= parsed.value;
  }
  return Math.abs(value) <= LARGEST ? { value } : { problem: "Choose a number from -100000 to 100000." };
}

/** As Println prints it. */
export function floatText(value: number): string {
  return formatFloat(value, "g", -1, 64);
}

/** The nearest float64 above or below a finite one. */
export function adjacentFloat(value: number, direction: 1 | -1): number {
  if (value === 0) return direction * Number.MIN_VALUE;
  return numberOfBits(bitsOfNumber(value) + (Math.sign(value) === direction ? 1n : -1n));
}
