import type { JSX } from "preact";
import type { GoCode } from "../../core/index.ts";
import { CopyButton } from "./CopyButton.tsx";
import { Panel } from "./Panel.tsx";
import "./GoPanel.css";

export function GoPanel({ caption, statements, program }: GoCode): JSX.Element {
  return (
    <Panel heading="In Go" caption={caption}>
      <ul class="go-statements">
        {statements.map(({ label, text }) => (
          <li>
            <div>
              {label}
              <code>{text}</code>
            </div>
            <CopyButton text={text} label="Copy" what={`the code: ${label}`} />
          </li>
        ))}
        <li>
          <div>A whole program that prints the value and its bits</div>
          <CopyButton text={program} label="Copy" what="the whole program" />
        </li>
      </ul>
    </Panel>
  );
}
