import { type Span, Unsupported } from "../../syntax/source.ts";
import type { Branch, DeclarationStatement, If, Statement } from "../../syntax/tree.ts";
import { GoPanic } from "../panics.ts";
import { traceConstantDeclaration } from "../trace/instrument-statements.ts";
import { compileAssignment, compileReturn, compileUpdate, compileVariableDeclaration } from "./assignments.ts";
import { type Context, type Execute, inScope, ONWARD, type Signal } from "./context.ts";
import { compileDefer } from "./defers.ts";
import { compileInCallOrder } from "./evaluation-order.ts";
import { compileFor, compileRange } from "./loops.ts";
import { compileSwitch, compileTypeSwitch } from "./switches.ts";

export const NOTHING: Execute = () => ONWARD;

export function compileStatement(context: Context, node: Statement | undefined, label?: string): Execute {
  switch (node?.kind) {
    case undefined:
    case "empty":
      return NOTHING;
    case "block":
      return compileStatements(context, node.statements);
    case "expression": {
      const evaluate = compileInCallOrder(context, node.expression);
      return (frame) => {
        evaluate(frame);
        return ONWARD;
      };
    }
    case "assignment":
      return compileAssignment(context, node);
    case "update":
      return compileUpdate(context, node);
    case "declaration":
      return compileDeclarations(context, node);
    case "labeled":
      return compileStatement(context, node.statement, node.label.name);
    case "branch": {
      const signal = signalOf(context, node);
      return () => signal;
    }
    case "return":
      return compileReturn(context, node);
    case "defer":
      return compileDefer(context, node);
    case "if":
      return inScope(context, () => compileIf(context, node));
    case "for":
      return inScope(context, () => compileFor(context, node, label));
    case "range":
      return inScope(context, () => compileRange(context, node, label));
    case "switch":
      return inScope(context, () => compileSwitch(context, node, label));
    case "type-switch":
      return inScope(context, () => compileTypeSwitch(context, node, label));
  }
}

function compileDeclarations(context: Context, { declarations }: DeclarationStatement): Execute {
  const steps = declarations.map((declaration) => {
    if (declaration.kind === "variable") return compileVariableDeclaration(context, declaration);
    return traceConstantDeclaration(context, declaration) ?? NOTHING;
  });
  return steps.length === 1 ? steps[0] : sequence(context, steps, declarations);
}

function gotoSignal(context: Context, label: string): Signal {
  const signal = context.gotoSignals.get(label) ?? ++context.lastSignal;
  context.gotoSignals.set(label, signal);
  return signal;
}

function signalOf(context: Context, { keyword, label }: Branch): Signal {
  // A switch sees for itself that a clause ends in fallthrough.
  if (keyword === "fallthrough") return ONWARD;
  if (keyword === "goto" && label) return gotoSignal(context, label.name);
  const signal = context.jumpTargets
    .filter((target) => !label || target.label === label.name)
    .map((target) => (keyword === "break" ? target.onBreak : target.onContinue))
    .findLast((candidate) => candidate !== undefined);
  if (signal === undefined) throw new Error(`${keyword} has nowhere to go`);
  return signal;
}

export function compileStatements(context: Context, statements: readonly Statement[]): Execute {
  const steps = inScope(context, () => statements.map((statement) => compileStatement(context, statement)));
  const labels = new Map<Signal, number>();
  statements.forEach((statement, at) => {
    for (let inner = statement; inner.kind === "labeled"; inner = inner.statement) {
      labels.set(gotoSignal(context, inner.label.name), at);
    }
  });
  return sequence(context, steps, statements, labels.size > 0 ? labels : undefined);
}

/** Runs steps in order, follows a goto to any of their labels, and tells a panic where it happened. */
export function sequence(
  { run: { machine } }: Context,
  steps: readonly Execute[],
  spans: readonly Span[],
  labels?: ReadonlyMap<Signal, number>,
): Execute {
  return (frame) => {
    let at = 0;
    try {
      while (at < steps.length) {
        const signal = steps[at](frame);
        if (signal === ONWARD) at++;
        else {
          const labelled = labels?.get(signal);
          if (labelled === undefined) return signal;
          machine.spend(1);
          at = labelled;
        }
      }
      return ONWARD;
    } catch (error) {
      if (error instanceof GoPanic || error instanceof Unsupported) error.span ??= spans[at];
      throw error;
    }
  };
}

/** The simple statement that may open an if, for or switch, and then the rest. */
export function withInit(context: Context, init: Statement | undefined, compile: () => Execute): Execute {
  if (!init) return compile();
  const first = compileStatement(context, init);
  const rest = compile();
  return (frame) => {
    first(frame);
    return rest(frame);
  };
}

function compileIf(context: Context, node: If): Execute {
  return withInit(context, node.init, () => {
    const condition = compileInCallOrder(context, node.condition);
    const then = compileStatement(context, node.then);
    if (!node.otherwise) return (frame) => (condition(frame) ? then(frame) : ONWARD);
    const otherwise = compileStatement(context, node.otherwise);
    return (frame) => (condition(frame) ? then(frame) : otherwise(frame));
  });
}

/** Compiles the inside of a statement that `break`, and in a loop `continue`, can leave. */
export function withJumpTarget<Inside>(
  context: Context,
  label: string | undefined,
  isLoop: boolean,
  compile: () => Inside,
): { inside: Inside; onBreak: Signal; onContinue: Signal | undefined } {
  const target = { label, onBreak: ++context.lastSignal, onContinue: isLoop ? ++context.lastSignal : undefined };
  context.jumpTargets.push(target);
  const inside = compile();
  context.jumpTargets.pop();
  return { inside, onBreak: target.onBreak, onContinue: target.onContinue };
}
