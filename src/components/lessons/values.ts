import { ContentError } from "./content-error.ts";
import { runOnEveryTarget } from "./examples.ts";

/** A number for the prose. */
export interface ValueRequest {
  /** A Go expression. */
  readonly go: string;
  /** Statements to run first, usually to put numbers in variables. */
  readonly given?: string;
  /** A Printf format, %v unless given. */
  readonly format?: string;
}

export function valueStatements({ go, given = "", format = "%v" }: ValueRequest): string {
  return `${given}\nfmt.Printf(${JSON.stringify(`${format}\n`)}, ${go})`;
}

export async function computeValue(path: string, request: ValueRequest): Promise<string> {
  const place = `${path}: <Value go="${request.go}">`;
  const [{ output }, ...others] = await runOnEveryTarget(place, valueStatements(request));
  if (others.length > 0) throw new ContentError(place, "the value differs between targets; show it in an example");
  if (output.includes("%!")) throw new ContentError(place, `the format does not suit the value: ${output}`);
  return output;
}
