import type { For, Range } from "../../syntax/tree.ts";
import type { Frame } from "../machine.ts";
import { iterationOf } from "../iteration.ts";
import { assignTo } from "./assignments.ts";
import {
  concrete,
  type Context,
  entityOf,
  type Evaluate,
  type Execute,
  factsOf,
  newSlot,
  ONWARD,
  type Signal,
  typeOf,
} from "./context.ts";
import { compileInCallOrder, inCallOrder } from "./evaluation-order.ts";
import { compileOwned, owned } from "./expressions.ts";
import { compileStatement, withInit, withJumpTarget } from "./statements.ts";
import { cellReader, cellWriter, readVariable, renewVariable } from "./variables.ts";

/** Each pass has its own copy of the loop's variables. Only those that can be shared need one. */
function compileRenewals(context: Context, { init }: For): Evaluate<void>[] {
  if (init?.kind !== "assignment" || !init.defines) return [];
  return init.targets.flatMap((name) => {
    const variable = name.kind === "identifier" ? entityOf(context, name) : undefined;
    if (variable?.kind !== "variable" || !(variable.isCaptured || variable.isAddressed)) return [];
    const type = concrete(context, variable.type);
    const value = owned(context, { span: name, type, evaluate: readVariable(context, variable) });
    const renew = renewVariable(context, variable);
    return [(frame: Frame) => renew(frame, value(frame))];
  });
}

export function compileFor(context: Context, node: For, label: string | undefined): Execute {
  const { machine } = context.run;
  return withInit(context, node.init, () => {
    const condition = node.condition ? compileInCallOrder(context, node.condition) : () => true;
    const post = compileStatement(context, node.post);
    const renewals = compileRenewals(context, node);
    const { inside, onBreak, onContinue } = withJumpTarget(context, label, true, () =>
      compileStatement(context, node.body),
    );
    return (frame) => {
      while (condition(frame)) {
        machine.spend(1);
        const signal = inside(frame);
        if (signal !== ONWARD && signal !== onContinue) return signal === onBreak ? ONWARD : signal;
        for (let at = 0; at < renewals.length; at++) renewals[at](frame);
        post(frame);
      }
      return ONWARD;
    };
  });
}

export function compileRange(context: Context, node: Range, label: string | undefined): Execute {
  const { run } = context;
  const { machine } = run;
  const [read, write] = [cellReader(run), cellWriter(run)];
  const operand = factsOf(context, node.operand).isUnevaluated
    ? () => null
    : inCallOrder(context, [node.operand], () => compileOwned(context, node.operand));
  const { types, iterate } = iterationOf(typeOf(context, node.operand), node, machine, read);
  const slots = [newSlot(context), newSlot(context)];
  const values = node.targets.map((span, at) => ({
    span,
    type: types[at],
    evaluate: (frame: Frame) => read(frame, slots[at]),
  }));
  const header = { start: node.targets[0]?.start ?? node.start, end: node.operand.end };
  const begin = assignTo(context, header, node.targets, node.defines, values);
  const { inside, onBreak, onContinue } = withJumpTarget(context, label, true, () =>
    compileStatement(context, node.body),
  );

  return (frame) => {
    let ending: Signal = ONWARD;
    iterate(operand(frame), (key, element) => {
      machine.spend(1);
      frame[slots[0]] = key;
      write(frame, slots[1], element);
      begin(frame);
      const signal = inside(frame);
      if (signal === ONWARD || signal === onContinue) return true;
      if (signal !== onBreak) ending = signal;
      return false;
    });
    return ending;
  };
}
