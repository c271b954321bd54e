import type { FunctionEntity } from "../check/entities.ts";
import type { CheckedProgram } from "../check/program.ts";
import { nodesIn } from "../syntax/nodes.ts";
import type { Call } from "../syntax/tree.ts";
import { calleeOf, entityIn } from "./tree-queries.ts";

/** A call of a function value, or of an interface's method. */
const UNKNOWN = "unknown";
type Callee = FunctionEntity | typeof UNKNOWN;

const callees = new WeakMap<FunctionEntity, readonly Callee[]>();
const answers = new WeakMap<FunctionEntity, Reach>();
/** Keeps the search linear in a program of very many functions. A longer cycle runs on JavaScript's stack. */
const MOST_SEARCHED = 200;

/** Undefined for a conversion, a built-in function or one of a library's. */
export function ownCalleeOf(program: CheckedProgram, call: Call): Callee | undefined {
  const callee = calleeOf(program, call);
  if (callee) return callee.packagePath === "main" ? callee : undefined;
  return program.facts.get(call.callee)?.isType || entityIn(program, call.callee)?.kind === "builtin"
    ? undefined
    : UNKNOWN;
}

function calledBy(program: CheckedProgram, caller: Callee): readonly Callee[] {
  if (caller === UNKNOWN) return [];
  const known = callees.get(caller);
  if (known) return known;
  const found = new Set<Callee>();
  for (const node of nodesIn(caller.declaration.body ?? {})) {
    const callee = node.kind === "call" ? ownCalleeOf(program, node) : undefined;
    if (callee) found.add(callee);
  }
  callees.set(caller, [...found]);
  return [...found];
}

/** What a call can lead to, directly or through others. */
export interface Reach {
  readonly itself: boolean;
  readonly unknown: boolean;
}

export function reachOf(program: CheckedProgram, start: Callee): Reach {
  if (start === UNKNOWN) return { itself: false, unknown: true };
  let answer = answers.get(start);
  if (!answer) {
    const reached = new Set(calledBy(program, start));
    for (const caller of reached) {
      if (reached.size < MOST_SEARCHED) for (const callee of calledBy(program, caller)) reached.add(callee);
    }
    answers.set(start, (answer = { itself: reached.has(start), unknown: reached.has(UNKNOWN) }));
  }
  return answer;
}
