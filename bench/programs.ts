import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

export interface Program {
  readonly name: string;
  readonly path: string;
  readonly source: string;
}

export function programsIn(folder: "programs" | "more-programs"): Program[] {
  return readdirSync(join(import.meta.dirname, folder)).map((name) => programAt(folder, name));
}

export function programAt(folder: string, name: string): Program {
  const path = join(import.meta.dirname, folder, name);
  return { name, path, source: readFileSync(path, "utf8") };
}

/** The source with its main loop made shorter or longer. */
export function scaled({ name, source }: Program, scale: number): string {
  const bound = /(?<=<=? )\d[\d_]{3,}(?=;)/;
  if (!bound.test(source)) throw new Error(`${name} has no loop to scale`);
  return source.replace(bound, (written) => String(Math.round(Number(written.replaceAll("_", "")) * scale)));
}
