/** Prints a heading and a Markdown table whose first row is its head. */
export function printTable(heading: string, rows: readonly (readonly string[])[]): void {
  const [head, ...body] = rows;
  const widths = head.map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const line = (cells: readonly string[]): string =>
    `| ${cells.map((cell, column) => cell.padEnd(widths[column])).join(" | ")} |`;
  const rule = widths.map((width) => "-".repeat(width));
  console.log(`\n### ${heading}\n\n${[head, rule, ...body].map(line).join("\n")}`);
}

export function milliseconds(time: number): string {
  return `${Math.round(time).toLocaleString("en-US")} ms`;
}

export function factor(ratio: number): string {
  return `${ratio.toFixed(ratio < 1 ? 2 : 1)}×`;
}

export function verdict(target: string, isMet: boolean): string {
  return `${target}: ${isMet ? "met" : "**missed**"}`;
}
