import { SLIDE_KINDS, type SlideKind } from "./slide-kinds.ts";

const DESIGN_WIDTH = 1024;
const DESIGN_HEIGHT = 768;
const SCALE_STEP = 0.05;
/** Below this a slide scrolls, since nobody at the back could read it. */
const SMALLEST_SCALE = 0.85;
/** A narrower window is a phone, or is zoomed in by someone who needs the size. */
const NARROWEST_FITTED = 700;
/** One column reads better, so two must be worth it. */
const GAIN_FROM_COLUMNS = 1.1;

/** Enlarges a slide as far as it fits the window, and keeps it fitting until the returned function is called. */
export function keepFitted(slide: HTMLElement): () => void {
  const [stage, extent, sheet] = slide.querySelectorAll<HTMLElement>(".slide-stage, .slide-extent, .slide-sheet");
  let scale = Infinity;
  let surroundings = "";
  let frame = 0;

  function fitsAt(size: number): boolean {
    sheet.style.setProperty("--scale", String(size));
    const boxes = [sheet, ...sheet.querySelectorAll("pre")];
    const isTooWide = boxes.some((box) => box.scrollWidth > box.clientWidth + 1);
    return !isTooWide && sheet.offsetHeight * size <= stage.clientHeight;
  }

  function largestFitting(from: number, hasColumns: boolean): number {
    slide.toggleAttribute("data-columns", hasColumns);
    for (let size = from; size > SMALLEST_SCALE - SCALE_STEP / 2; size -= SCALE_STEP) if (fitsAt(size)) return size;
    return 0;
  }

  function search(from: number, mayHaveColumns: boolean): number {
    const inOne = largestFitting(from, false);
    const inTwo = mayHaveColumns && inOne < from ? largestFitting(from, true) : 0;
    const prefersTwo = inTwo > inOne * GAIN_FROM_COLUMNS;
    slide.toggleAttribute("data-columns", prefersTwo);
    return prefersTwo ? inTwo : inOne;
  }

  function fit(): void {
    const kind = sheet.querySelector("go-listing[data-open]") ? "stepper" : (slide.dataset.kind as SlideKind);
    const { largestScale, hasColumns = false } = SLIDE_KINDS[kind];
    const largest = Math.max(1, largestScale * Math.min(innerWidth / DESIGN_WIDTH, innerHeight / DESIGN_HEIGHT));
    const now = `${kind} ${stage.offsetWidth} ${stage.offsetHeight}`;
    // Type that swelled and shrank with every step or drag would be hard to watch, so these two do not grow back.
    const from = now === surroundings && (kind === "stepper" || kind === "figure") ? scale : largest;
    surroundings = now;

    const { scrollTop } = stage;
    extent.style.height = "0";
    slide.toggleAttribute("data-fits", true);
    const isWide = innerWidth >= NARROWEST_FITTED;
    let found = isWide ? search(from, hasColumns) : 0;
    if (found < Math.min(from, 1)) {
      slide.toggleAttribute("data-fits", false);
      found = isWide ? search(from, hasColumns) : 0;
    }
    scale = found || (isWide ? SMALLEST_SCALE : 1);
    sheet.style.setProperty("--scale", String(scale));
    extent.style.height = `${Math.floor(sheet.offsetHeight * scale)}px`;
    stage.scrollTop = scrollTop;
    if (found) stage.removeAttribute("tabindex");
    else stage.tabIndex = 0;
  }

  fit();
  const observer = new ResizeObserver(() => {
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(fit);
  });
  observer.observe(stage);
  observer.observe(sheet);
  return () => {
    observer.disconnect();
    cancelAnimationFrame(frame);
  };
}
