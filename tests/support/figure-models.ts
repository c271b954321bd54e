import { globSync, readFileSync } from "node:fs";

/** The Go program behind a lesson's figure. */
export function modelOf(slug: string) {
  const [path] = globSync(`content/lessons/*/${slug}/figure.go`);
  return readFileSync(path, "utf8");
}
