import type { VNode } from "preact";
import { expect, it } from "vitest";
import { Phrase } from "../../../src/widgets/exercises/Prose.tsx";

function tagged(node: unknown): string {
  if (typeof node === "string") return node;
  if (Array.isArray(node)) return node.map(tagged).join("");
  const { type, props } = node as VNode;
  return `${String(type)}(${tagged(props.children)})`;
}

it.each([
  ["**all** of *it*, `x`.", "strong(all) of em(it), code(x)."],
  ["2*3*4, a * b * c and 2 ** 3", "2*3*4, a * b * c and 2 ** 3"],
  ["`*p * *q*` and *`a*b`*", "code(*p * *q*) and em(code(a*b))"],
  ["2⁵³ and *2⁻³*", "2sup(53) and em(2sup(−3))"],
  ["<b>1</b> and a lone `", "<b>1</b> and a lone `"],
])("draws %s", (text, drawn) => {
  expect(tagged(Phrase({ text }).props.children)).toBe(drawn);
});
