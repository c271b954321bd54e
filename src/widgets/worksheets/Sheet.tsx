import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Side } from "../../learning/worksheets/sides.ts";
import type { Version } from "../../learning/worksheets/versions.ts";
import { Prose } from "../exercises/Prose.tsx";
import { BlankAnswer } from "./BlankAnswer.tsx";
import { WorkedAnswer } from "./WorkedAnswer.tsx";
import "./Sheet.css";

interface Props {
  readonly title: string;
  /** Of the version, from 1. */
  readonly number: number;
  readonly seed: string;
  readonly version: Version;
  readonly isKey?: boolean;
  /** Only the questions on this side of the paper. */
  readonly side?: Side;
}

/** One version on paper: for a student to fill in, or with its worked answers. */
export function Sheet({ title, number, seed, version, isKey = false, side }: Props): JSX.Element {
  const { start = 0, end = version.length } = side ?? {};
  // Forty sheets are not drawn again for each letter of the title.
  const questions = useMemo(
    () => (
      <ol role="list">
        {version.slice(start, end).map((question, at) => (
          <li key={question.id} data-question={question.id} data-kind={question.kind}>
            <div class="sheet-question">
              <b class="sheet-number">{`${start + at + 1}.`}</b>
              <div>
                <Prose text={question.prompt} />
                {question.isAboutTarget && <Prose text={`The machine is \`${question.target}\`.`} />}
              </div>
              {isKey ? <WorkedAnswer question={question} /> : <BlankAnswer question={question} />}
            </div>
          </li>
        ))}
      </ol>
    ),
    [version, isKey, start, end],
  );
  return (
    <article class="sheet" data-part={isKey ? "key" : "sheet"}>
      <header>
        <div class="sheet-heading">
          <div>
            <h2>{isKey ? `Answer key: ${title}` : title}</h2>
            <b>Version {number}</b> · seed {seed}
          </div>
          {!isKey && <span class="sheet-name">Name</span>}
        </div>
      </header>
      {start < end ? questions : <small>This side is left blank for your working.</small>}
    </article>
  );
}
