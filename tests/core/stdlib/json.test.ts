import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { parseDocument, SyntaxFault } from "../../../src/core/stdlib/json/parse.ts";
import { quoteString, unquoteString } from "../../../src/core/stdlib/json/strings.ts";
import { fromGoString, toGoString } from "../../../src/core/syntax/utf8.ts";
import { outputOf, runSource } from "../../support/programs.ts";

function isValidInJavaScript(text: string) {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

test("accepts the same texts as JSON.parse", () => {
  const piece = fc.constantFrom(...'[]{},:"\\ -+.e01', '"a"', '"a":', "null", "\\u00e9");
  const text = fc.array(piece, { maxLength: 7 }).map((pieces) => pieces.join(""));
  fc.assert(
    fc.property(text, (json) => parseDocument(json) instanceof SyntaxFault !== isValidInJavaScript(json)),
    { seed: 1, numRuns: 3000 },
  );
});

test("a quoted string reads back as it was, here and in JavaScript", () => {
  fc.assert(
    fc.property(fc.string({ unit: "binary" }), fc.boolean(), (text, escapesHtml) => {
      const literal = quoteString(toGoString(text), escapesHtml);
      expect(JSON.parse(fromGoString(literal))).toBe(text);
      expect(unquoteString(literal)).toBe(toGoString(text));
    }),
    { seed: 1 },
  );
});

describe("deep nesting", () => {
  const decoding = (depth: number) => `var v any
json.Unmarshal([]byte(strings.Repeat("[", ${depth}) + strings.Repeat("]", ${depth})), &v)
text, err := json.Marshal(v)
fmt.Println(len(text), err)`;

  test("works to 1,000 levels", async () => {
    expect(await outputOf(decoding(1000))).toBe("2000 <nil>\n");
  });

  test.each([
    ["decoding", decoding(9000)],
    ["encoding", "var v any\nfor range 9000 { v = []any{v} }\nfmt.Println(json.Marshal(v))"],
  ])("stops %s at a limit beyond that", async (_, source) => {
    expect((await runSource(source)).outcome).toMatchObject({ kind: "limit", limit: "call depth" });
  });
});

test.each([
  ["shared text", 's := strings.Repeat("x", 1 << 16)\nfmt.Println(json.Marshal(slices.Repeat([]string{s}, 1 << 16)))'],
  ["indentation", 'fmt.Println(json.MarshalIndent(make([]int, 1 << 12), "", strings.Repeat(" ", 1 << 20)))'],
])("output blown up by %s stops at the memory limit", async (_, source) => {
  expect((await runSource(source)).outcome).toMatchObject({ kind: "limit", limit: "memory" });
});

test("asking an error's type for more than its name is not supported", async () => {
  const { outcome } = await runSource("var e json.UnmarshalTypeError\nfmt.Println(e.Type.Kind())");
  expect(outcome.kind).toBe("unsupported");
});
