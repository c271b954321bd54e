/** Back or forward. */
export type Direction = -1 | 1;

/** Sent to a stepper on a slide, which cancels the event if it had somewhere to go. */
export const WALK_EVENT = "slide-walk";

const MOST_WAKING_MILLISECONDS = 2000;
const SCROLLED_SHARE = 0.8;

export function findVisible(slide: HTMLElement, selector: string): HTMLElement[] {
  return [...slide.querySelectorAll<HTMLElement>(selector)].filter((each) => each.getClientRects().length > 0);
}

/** A press just after loading would otherwise skip what the slide's widget has to show. */
export async function widgetsAwake(slide: HTMLElement): Promise<void> {
  const island = slide.querySelector("astro-island[ssr][client=load]");
  if (!island) return;
  await new Promise((resolve) => {
    island.addEventListener("astro:hydrate", resolve, { once: true });
    setTimeout(resolve, MOST_WAKING_MILLISECONDS);
  });
}

function scrollOn(slide: HTMLElement): boolean {
  const [stage] = findVisible(slide, ".slide-stage");
  const hasMore = stage.scrollHeight - stage.scrollTop - stage.clientHeight > 2;
  if (hasMore) stage.scrollBy(0, stage.clientHeight * SCROLLED_SHARE);
  return hasMore;
}

/** Does the next thing within a slide: a step, an answer, a line of a list. False if there is nothing left. */
export function walk(slide: HTMLElement, direction: Direction): boolean {
  const stepper = findVisible(slide, ".slide-stepper").at(0);
  if (stepper) return !stepper.dispatchEvent(new CustomEvent(WALK_EVENT, { detail: direction, cancelable: true }));

  if (direction === -1) {
    const shown = findVisible(slide, "[data-answer=shown]").at(-1);
    shown?.setAttribute("data-answer", "hidden");
    return shown !== undefined;
  }
  const answer = findVisible(slide, "[data-answer=hidden], [data-reveal]:not([data-reveal=false])").at(0);
  if (answer instanceof HTMLButtonElement) answer.click();
  else answer?.setAttribute("data-answer", "shown");
  return answer !== undefined || scrollOn(slide);
}

/** Makes each "Show the output" button show the answer before it. */
export function uncoverOnClick({ target }: MouseEvent): void {
  const answer = target instanceof Element && target.closest("[data-uncover]")?.previousElementSibling;
  if (!(answer instanceof HTMLElement)) return;
  answer.dataset.answer = "shown";
  answer.focus({ preventScroll: true });
}
