import { expectSameAsGo } from "../support/differential.ts";

export type Row = readonly (string | number | bigint)[];

/**
 * Compares a program that gets its cases on standard input. The declarations have `func run(row []string)`, which
 * prints one line, and may use `signed` and `unsigned` to read a field. A field can hold any bytes, as characters up
 * to 255.
 */
export function expectRowsSameAsGo(imports: readonly string[], declarations: string, rows: readonly Row[]) {
  const source = `package main

import (${["bufio", "fmt", "os", "strconv", "strings", ...imports].map((path) => `"${path}"`).join("; ")})

func signed(field string) int64 { value, _ := strconv.ParseInt(field, 10, 64); return value }
func unsigned(field string) uint64 { value, _ := strconv.ParseUint(field, 10, 64); return value }

${declarations}

func main() {
	lines := bufio.NewScanner(os.Stdin)
	for lines.Scan() {
		row := strings.Split(lines.Text(), "\\t")
		for i, field := range row {
			if strings.Contains(field, "\\\\") {
				row[i], _ = strconv.Unquote("\\"" + field + "\\"")
			}
		}
		run(row)
	}
}
`;
  const input = rows.map((row) => row.map(escapedField).join("\t") + "\n").join("");
  return expectSameAsGo(source, { cases: rows.length, input });
}

function escapedField(field: Row[number]) {
  return String(field).replace(/[^ -~]|["\\]/g, (byte) => "\\x" + byte.charCodeAt(0).toString(16).padStart(2, "0"));
}
