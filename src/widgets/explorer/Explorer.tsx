import type { JSX } from "preact";
import { useMemo, useRef } from "preact/hooks";
import { type Entry, type FormatName, inspect, plainSubject, writeLink } from "../../core/index.ts";
import { EmbedButton } from "../embed/EmbedButton.tsx";
import { AccuracyPanel } from "./AccuracyPanel.tsx";
import { BitBoard } from "./BitBoard.tsx";
import { BytesPanel } from "./BytesPanel.tsx";
import { Choices } from "./Choices.tsx";
import { CopyButton } from "../sharing/CopyButton.tsx";
import { EntryField } from "./EntryField.tsx";
import { examples } from "./examples.ts";
import { FieldCards } from "./FieldCards.tsx";
import { FormatPicker } from "./FormatPicker.tsx";
import { FormatTable } from "./FormatTable.tsx";
import { GoPanel } from "./GoPanel.tsx";
import { NeighboursPanel } from "./NeighboursPanel.tsx";
import { Panel } from "./Panel.tsx";
import { useEntry } from "./use-entry.ts";
import { useLinkedState } from "./use-linked-state.ts";
import { useSteadyButton } from "./use-steady-button.ts";
import { ValueSummary } from "./ValueSummary.tsx";
import "./Explorer.css";

/** The opening entry must be a plain number or pattern, so that it can be drawn without the worker. */
export function Explorer(opening: Entry): JSX.Element {
  // What Go computes is shown in its own type, unless a format was chosen after the text was typed.
  const followsGoType = useRef(false);
  const { state, update, linkProblem } = useLinkedState({ ...opening, zoom: 0 }, () => (followsGoType.current = false));
  const first = useMemo(() => plainSubject(opening), []);
  const { status, remark, subject } = useEntry(state, first, (format) => followsGoType.current && update({ format }));
  const view = useMemo(() => inspect(subject), [subject]);
  const keepSteady = useSteadyButton();

  function type(text: string): void {
    followsGoType.current = true;
    update({ text });
  }

  function choose({ text, format }: Entry): void {
    followsGoType.current = false;
    update({ text, format });
  }

  /** Bits would mean something else in another format, so it is their value that goes there. */
  function pickFormat(format: FormatName): void {
    const carried = status === "read" && !subject.typed && view.conversions.find((each) => each.format === format);
    choose(carried ? carried.entry : { text: state.text, format });
  }

  return (
    <div class="explorer" onClickCapture={keepSteady}>
      {linkProblem && (
        <p class="link-problem" role="alert">
          {linkProblem}
        </p>
      )}
      <div class="explorer-bench">
        <div class="bench-entry">
          <EntryField text={state.text} status={status} remark={remark} onType={type} onChoose={choose}>
            <CopyButton label="Copy link" text={() => new URL(writeLink(state), location.href).href} />
          </EntryField>
          <FormatPicker format={state.format} onPick={pickFormat} />
        </div>
        <div class="bench-bits">
          <p class="bench-format">
            <b>{view.format}</b>{" "}
            {status === "refused" ? "Still the last value that could be read." : view.formatSentence}
          </p>
          <BitBoard view={view} onChoose={choose} />
          <ValueSummary view={view} />
          <FieldCards fields={view.anatomy.fields} onChoose={choose} />
        </div>
        <div class="bench-shortcuts needs-script">
          <Choices label="Go to" choices={view.landmarks} onChoose={choose} />
          <Choices label="Try" choices={examples} onChoose={choose} />
        </div>
      </div>
      <EmbedButton subject={state} />
      <div class="explorer-panels">
        <AccuracyPanel {...view.accuracy} />
        <NeighboursPanel
          subject={subject}
          view={view}
          zoom={state.zoom}
          onZoom={(zoom) => update({ zoom })}
          onChoose={choose}
        />
        <Panel heading="In every format" caption="What each format would store for the same number.">
          <FormatTable
            label="The number in every format"
            rows={view.conversions}
            current={view.format}
            onChoose={choose}
          />
        </Panel>
        <BytesPanel view={view} onChoose={choose} />
        <GoPanel {...view.go} />
      </div>
    </div>
  );
}
