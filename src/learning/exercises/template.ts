import { ExerciseError } from "./exercise-error.ts";

export function withParameters(text: string, parameters: ReadonlyMap<string, string>): string {
  return text.replace(/\$([a-z]\w*)/gi, (written, name: string) => {
    const value = parameters.get(name);
    if (value === undefined) throw new ExerciseError(`${written} is not a parameter under vary`);
    return value;
  });
}

/** Replaces each `${expression}`. An expression may hold braces, in its strings too. */
export function replaceExpressions(text: string, replace: (expression: string) => string): string {
  const start = text.indexOf("${");
  if (start < 0) return text;
  const rest = text.slice(start + 2);
  let depth = 1;
  for (const { 0: token, index } of rest.matchAll(/"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])'|[{}]/g)) {
    if (token === "{") depth++;
    else if (token === "}" && --depth === 0) {
      return text.slice(0, start) + replace(rest.slice(0, index)) + replaceExpressions(rest.slice(index + 1), replace);
    }
  }
  throw new ExerciseError(`a \${ is never closed in: ${text}`);
}

/** Changes every string in JSON-like data. */
export function mapTexts<Data>(data: Data, change: (text: string) => string): Data {
  return JSON.parse(JSON.stringify(data), (_key, value: unknown) =>
    typeof value === "string" ? change(value) : value,
  ) as Data;
}
