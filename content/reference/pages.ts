export interface ReferencePage {
  readonly path: string;
  /** In the row of links. */
  readonly name: string;
  readonly title: string;
  readonly description: string;
  /** Other words under which search should find it. */
  readonly searches: readonly string[];
}

export const referencePages: readonly ReferencePage[] = [
  {
    path: "/reference/",
    name: "Symptoms",
    title: "What is wrong with my number?",
    description:
      "Find your symptom, from a result of -0 to constant overflows int, and go to the lesson with its cause and its fix.",
    searches: [],
  },
  {
    path: "/reference/which-type/",
    name: "Which type?",
    title: "Which number type should I use?",
    description:
      "int, int64, uint64, float64, big.Rat or something else: choose a Go number type by what the number is for.",
    searches: ["int or int64", "int or uint", "choose a type"],
  },
  {
    path: "/reference/ranges/",
    name: "Ranges",
    title: "The range of every number type",
    description:
      "The minimum and maximum of every Go integer type, and the limits and precision of float32 and float64.",
    searches: ["max int", "min int", "MaxInt64", "max float64", "int range", "limits"],
  },
  {
    path: "/reference/conversions/",
    name: "Conversions",
    title: "What each conversion can lose",
    description:
      "A table of Go's numeric conversions: which are always exact, and which can wrap, round, truncate or vary by machine.",
    searches: ["cast", "type conversion", "conversion table"],
  },
  {
    path: "/reference/fmt/",
    name: "fmt verbs",
    title: "fmt cheat sheet for numbers",
    description: "Printf verbs, widths and precisions for Go's integers and floats, each with what it really prints.",
    searches: ["Printf verbs", "format specifiers", "pad with zeros", "leading zeros", "int to string"],
  },
  {
    path: "/reference/glossary/",
    name: "Glossary",
    title: "Glossary",
    description: "The words that the lessons use for integers, floats and constants, each in a sentence or two.",
    searches: ["definitions"],
  },
];
