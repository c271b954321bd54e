import type { FunctionEntity } from "../check/entities.ts";
import type { CheckedProgram } from "../check/program.ts";
import { nodesIn } from "../syntax/nodes.ts";
import { calleeOf } from "./optimiser/inlining.ts";

const callees = new WeakMap<FunctionEntity, readonly FunctionEntity[]>();
const answers = new WeakMap<FunctionEntity, boolean>();
/** Keeps the search linear in a program of very many functions. A longer cycle runs on JavaScript's stack. */
const MOST_SEARCHED = 200;

function calledBy(program: CheckedProgram, caller: FunctionEntity): readonly FunctionEntity[] {
  const known = callees.get(caller);
  if (known) return known;
  const found = new Set<FunctionEntity>();
  for (const node of nodesIn(caller.declaration.body ?? {})) {
    const callee = node.kind === "call" ? calleeOf(program, node) : undefined;
    if (callee?.packagePath === "main") found.add(callee);
  }
  callees.set(caller, [...found]);
  return [...found];
}

/** Whether one of the program's functions calls itself, directly or through others. */
export function isRecursive(program: CheckedProgram, entity: FunctionEntity): boolean {
  let answer = answers.get(entity);
  if (answer === undefined) {
    const reached = new Set(calledBy(program, entity));
    for (const caller of reached) {
      if (reached.size < MOST_SEARCHED) for (const callee of calledBy(program, caller)) reached.add(callee);
    }
    answers.set(entity, (answer = reached.has(entity)));
  }
  return answer;
}
