/** A mistake in a lesson. Thrown while a page is built, it fails the build. */
export class ContentError extends Error {
  constructor(path: string, problem: string) {
    super(`${path}: ${problem}`);
    this.name = "ContentError";
  }
}
