import { useRef } from "preact/hooks";
import { fillBits } from "../../core/index.ts";

interface Stroke {
  /** As they were when it began, so that dragging back restores them. */
  readonly bits: string;
  readonly from: number;
  readonly x: number;
  readonly y: number;
  to: number;
  hasPainted: boolean;
}

interface BitDrag {
  readonly start: (event: PointerEvent, index: number) => void;
  readonly move: (event: PointerEvent) => void;
  /** Chrome would take a quick stroke for a fling, and swallow the next tap to stop it. */
  readonly claimTouch: (event: TouchEvent) => void;
  /** Whether the click is only the end of a drag that came back to its first bit. */
  readonly hasEndedIn: (click: MouseEvent) => boolean;
}

/** A drag flips the bit where it starts, and gives the same value to every bit up to the pointer. */
export function useBitDrag(bits: string, onPaint: ((bits: string) => void) | undefined): BitDrag {
  const current = useRef<Stroke>();
  return {
    start: ({ clientX: x, clientY: y }, from) => {
      current.current = { bits, from, x, y, to: from, hasPainted: false };
    },
    move: ({ buttons, clientX, clientY, pointerType }) => {
      if (buttons !== 1) current.current = undefined;
      const stroke = current.current;
      if (!stroke || !onPaint) return;
      const isScrolling = pointerType === "touch" && Math.abs(clientY - stroke.y) > Math.abs(clientX - stroke.x);
      if (isScrolling && !stroke.hasPainted) return;

      // A finger's events all go to the bit that it first touched.
      const under = document.elementFromPoint(clientX, clientY)?.closest<HTMLElement>(".paintable .bit");
      const to = under ? Number(under.dataset.index) : stroke.to;
      if (to === stroke.to) return;
      stroke.to = to;
      stroke.hasPainted = true;
      onPaint(fillBits(stroke.bits, stroke.from, to, stroke.bits[stroke.from] === "1" ? "0" : "1"));
    },
    claimTouch: (event) => {
      if (current.current?.hasPainted && event.cancelable) event.preventDefault();
    },
    hasEndedIn: ({ detail }) => {
      const hasPainted = current.current?.hasPainted ?? false;
      current.current = undefined;
      return hasPainted && detail > 0;
    },
  };
}
