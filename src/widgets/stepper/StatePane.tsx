import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Session } from "./use-session.ts";
import "./StatePane.css";

interface Props {
  readonly session: Session;
  /** Also show, faintly, what later steps will print. */
  readonly showsLaterOutput?: boolean;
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
export function StatePane({ session, showsLaterOutput = false }: Props): JSX.Element {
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
          {variables.map(({ name, typeName, text }) => (
            <div>
              <b>{name}</b> <span class="go-type">{typeName}</span> {text}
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
          <samp>{printed.slice(-MOST_SHOWN)}</samp>
          {showsLaterOutput && <samp class="state-later">{later.slice(0, MOST_SHOWN)}</samp>}
          {showsLaterOutput && later.length > MOST_SHOWN && (
            <span class="state-empty">{"\nThere is more: go to the last step to see the end."}</span>
          )}
        </pre>
      </div>
    </div>
  );
}
