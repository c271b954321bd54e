import { escapeMarkup } from "../../packing/markup.ts";
import type { BitsQuestion, CodeQuestion, PredictQuestion, Question } from "../exercises/question.ts";
import { grade } from "../exercises/grade.ts";

/** Turns a question's prose into HTML paragraphs. */
type ProseHtml = (prose: string) => string;

interface Choice {
  /** HTML in a list to choose from, and plain text where the answer is typed. */
  readonly text: string;
  readonly isRight: boolean;
  readonly say: string;
}

interface Body {
  /** HTML that follows the prompt. */
  readonly stem: string;
  /** An essay has none. */
  readonly choices: readonly Choice[];
  readonly isTyped?: boolean;
  /** HTML that follows the solution. */
  readonly key?: string;
}

/** A blank line would end the question, and one that starts with // would be a comment, so there are no lines. */
function escapeGift(text: string): string {
  return text.replace(/[\\~=#{}:]/g, "\\$&").replaceAll("\n", "\\n");
}

function inlineCode(text: string): string {
  return `<code>${escapeMarkup(text)}</code>`;
}

function listing(code: string | undefined): string {
  return code ? `<pre>${escapeMarkup(code.trimEnd()).replaceAll("\t", "    ")}</pre>` : "";
}

function oneLine(text: string): string {
  return text.trim().replace(/\s+/g, " ");
}

function typedChoices({ slips }: PredictQuestion | BitsQuestion, keys: readonly string[]): Choice[] {
  const right = keys.map((text) => ({ text, isRight: true, say: "" }));
  const wrong = slips.map(({ answer, say }) => ({ text: oneLine(answer), isRight: false, say }));
  return [...right, ...wrong].filter(
    ({ text }, index, all) => text && !text.includes("->") && all.findIndex((one) => one.text === text) === index,
  );
}

/** Moodle's numerical questions compare floats loosely, which would hide the very digits that are asked about. */
function predictBody(question: PredictQuestion): Body {
  const key = oneLine(question.key);
  const code = listing(question.code);
  // GIFT has no way to write an empty answer, and reads an arrow as a matching pair.
  if (key === "" || key.includes("->")) return { stem: code, choices: [], key: listing(question.key) };
  const lines = question.key.trim().includes("\n") ? ", with a space for each line break" : "";
  const stem = `${code}<p>Write it exactly as Go prints it${lines}.</p>`;
  return { stem, choices: typedChoices(question, [key]), isTyped: true };
}

function bitsBody(question: BitsQuestion): Body {
  const { key, layout, type, value } = question;
  const keys = [key, key.replace(/.{4}(?=.)/g, "$& "), key.replace(/.{8}(?=.)/g, "$& ")];
  let fields = "the highest first";
  if (layout.kind === "float") {
    const end = 1 + layout.exponentBits;
    keys.push(`${key[0]} ${key.slice(1, end)} ${key.slice(end)}`);
    fields = `1 of sign, ${layout.exponentBits} of exponent and ${layout.bits - end} of fraction`;
  }
  const stem = `<p>Write the ${layout.bits} bits of ${inlineCode(value)} as ${inlineCode(type)}: ${fields}.</p>`;
  return { stem, choices: typedChoices(question, keys), isTyped: true };
}

/** Moodle cannot run Go, so the teacher marks these. */
function codeBody({ support, starter, cases, key }: CodeQuestion): Body {
  const visible = cases.filter(({ isVisible }) => isVisible);
  const items = visible.map(({ call, expected }) => `<li>${inlineCode(call)} gives ${inlineCode(expected)}</li>`);
  const stem = `${listing(support)}${listing(starter)}<ul>${[...new Set(items)].join("")}</ul>`;
  return { stem, choices: [], key: listing(key) };
}

function bodyOf(question: Question, prose: ProseHtml): Body {
  if (question.kind === "code") return codeBody(question);
  const choice = (answer: string, text: string): Choice => ({ text, ...grade(question, answer) });
  switch (question.kind) {
    case "predict":
      return predictBody(question);
    case "bits":
      return bitsBody(question);
    case "compiles":
    case "choice": {
      const choices = question.options.map(({ answer, text, isOutput }) =>
        choice(answer, isOutput ? listing(text) : prose(text)),
      );
      return { stem: listing(question.code), choices };
    }
    case "number-line": {
      const marker = question.marker ? `<p>The marker is at ${inlineCode(question.marker.label)}.</p>` : "";
      const choices = question.ticks.map(({ label }) => choice(label, inlineCode(label)));
      return { stem: listing(question.code) + marker, choices };
    }
    case "pick-line": {
      const lines = question.code.trimEnd().split("\n");
      const numbered = lines.map((line, index) => `${String(index + 1).padStart(2)}  ${line}`).join("\n");
      const choices = lines.flatMap((line, index) =>
        /\w/.test(line) ? choice(String(index + 1), `Line ${index + 1}: ${inlineCode(line.trim())}`) : [],
      );
      return { stem: `${listing(numbered)}<p>It prints:</p>${listing(question.output)}`, choices };
    }
  }
}

function writeChoice({ text, isRight, say }: Choice, isTyped: boolean | undefined, prose: ProseHtml): string {
  const feedback = say && `#${escapeGift(prose(say))}`;
  if (!isTyped) return `${isRight ? "=" : "~"}${escapeGift(text)}${feedback}`;
  // In a short answer, a bare asterisk would match anything.
  return `=%${isRight ? 100 : 0}%${escapeGift(text.replaceAll("*", "\\*"))}${feedback}`;
}

function writeQuestion(question: Question, name: string, prose: ProseHtml): string {
  const { stem, choices, isTyped, key = "" } = bodyOf(question, prose);
  const machine = question.isAboutTarget ? `<p>The machine is ${inlineCode(question.target)}.</p>` : "";
  const lines = choices.map((choice) => writeChoice(choice, isTyped, prose));
  return [
    `::${escapeGift(name)}::[html]${escapeGift(prose(question.prompt) + machine + stem)}{`,
    ...[...lines, `####${escapeGift(prose(question.solution) + key)}`].map((line) => `\t${line}`),
    "}",
  ].join("\n");
}

/** Each exercise's variants get a category of their own, from which a quiz can draw one at random. */
export function writeGift(title: string, exercises: readonly (readonly Question[])[], prose: ProseHtml): string {
  const folder = oneLine(title).replaceAll("/", "∕");
  const blocks = exercises.flatMap((variants) => [
    `$CATEGORY: Off by a Bit/${folder}/${variants[0].id}`,
    ...variants.map((question, index) =>
      writeQuestion(question, variants.length > 1 ? `${question.id} ${index + 1}` : question.id, prose),
    ),
  ]);
  return `${blocks.join("\n\n")}\n`;
}
