export interface Chunk {
  readonly name: string;
  readonly test: (path: string) => boolean;
}

/** The pattern sees paths with forward slashes, on Windows too. */
export function chunk(name: string, modules: RegExp): Chunk {
  return { name, test: (path) => modules.test(path.replaceAll("\\", "/")) };
}
