import type { RefObject } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { type Side, sidesOf } from "../../learning/worksheets/sides.ts";

/** In CSS pixels. Letter, the shorter paper, has 255 mm between the margins; the rest allows for the printer. */
const PAGE_HEIGHT = (245 / 25.4) * 96;

function heightsOf(version: Element, selector: string): number[] {
  return [...version.querySelectorAll(selector)].map((part) => part.getBoundingClientRect().height);
}

/** Lays the sheets out at their printed width, for too short a time to be seen. */
function measure(sheets: HTMLElement): Side[][] {
  sheets.toggleAttribute("data-measuring", true);
  const sides = [...sheets.children].map((version) =>
    sidesOf(heightsOf(version, ".sheet-question"), PAGE_HEIGHT - heightsOf(version, "header")[0]),
  );
  sheets.toggleAttribute("data-measuring", false);
  return sides;
}

/**
 * How each version that is drawn in `sheets` divides for printing on both sides. `contents` changes whenever they do, and
 * is undefined while no division is wanted.
 */
export function useSides(sheets: RefObject<HTMLElement>, contents: string | undefined): Side[][] | undefined {
  const [measured, setMeasured] = useState<{ contents: string; sides: Side[][] }>();
  useLayoutEffect(() => {
    const drawn = sheets.current;
    if (!drawn || contents === undefined) return undefined;
    const update = (): void => setMeasured({ contents, sides: measure(drawn) });
    update();
    document.fonts.addEventListener("loadingdone", update);
    return () => document.fonts.removeEventListener("loadingdone", update);
  }, [contents]);
  return measured?.contents === contents ? measured?.sides : undefined;
}
