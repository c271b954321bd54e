import type { Outcome, Target } from "../../core/index.ts";
import type { Runner } from "./running.ts";

// A reader may paste a whole file. Without its package line it is a fragment, whose imports are implied and to which
// statements can be added. Every line keeps its place, and every character its offset.
export function asFragment(code: string): string {
  return code
    .replace(/^[ \t\uFEFF]*(package\s+\w+;?|```\w*[ \t]*(?=\r?$))/gm, (line) => line.replace(/[^\r\n]/g, " "))
    .replace(/^([ \t]*func\s+)main(?=\s*\()/m, "$1_   ");
}

/** Each result stands between two of these, so that the reader's own printing does no harm. */
const MARK = "\0\x01";

const HARNESS = `{
	_show := func(values ...any) {
		text := ""
		last := values[len(values)-1]
		for i, value := range values {
			if i > 0 {
				text += ", "
			}
			if i < len(values)-1 && last == false {
				text += "_"
			} else if quoted, ok := value.(string); ok {
				text += fmt.Sprintf("%q", quoted)
			} else {
				text += fmt.Sprint(value)
			}
		}
		if _, failed := last.(error); failed {
			text = "an error"
		}
		fmt.Print("\\x00\\x01", text, "\\x00\\x01")
	}
	_try := func(call func()) {
		defer func() {
			if cause := recover(); cause != nil {
				fmt.Print("\\x00\\x01panic: ", cause, "\\x00\\x01")
			}
		}()
		call()
	}`;

export interface CaseRun {
  readonly outcome: Outcome;
  /** One for each call that ended. */
  readonly results: readonly string[];
}

export async function runCases(
  code: string,
  support: string,
  calls: readonly string[],
  target: Target,
  run: Runner,
): Promise<CaseRun> {
  const tries = calls.map((call) => `\t_try(func() { _show(${call}) })`);
  const { outcome, stdout } = await run([asFragment(code), support, HARNESS, ...tries, "}"].join("\n"), target);
  const parts = stdout.split(MARK);
  return { outcome, results: parts.filter((_, at) => at % 2 === 1 && at < parts.length - 1).slice(0, calls.length) };
}

export function isSameResult(expected: string, actual: string, tolerance: number): boolean {
  if (expected === actual || tolerance === 0) return expected === actual;
  const [wanted, got] = [expected, actual].map((text) => text.split(/[\s,[\]{}]+/));
  const isClose = (text: string, at: number): boolean =>
    text === got[at] ||
    (got[at] !== "" && Math.abs(Number(text) - Number(got[at])) <= tolerance * Math.abs(Number(text)));
  return wanted.length === got.length && wanted.every(isClose);
}
