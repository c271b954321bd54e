import type { Choice } from "../../core/index.ts";

/** One for each way of writing a value. */
export const examples: readonly Choice[] = [
  { label: "1/3", text: "1/3", format: "float8" },
  { label: "16777217", text: "16777217", format: "float32" },
  { label: "0x1.8p-1030", text: "0x1.8p-1030", format: "float64" },
  { label: "0x7FC00001", text: "0x7FC00001", format: "float32" },
  { label: "200", text: "200", format: "int8" },
  { label: "1<<53 + 1", text: "1<<53 + 1", format: "float64" },
  { label: "math.Pi", text: "math.Pi", format: "binary128" },
];
