import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Span } from "../../core/index.ts";
import type { Annotations } from "../editor/annotations.ts";
import "./CodeListing.css";

export interface Highlight extends Span {
  readonly className: string;
}

interface Props extends Annotations {
  readonly source: string;
  readonly highlights: readonly Highlight[];
}

/** Coloured code, with the current step's expression marked and kept in view. */
export function CodeListing({ source, highlights, current, problems }: Props): JSX.Element {
  const listing = useRef<HTMLPreElement>(null);
  useLayoutEffect(() => {
    const pane = listing.current;
    const mark = pane?.querySelector("mark");
    if (!pane || !mark) return;
    const isHidden =
      mark.offsetTop < pane.scrollTop || mark.offsetTop + mark.offsetHeight > pane.scrollTop + pane.clientHeight;
    if (isHidden) pane.scrollTop = mark.offsetTop - pane.clientHeight / 3;
  }, [current?.start, current?.end]);

  const ranges = [...highlights, ...problems.map(({ span }) => ({ ...span, className: "code-problem" }))];
  const pieces = (from: number, to: number): (JSX.Element | string)[] => {
    const inner = ranges.flatMap(({ start, end }) => [start, end]).filter((edge) => edge > from && edge < to);
    const edges = [...new Set([from, ...inner, to])].sort((a, b) => a - b);
    return edges.slice(1).map((end, index) => {
      const text = source.slice(edges[index], end);
      const classes = ranges.filter((range) => range.start < end && range.end >= end).map(({ className }) => className);
      return classes.length > 0 ? <span class={classes.join(" ")}>{text}</span> : text;
    });
  };
  const length = source.trimEnd().length;
  return (
    <pre class="code-listing" ref={listing} tabIndex={0} role="group" aria-label="Go code">
      <code>
        {pieces(0, current?.start ?? length)}
        {current && <mark class="code-current">{pieces(current.start, current.end)}</mark>}
        {current && current.end < length && pieces(current.end, length)}
      </code>
    </pre>
  );
}
