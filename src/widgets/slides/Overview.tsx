import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { Dialog } from "../classroom/Dialog.tsx";
import { SLIDE_KINDS, type SlideKind } from "./slide-kinds.ts";
import type { Slides } from "./use-slides.ts";
import "./Overview.css";

interface Props {
  readonly slides: Slides;
  readonly onClose: () => void;
}

export function Overview({ slides: { all, index, goTo }, onClose }: Props): JSX.Element {
  const list = useRef<HTMLOListElement>(null);
  const focusOn = (at: number): void => list.current?.querySelectorAll("button")[at]?.focus();
  // The dialog has opened by now, and has given the focus to its first button.
  useLayoutEffect(() => focusOn(index), []);

  function move(event: KeyboardEvent, from: number): void {
    const columns = list.current ? getComputedStyle(list.current).gridTemplateColumns.split(" ").length : 1;
    const steps: Partial<Record<string, number>> = {
      ArrowLeft: -1,
      ArrowRight: 1,
      ArrowUp: -columns,
      ArrowDown: columns,
    };
    const step = steps[event.key];
    if (step === undefined) return;
    event.preventDefault();
    focusOn(from + step);
  }

  function choose(at: number): void {
    list.current?.closest("dialog")?.close();
    goTo(at);
  }

  return (
    <Dialog title="Overview" onClose={onClose}>
      <ol class="slide-overview" ref={list}>
        {all.map((slide, at) => (
          <li>
            <button
              type="button"
              aria-current={at === index || undefined}
              onClick={() => choose(at)}
              onKeyDown={(event) => move(event, at)}
            >
              <small>
                {at + 1} {SLIDE_KINDS[slide.dataset.kind as SlideKind].name}
              </small>{" "}
              {slide.querySelector(".slide-heading")?.textContent}
            </button>
          </li>
        ))}
      </ol>
    </Dialog>
  );
}
