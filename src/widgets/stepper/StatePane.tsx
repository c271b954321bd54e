import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Step } from "../../core/index.ts";
import type { Session } from "./use-session.ts";
import "./StatePane.css";

interface Props {
  readonly session: Session;
  /** Also show, faintly, what later steps will print. */
  readonly showsLaterOutput?: boolean;
  /** Draws a piece of the output, which starts at offset `start` of the whole. */
  readonly drawOutput?: (text: string, start: number) => ComponentChildren;
  readonly drawValue?: (variable: Step["variables"][number]) => ComponentChildren;
}

/** A megabyte of text would take seconds to lay out at every step. */
const MOST_SHOWN = 20_000;

function splitOutput({ status, run, view, isCurrent, index }: Session): { printed: string; later: string } {
  const isLive = status.kind === "stopped" || (status.kind === "running" && status.output !== "" && !isCurrent);
  if (isLive) return { printed: status.output, later: "" };
  const output = run?.walkthrough.result.output ?? "";
  const isAtEnd = !view || (run?.walkthrough.isComplete && index === run.walkthrough.stepCount - 1);
  const length = isAtEnd ? output.length : view.outputLength;
  return { printed: output.slice(0, length), later: output.slice(length) };
}

/** The variables and the output at the current step. Its size never depends on them, so the controls stay put. */
export function StatePane({
  session,
  showsLaterOutput = false,
  drawOutput = (text) => text,
  drawValue = ({ text }) => text,
}: Props): JSX.Element {
  const variables = session.view?.variables ?? [];
  const { printed, later } = splitOutput(session);
  const hasOutput = printed !== "" || (showsLaterOutput && later !== "");
  const variablesBox = useRef<HTMLDivElement>(null);
  const outputBox = useRef<HTMLPreElement>(null);

  useLayoutEffect(() => {
    variablesBox.current?.scrollTo(0, variablesBox.current.scrollHeight);
  }, [variables.length]);
  useLayoutEffect(() => {
    const box = outputBox.current;
    const soFar = box?.querySelector("samp");
    if (box && soFar) box.scrollTop = soFar.offsetTop + soFar.offsetHeight - box.clientHeight;
  }, [printed]);

  return (
    <div class="state-pane">
      <div class="state-part">
        <span class="state-heading">Variables</span>
        <div class="state-variables" ref={variablesBox} tabIndex={0} role="group" aria-label="Variables">
          {variables.length === 0 && <span class="state-empty">none yet</span>}
          {variables.map((variable) => (
            <div>
              <b>{variable.name}</b> <span class="go-type">{variable.typeName}</span> {drawValue(variable)}
            </div>
          ))}
        </div>
      </div>
      <div class="state-part">
        <span class="state-heading">
          Output {showsLaterOutput && later && <small>italics are still to come</small>}
        </span>
        <pre class="state-output" ref={outputBox} tabIndex={0} role="group" aria-label="Output">
          {!hasOutput && <span class="state-empty">{later ? "nothing yet" : "nothing"}</span>}
          {printed.length > MOST_SHOWN && <span class="state-empty">{"Earlier output is left out.\n"}</span>}
          <samp>{drawOutput(printed.slice(-MOST_SHOWN), Math.max(printed.length - MOST_SHOWN, 0))}</samp>
          {showsLaterOutput && (
            <samp class="state-later">{drawOutput(later.slice(0, MOST_SHOWN), printed.length)}</samp>
          )}
          {showsLaterOutput && later.length > MOST_SHOWN && (
            <span class="state-empty">{"\nThere is more: go to the last step to see the end."}</span>
          )}
        </pre>
      </div>
    </div>
  );
}
