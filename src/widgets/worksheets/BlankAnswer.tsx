import type { JSX } from "preact";
import type { CodeQuestion, OptionsQuestion, Question } from "../../learning/exercises/question.ts";
import { BitBoxes } from "./BitBoxes.tsx";
import { Code, lineCount, NumberedCode } from "./Code.tsx";
import { LetteredOption } from "./LetteredOption.tsx";
import { NumberLine } from "./NumberLine.tsx";
import "./BlankAnswer.css";

/** A student's code is seldom as short as the solution. */
function linesFor(solution: string): number {
  return Math.max(lineCount(solution) + 1, 5);
}

function Ruled({ lines, label }: { readonly lines: number; readonly label: string }): JSX.Element {
  return (
    <div class="sheet-ruled">
      {Array.from({ length: lines }, (_, at) => (
        <div>{at === 0 && <small>{label}</small>}</div>
      ))}
    </div>
  );
}

function Options({ question }: { readonly question: OptionsQuestion }): JSX.Element {
  return (
    <div>
      <small>Circle one letter.</small>
      <div class="sheet-options">
        {question.options.map(({ answer }) => (
          <LetteredOption question={question} answer={answer} />
        ))}
      </div>
    </div>
  );
}

/** Each once, unless the machines are expected to differ. */
function Examples({ question: { cases } }: { readonly question: CodeQuestion }): JSX.Element {
  const visible = cases.filter(({ isVisible }) => isVisible);
  const examples = visible.map(({ call, expected, target }) => {
    const differs = visible.some((other) => other.call === call && other.expected !== expected);
    return `${call} gives ${expected}${differs ? ` on ${target}` : ""}`;
  });
  const machines = [...new Set(cases.map(({ target }) => target))].join(", ");
  return (
    <div class="sheet-examples">
      <small>{machines === "amd64" ? "For example" : `It must work on ${machines}. For example`}</small>
      <pre>{[...new Set(examples)].join("\n")}</pre>
    </div>
  );
}

/** What follows a question's prompt on a student's sheet. */
export function BlankAnswer({ question }: { readonly question: Question }): JSX.Element {
  switch (question.kind) {
    case "predict":
      return (
        <div class="sheet-beside">
          <Code source={question.code} />
          <div>
            <Ruled lines={2} label="Working" />
            <div class="sheet-box" style={{ "--lines": lineCount(question.key) }}>
              <small>It prints</small>
            </div>
          </div>
        </div>
      );
    case "compiles":
    case "choice":
      return (
        <div class="sheet-beside">
          {question.code && <Code source={question.code} />}
          <Options question={question} />
        </div>
      );
    case "bits":
      return (
        <div class="sheet-beside">
          <div>
            <small>Write 0 or 1 in each box.</small>
            <BitBoxes layout={question.layout} />
          </div>
          <Ruled lines={3} label="Working" />
        </div>
      );
    case "number-line":
      return (
        <>
          <div class="sheet-beside">
            <Code source={question.code} />
            <Ruled lines={2} label="Work it out, then circle a number under the line." />
          </div>
          <NumberLine question={question} />
        </>
      );
    case "pick-line":
      return (
        <div class="sheet-beside">
          <NumberedCode source={question.code} />
          <div>
            {question.output && (
              <div>
                It prints <samp>{question.output.trimEnd()}</samp>
              </div>
            )}
            <Ruled lines={3} label="Circle the number of the line, and say why." />
          </div>
        </div>
      );
    case "code":
      return (
        <>
          {question.support && (
            <div>
              <small>Already declared for you</small>
              <Code source={question.support} />
            </div>
          )}
          <div class="sheet-beside">
            <Code source={question.starter} />
            <Examples question={question} />
          </div>
          <Ruled lines={linesFor(question.key)} label="Your code" />
        </>
      );
  }
}
