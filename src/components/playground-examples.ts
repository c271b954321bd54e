import type { Example } from "../widgets/playground/use-workspace.ts";
import { ContentError } from "./lessons/content-error.ts";

const FOLDER = "/content/playground";

/** In the menu's order. The playground opens with the first. */
const TITLES = {
  "lost-cent": "A price loses a cent",
  "drifting-clock": "A clock drifts in a loop",
  "negative-midpoint": "A midpoint turns negative",
  "zero-percent": "47 out of 50 is 0%",
  "changed-id": "An ID changes in transit",
  "vanishing-variance": "A variance cancels away",
  "skipped-line": "A line of input counts as 0",
  "short-timeout": "A timeout comes early",
  "three-machines": "Three machines, three answers",
  "exact-average": "Nothing is wrong here",
};

const files: Partial<Record<string, string>> = import.meta.glob<string>("/content/playground/*.{go,stdin}", {
  query: "?raw",
  import: "default",
  eager: true,
});

export function playgroundExamples(): Example[] {
  return Object.entries(TITLES).map(([name, title]) => {
    const source = files[`${FOLDER}/${name}.go`];
    if (source === undefined) throw new ContentError(`${FOLDER}/${name}.go`, "the file does not exist");
    return { title, program: { source: source.trimEnd(), input: files[`${FOLDER}/${name}.stdin`], target: "amd64" } };
  });
}
