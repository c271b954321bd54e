import { HTMLElement, type Node, parse } from "node-html-parser";

const MARKED = ["short-answer", "stepper", "example", "exercise"] as const;

/** A top-level piece of a rendered lesson. */
export interface Part {
  readonly kind: (typeof MARKED)[number] | "heading" | "paragraph" | "list" | "table" | "prediction" | "figure";
  /** Of a heading, a paragraph or the short answer, what is inside it. */
  readonly html: string;
  /** A heading's anchor. */
  readonly id?: string;
  readonly title?: string;
}

const SENTENCE_END = /(?<=[.?!][”")]?)\s+(?=[A-Z“\d]|$)/;

function elementsIn({ childNodes }: HTMLElement): HTMLElement[] {
  return childNodes.filter((node) => node instanceof HTMLElement);
}

function partOf(element: HTMLElement): Part {
  const { localName, id, innerHTML, outerHTML, attributes } = element;
  const marked = MARKED.find((kind) => kind === attributes["data-part"]);
  if (marked) return { kind: marked, html: innerHTML, title: attributes["data-title"] };
  if (/^h\d$/.test(localName)) return { kind: "heading", html: innerHTML, id };
  if (localName === "p") return { kind: "paragraph", html: innerHTML };
  if (localName === "ul" || localName === "ol") {
    for (const item of elementsIn(element).slice(1)) item.setAttribute("data-answer", "hidden");
    return { kind: "list", html: element.outerHTML };
  }
  if (localName === "go-listing") return { kind: "prediction", html: outerHTML };
  return { kind: localName === "table" ? "table" : "figure", html: outerHTML };
}

/** `scripts` has the scripts and styles that Astro puts before the first widget that needs them. */
export function readParts(html: string): { parts: Part[]; scripts: string } {
  const parts: Part[] = [];
  let scripts = "";
  for (const element of elementsIn(parse(html, { comment: true }))) {
    const last = parts.at(-1);
    if (["script", "style"].includes(element.localName)) scripts += element.outerHTML;
    else if (last?.kind === "prediction" && element.querySelector(".prediction")) {
      parts[parts.length - 1] = { ...last, html: last.html + element.outerHTML };
    } else parts.push(partOf(element));
  }
  return { parts, scripts };
}

/** Of running text or of several paragraphs. Code and other markup are never cut. */
export function sentencesOf(html: string): string[] {
  const sentences = [""];
  function add(node: Node): void {
    if (node instanceof HTMLElement && node.localName === "p") {
      node.childNodes.forEach(add);
      sentences.push("");
      return;
    }
    const [first, ...others] = node instanceof HTMLElement ? [node.outerHTML] : node.rawText.split(SENTENCE_END);
    sentences[sentences.length - 1] += first;
    sentences.push(...others);
  }
  parse(html).childNodes.forEach(add);
  return sentences.map((sentence) => sentence.trim()).filter(Boolean);
}

export function wordCount(html: string): number {
  return parse(html).text.trim().split(/\s+/).length;
}
