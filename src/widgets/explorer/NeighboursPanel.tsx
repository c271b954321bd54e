import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import {
  type Entry,
  farthestZoom,
  type Inspection,
  type Neighbour,
  type Subject,
  zoomedLine,
} from "../../core/index.ts";
import { NumberLine } from "../bits/NumberLine.tsx";
import { withSuperscripts } from "../bits/superscripts.tsx";
import { Panel } from "./Panel.tsx";
import "./NeighboursPanel.css";

interface Props {
  readonly subject: Subject;
  readonly view: Inspection;
  readonly zoom: number;
  readonly onZoom: (zoom: number) => void;
  readonly onChoose: (entry: Entry) => void;
}

export function NeighboursPanel({ subject, view, zoom: wanted, onZoom, onChoose }: Props): JSX.Element {
  const farthest = farthestZoom(subject.format);
  const zoom = Math.min(wanted, farthest);
  const line = useMemo(() => zoomedLine(subject, zoom), [subject, zoom]);

  const row = (label: string, neighbour: Neighbour | undefined): JSX.Element => (
    <div class="neighbour-row">
      <button
        type="button"
        class="button"
        aria-disabled={!neighbour}
        onClick={() => neighbour && onChoose(neighbour.entry)}
      >
        {label}
      </button>
      <code>{neighbour?.text ?? "none"}</code>
      {neighbour?.gap && <span>gap {withSuperscripts(neighbour.gap)}</span>}
    </div>
  );
  return (
    <Panel heading="Neighbours" caption={line?.caption ?? "Only finite numbers have a place on the line."}>
      {line && (
        <div class={zoom > 0 ? "zoomed-line far" : "zoomed-line"}>
          <NumberLine {...line} />
          <label class="needs-script">
            Zoom out
            <input
              type="range"
              min={0}
              max={farthest}
              value={zoom}
              aria-valuetext={line.caption}
              onInput={(event) => onZoom(event.currentTarget.valueAsNumber)}
            />
          </label>
        </div>
      )}
      {row("Previous", view.previous)}
      {row("Next", view.next)}
    </Panel>
  );
}
