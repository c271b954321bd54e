import type { SlideKind } from "../../widgets/slides/slide-kinds.ts";
import { type Part, sentencesOf, wordCount } from "./parts.ts";

export interface Slide {
  readonly kind: SlideKind;
  readonly headingHtml: string;
  readonly html: string;
  /** The paragraphs that go with it, for the speaker. */
  readonly notesHtml: string;
  /** Of its section in the lesson. */
  readonly anchor?: string;
}

interface Section {
  readonly headingHtml: string;
  readonly anchor?: string;
  readonly parts: Part[];
}

const MOST_WORDS = 75;
const FEWEST_WORDS = 25;
const MOST_CAPTION_WORDS = 30;

function sectionsOf(parts: readonly Part[], openingHtml: string): Section[] {
  const sections: Section[] = [{ headingHtml: openingHtml, parts: [] }];
  for (const part of parts) {
    if (part.kind === "heading") sections.push({ headingHtml: part.html, anchor: part.id, parts: [] });
    else sections.at(-1)?.parts.push(part);
  }
  return sections;
}

function asLines(sentences: readonly string[]): string {
  return sentences.map((sentence) => `<p>${sentence}</p>`).join("");
}

/** A sentence to a line, on as many slides of about equal length as it takes. */
function textSlides(html: string): string[] {
  const total = wordCount(html);
  const share = total / Math.ceil(total / MOST_WORDS);
  const groups: string[][] = [];
  let before = 0;
  for (const sentence of sentencesOf(html)) {
    const words = wordCount(sentence);
    (groups[Math.floor(Math.min(before + words / 2, total - 1) / share)] ??= []).push(sentence);
    before += words;
  }
  return groups.filter(Boolean).map(asLines);
}

/** A paragraph that is too short for a slide of its own goes with the next. */
function joinShortParagraphs(parts: readonly Part[]): Part[] {
  const joined: Part[] = [];
  for (const part of parts) {
    const last = joined.at(-1);
    if (part.kind === "paragraph" && last?.kind === "paragraph" && wordCount(last.html) < FEWEST_WORDS) {
      joined[joined.length - 1] = { ...last, html: `${last.html} ${part.html}` };
    } else joined.push(part);
  }
  return joined;
}

/** The sentence that opens the paragraph before an example, unless that paragraph is about the thing before it. */
function captionFor(parts: readonly Part[], at: number): string {
  const lead: Part | undefined = parts[at - 1];
  if (lead?.kind !== "paragraph") return "";
  const looksBack = at > 1 && parts[at - 2].kind !== "paragraph" && !lead.html.trimEnd().endsWith(":");
  const [first] = sentencesOf(lead.html);
  return looksBack || wordCount(first) > MOST_CAPTION_WORDS ? "" : `<p class="slide-caption">${first}</p>`;
}

function slidesOf({ headingHtml, anchor, parts }: Section): Slide[] {
  const isAllText = parts.every(({ kind }) => ["paragraph", "list", "table"].includes(kind));
  const notes = (from: number, step: 1 | -1): string[] =>
    parts[from]?.kind === "paragraph" && !isAllText ? [parts[from].html, ...notes(from + step, step)] : [];

  return (isAllText ? joinShortParagraphs(parts) : parts).flatMap(({ kind, html, title }, at): Slide[] => {
    const notesHtml = asLines([...notes(at - 1, -1).reverse(), ...notes(at + 1, 1)]);
    const slide = { headingHtml, html, notesHtml, anchor };
    switch (kind) {
      case "heading":
        return [];
      case "paragraph":
        return isAllText ? textSlides(html).map((lines) => ({ ...slide, kind: "text", html: lines })) : [];
      case "prediction":
        return [{ ...slide, kind, headingHtml: "What does it print?" }];
      case "short-answer":
        return [{ ...slide, kind, headingHtml: "The short answer", html: asLines(sentencesOf(html)) }];
      case "example":
        return [{ ...slide, kind, html: captionFor(parts, at) + html }];
      case "exercise":
        return [{ ...slide, kind, headingHtml: title ?? headingHtml, notesHtml: "" }];
      default:
        return [{ ...slide, kind }];
    }
  });
}

/**
 * One slide for each thing to look at. The paragraphs around it become its notes, except in a section that has no
 * widget, where they are all there is to show. Further reading, which follows the exercises, is left out.
 */
export function cutSlides(parts: readonly Part[], openingHtml: string): Slide[] {
  const end = parts.findLastIndex(({ kind }) => kind === "exercise") + 1 || parts.length;
  return sectionsOf(parts.slice(0, end), openingHtml).flatMap(slidesOf);
}
