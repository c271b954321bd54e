import { escapeMarkup } from "../../packing/markup.ts";
import type { Subject } from "./embed-link.ts";

const STEPPER_HEIGHT = 800;
const EXPLORER_HEIGHT = 720;
/** For feedback, a hint and the link back. */
const ROOM_FOR_REPLIES = 220;
const TALLEST = 900;

function frameFor(subject: Subject, questionHeight: number): { title: string; height: number } {
  if ("program" in subject) return { title: "Step through Go code", height: STEPPER_HEIGHT };
  if ("format" in subject) return { title: `The bits of a number as ${subject.format}`, height: EXPLORER_HEIGHT };
  const height = Math.min(Math.ceil((questionHeight + ROOM_FOR_REPLIES) / 20) * 20, TALLEST);
  return { title: `Exercise: ${subject.exercise.replaceAll("-", " ")}`, height };
}

/** The HTML to paste into another page. `questionHeight` is that of an exercise as it is drawn now, in pixels. */
export function embedCode(subject: Subject, address: string, questionHeight: number): string {
  const { title, height } = frameFor(subject, questionHeight);
  const named = `src="${escapeMarkup(address)}" title="${escapeMarkup(title)} (Off by a Bit)"`;
  return `<iframe ${named} width="100%" height="${height}" style="border: 0" loading="lazy"></iframe>`;
}
