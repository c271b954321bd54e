import { insertNewlineAndIndent } from "@codemirror/commands";
import { goLanguage } from "@codemirror/lang-go";
import { indentOnInput, indentUnit } from "@codemirror/language";
import { EditorState } from "@codemirror/state";
import { expect, test } from "vitest";
import { indentation } from "../../../src/widgets/editor/indentation.ts";

function type(keys: string) {
  let state = EditorState.create({ extensions: [goLanguage, indentation, indentUnit.of("\t"), indentOnInput()] });
  for (const key of keys) {
    if (key === "\n") insertNewlineAndIndent({ state, dispatch: (change) => (state = change.state) });
    else state = state.update(state.replaceSelection(key), { userEvent: "input.type" }).state;
  }
  return state.doc.toString();
}

test.each([
  "a, b := 0.1, 0.2\nfmt.Println(a + b)\nfmt.Println(a)",
  "for i := range 3 { // laps\n\tx := i\n\n\tfmt.Println(x)\n}\nfmt.Println()",
  "// Then:\nswitch n {\ncase 1:\n\tn++\ndefault:\n\tn--\n}\nn = 0",
  "func main() {\n\tif true {\n\t\treturn\n\t} else {\n\t\tmain()\n\t}\n}",
])("typing %j without its tabs puts them in", (source) => {
  expect(type(source.replaceAll("\t", ""))).toBe(source);
});
