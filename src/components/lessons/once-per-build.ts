/** Keeps the first result for a whole build. The development server works it out each time, so that edits show. */
export function oncePerBuild<Result>(make: () => Promise<Result>): () => Promise<Result> {
  let made: Promise<Result> | undefined;
  return import.meta.env.PROD ? () => (made ??= make()) : make;
}
