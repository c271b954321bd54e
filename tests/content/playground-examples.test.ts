import { expect, it } from "vitest";
import { playgroundExamples } from "../../src/components/playground-examples.ts";
import { explainProgram } from "../../src/core/index.ts";

it.each(playgroundExamples())(
  "the playground's example $title has a cause, unless it says otherwise",
  async ({ title, program }) => {
    const { findings } = await explainProgram(program.source, program);
    expect(findings.some(({ severity }) => severity === "cause")).toBe(title !== "Nothing is wrong here");
  },
);
