import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { replaceFragment, useFragment } from "../sharing/fragment.ts";
import { keepFitted } from "./fit.ts";
import { type Direction, uncoverOnClick, walk, widgetsAwake } from "./walking.ts";

export interface Slides {
  /** Empty until the page wakes. */
  readonly all: readonly HTMLElement[];
  readonly index: number;
  readonly goTo: (index: number) => void;
  /** Goes to the neighbouring slide. */
  readonly turn: (direction: Direction) => void;
  /** Walks through this slide first. */
  readonly advance: (direction: Direction) => void;
  readonly focus: () => void;
}

/** The page's slides, of which it shows the one that the address names. */
export function useSlides(): Slides {
  const [shown, setShown] = useState<{ all: HTMLElement[]; index: number }>({ all: [], index: 0 });
  // Keys can come faster than drawing does.
  const own = useRef<{ all: HTMLElement[]; index: number; release?: () => void; queue: Promise<void> }>({
    all: [],
    index: 0,
    queue: Promise.resolve(),
  }).current;
  const focus = (): void => own.all[own.index].querySelector<HTMLElement>(".slide-heading")?.focus();

  function goTo(wanted: number): void {
    const index = Math.max(0, Math.min(wanted, own.all.length - 1));
    const slide = own.all[index];
    if (index !== own.index || !own.release) {
      own.index = index;
      own.release?.();
      for (const each of own.all) each.toggleAttribute("data-current", each === slide);
      own.release = keepFitted(slide);
      if (!document.activeElement?.matches(".deck-bar :focus-visible")) focus();
      setShown({ all: own.all, index });
    }
    replaceFragment(`#${slide.id}`);
  }

  function inTurn(action: () => void | Promise<void>): void {
    own.queue = own.queue.then(action).catch(reportError);
  }

  useLayoutEffect(() => {
    own.all = [...document.querySelectorAll<HTMLElement>(".slide")];
    addEventListener("click", uncoverOnClick);
  }, []);
  useFragment((fragment) => goTo(Number(/^#(?:slide-)?(\d+)$/.exec(fragment)?.[1] ?? own.index + 1) - 1));

  return {
    ...shown,
    focus,
    goTo: (index) => inTurn(() => goTo(index)),
    turn: (direction) => inTurn(() => goTo(own.index + direction)),
    advance: (direction) =>
      inTurn(async () => {
        await widgetsAwake(own.all[own.index]);
        if (!walk(own.all[own.index], direction)) goTo(own.index + direction);
      }),
  };
}
