export interface Chapter {
  /** The chapter's folder under content/lessons. */
  readonly folder: string;
  readonly title: string;
}

/** In reading order. A chapter appears on the site once it has a lesson. */
export const chapters: readonly Chapter[] = [
  { folder: "integers", title: "Integers" },
  { folder: "constants", title: "Constants" },
  { folder: "floats", title: "Floats" },
  { folder: "rounding-and-converting", title: "Rounding and converting" },
  { folder: "numbers-as-text", title: "Numbers as text" },
  { folder: "beyond-64-bits", title: "Beyond 64 bits" },
  { folder: "in-practice", title: "In practice" },
];
