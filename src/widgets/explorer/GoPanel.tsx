import type { JSX } from "preact";
import type { GoCode } from "../../core/index.ts";
import { CopyButton } from "../sharing/CopyButton.tsx";
import { Panel } from "./Panel.tsx";
import "./GoPanel.css";

export function GoPanel({ caption, statements, program }: GoCode): JSX.Element {
  return (
    <Panel heading="In Go" caption={caption}>
      <ul class="go-statements">
        {statements.map(({ label, text }) => (
          <li>
            <span>{label}</span>
            <code>{text}</code>
            <CopyButton text={text} label="Copy" what={`the code: ${label}`} />
          </li>
        ))}
        <li>
          <span>A whole program that prints the value and its bits</span>
          <CopyButton text={program} label="Copy" what="the whole program" />
        </li>
      </ul>
    </Panel>
  );
}
