export type SlideKind =
  | "title"
  | "prediction"
  | "short-answer"
  | "stepper"
  | "figure"
  | "example"
  | "text"
  | "list"
  | "table"
  | "terms"
  | "pairs"
  | "exercise"
  | "closing";

interface Traits {
  /** For the overview, where the heading does not say it. */
  readonly name?: string;
  /** The most that it is enlarged at 1024×768. */
  readonly largestScale: number;
  /** Its style sheet has a second layout, in two columns. */
  readonly hasColumns?: boolean;
}

export const SLIDE_KINDS: Readonly<Record<SlideKind, Traits>> = {
  title: { name: "Title", largestScale: 1.8 },
  prediction: { largestScale: 1.8, hasColumns: true },
  "short-answer": { largestScale: 2.1 },
  stepper: { name: "Stepper", largestScale: 1.3 },
  figure: { name: "Figure", largestScale: 1.55 },
  example: { name: "Example", largestScale: 1.9, hasColumns: true },
  text: { name: "Text", largestScale: 2 },
  list: { name: "List", largestScale: 1.9 },
  table: { name: "Table", largestScale: 1.9 },
  terms: { largestScale: 1.8 },
  pairs: { largestScale: 2.4 },
  exercise: { largestScale: 1.6, hasColumns: true },
  closing: { largestScale: 1.8 },
};
