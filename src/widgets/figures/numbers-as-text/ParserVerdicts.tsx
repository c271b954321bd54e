import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Figure } from "../parts/Figure.tsx";
import { type Model, type Rows, tagged } from "../parts/model.ts";
import { Presets } from "../parts/Presets.tsx";
import { TextField } from "../parts/TextField.tsx";
import { useModel } from "../parts/use-model.ts";
import { Characters } from "./Characters.tsx";
import "./ParserVerdicts.css";

const PRESETS = [" -44.4", "42\\n", "0120", "03094", "300", "12.75", "0x1f", "1e3", "1,500"].map((value) => ({
  label: `"${value}"`,
  value,
}));
const COUNTS = ["None", "One", "Two", "Three", "Four", "Five", "All six"];

function captionOf(parsers: Rows): string {
  const accepted = parsers.filter(([, , error]) => error === "");
  if (accepted.length === 0) return "All six return an error. Ignore it, and you still get a number.";
  const values = [...new Set(accepted.map(([, value]) => value))];
  const who = `${COUNTS[accepted.length]} ${accepted.length === 1 ? "reports" : "report"}`;
  const result = values.length === 1 ? `with the value ${values[0]}` : `but they disagree: ${values.join(" or ")}`;
  const partial = accepted.filter(([, , , unread]) => unread !== "").length;
  return `${who} success, ${result}.${partial > 0 ? ` Of those, ${COUNTS[partial].toLowerCase()} stopped before the end of the text.` : ""}`;
}

function Verdict({ text, parser }: { readonly text: string; readonly parser: readonly string[] }): JSX.Element {
  const [call, value, error, unread] = parser;
  const firstUnread = Array.from(text).length - Array.from(unread).length;
  let verdict = unread === "" ? "whole" : "partial";
  if (error !== "") verdict = "error";
  return (
    <li data-verdict={verdict}>
      <code>{call}</code> <strong>{value}</strong>{" "}
      <span class="parser-note">
        {verdict === "error" && `✗ ${error}`}
        {verdict === "whole" && "✓ no error"}
        {verdict === "partial" && (
          <>
            no error, but stopped early <Characters text={text} isMarked={(index) => index >= firstUnread} />
          </>
        )}
      </span>
    </li>
  );
}

export function ParserVerdicts({ model }: { readonly model: Model }): JSX.Element {
  const [typed, setTyped] = useState(PRESETS[0].value);
  const { rows, problem, status } = useModel(model, { typed });
  const [[text]] = tagged(rows, "text");
  const parsers = tagged(rows, "parser");
  const controls = (
    <>
      <TextField label={<code>s</code>} value={typed} size={12} problem={problem} onInput={setTyped} />
      <Presets options={PRESETS} value={typed} onChange={setTyped} />
    </>
  );
  return (
    <Figure label="Each parser's verdict" controls={controls} status={status} caption={captionOf(parsers)}>
      <div class="figure-stack">
        <div class="parser-input">
          <div class="figure-heading">{text === "" ? "The text is empty" : "The text"}</div>
          <Characters text={text} />
        </div>
        <ul class="parser-verdicts">
          {parsers.map((parser) => (
            <Verdict text={text} parser={parser} />
          ))}
        </ul>
      </div>
    </Figure>
  );
}
