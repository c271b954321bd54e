import type { RefObject } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";

/**
 * Keeps the controls where they are on the screen when the step below them changes height. Otherwise a short step at
 * the foot of a page would scroll the page, and controls stuck to the top of the window would leave with their widget.
 */
export function useSteadyPosition(step: number | undefined): RefObject<HTMLDivElement> {
  const controls = useRef<HTMLDivElement>(null);
  const topBefore = controls.current?.getBoundingClientRect().top;
  useLayoutEffect(() => {
    const widget = controls.current?.parentElement;
    if (!widget?.contains(document.activeElement) || topBefore === undefined) return;
    const above = controls.current?.previousElementSibling;
    const restingTop = above ? above.getBoundingClientRect().bottom : widget.getBoundingClientRect().top;
    const wanted = restingTop + scrollY - Math.max(topBefore, 0);
    document.body.style.minHeight = wanted >= 1 ? `${Math.ceil(wanted) + innerHeight}px` : "";
    if (Math.abs(wanted - scrollY) >= 1) scrollTo(scrollX, wanted);
  }, [step]);
  return controls;
}
