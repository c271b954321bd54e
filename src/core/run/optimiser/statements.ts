import type {
  Branch,
  Expression,
  For,
  If,
  Range,
  Statement,
  Switch,
  TypeSwitch,
  VariableDeclaration,
} from "../../syntax/tree.ts";
import { underlying } from "../../check/types.ts";
import { valueOfConstant } from "../constant-values.ts";
import { concrete, typeOf } from "../instantiation.ts";
import { endsInFallthrough, entityIn, operandsOf } from "../tree-queries.ts";
import { scanArithmetic } from "./arithmetic.ts";
import { scanExpression, scanValues } from "./expressions.ts";
import { constantOf, copyState, joined, type Knowledge, type State } from "./knowledge.ts";
import { current, type Exits, resume, type Scan } from "./scan.ts";
import { write, zeroKnowledge } from "./storage.ts";
import { reassignedIn, usageOf } from "./usage.ts";

export function scanStatement(scan: Scan, node: Statement | undefined, label?: string): void {
  if (node?.kind === "labeled") {
    if (usageOf(scan.program).gotoLabels.has(node.label.name)) forgetChangesIn(scan, scan.bodies[0]);
    return scanStatement(scan, node.statement, node.label.name);
  }
  if (!node || !scan.isReachable) return;
  switch (node.kind) {
    case "block":
      return node.statements.forEach((statement) => scanStatement(scan, statement));
    case "expression":
      return void scanExpression(scan, node.expression);
    case "assignment":
      for (const target of node.targets) for (const operand of operandsOf(target)) scanExpression(scan, operand);
      return assign(scan, node.targets, scanValues(scan, node.values));
    case "update": {
      const type = typeOf(scan, node.target);
      const one: Knowledge = node.value
        ? undefined
        : { kind: "constant", value: valueOfConstant({ kind: "int", value: 1n }, type) };
      const operands = [scanExpression(scan, node.target), node.value ? scanExpression(scan, node.value) : one];
      return write(scan, node.target, scanArithmetic(scan, node, node.operator, type, operands));
    }
    case "declaration":
      for (const declaration of node.declarations) if (declaration.kind === "variable") declare(scan, declaration);
      return;
    case "return": {
      const named = scan.results.map((result) => result && scan.state.registers.get(result));
      const values = node.values.length > 0 ? scanValues(scan, node.values) : named;
      scan.returns.push({ values, state: copyState(scan.state) });
      return resume(scan, undefined);
    }
    case "defer":
      for (const operand of operandsOf(node.call)) scanExpression(scan, operand);
      return;
    case "branch":
      return scanBranch(scan, node);
    case "if":
      return scanIf(scan, node);
    case "for":
      return scanFor(scan, node, label);
    case "range":
      return scanRange(scan, node, label);
    case "switch":
    case "type-switch":
      return scanSwitch(scan, node, label);
    case "empty":
      return;
  }
}

function assign(scan: Scan, targets: readonly Expression[], values: readonly Knowledge[]): void {
  targets.forEach((target, at) => write(scan, target, values[at]));
}

function declare(scan: Scan, { names, values }: VariableDeclaration): void {
  const zeros = (): Knowledge[] =>
    names.map((name) => {
      const variable = entityIn(scan.program, name);
      return variable?.kind === "variable" ? zeroKnowledge(concrete(scan, variable.type)) : undefined;
    });
  assign(scan, names, values.length > 0 ? scanValues(scan, values) : zeros());
}

/** For a point that some later code jumps back to. */
function forgetChangesIn(scan: Scan, code: object): void {
  const state = copyState(scan.state);
  for (const variable of reassignedIn(scan.program, code)) state.registers.delete(variable);
  state.memory = [];
  resume(scan, state);
}

function scanBranch(scan: Scan, { keyword, label }: Branch): void {
  if (keyword === "fallthrough") return;
  const exits = scan.exits.findLast((outer) =>
    label ? outer.label === label.name : keyword === "break" || outer.continues,
  );
  if (keyword !== "goto") (keyword === "break" ? exits?.breaks : exits?.continues)?.push(copyState(scan.state));
  resume(scan, undefined);
}

function scanIf(scan: Scan, node: If): void {
  scanStatement(scan, node.init);
  const decided = constantOf(scanExpression(scan, node.condition));
  if (decided !== undefined) return scanStatement(scan, decided ? node.then : node.otherwise);
  const before = copyState(scan.state);
  scanStatement(scan, node.then);
  const afterThen = current(scan);
  resume(scan, before);
  scanStatement(scan, node.otherwise);
  resume(scan, joined([afterThen, current(scan)]));
}

function withExits(scan: Scan, label: string | undefined, isLoop: boolean, inside: (exits: Exits) => void): void {
  const exits: Exits = { label, breaks: [], continues: isLoop ? [] : undefined };
  scan.exits.push(exits);
  inside(exits);
  scan.exits.pop();
  resume(scan, joined(exits.breaks));
}

function scanFor(scan: Scan, node: For, label: string | undefined): void {
  scanStatement(scan, node.init);
  forgetChangesIn(scan, node);
  withExits(scan, label, true, ({ breaks, continues = [] }) => {
    if (node.condition) {
      scanExpression(scan, node.condition);
      breaks.push(copyState(scan.state));
    }
    scanStatement(scan, node.body);
    resume(scan, joined([current(scan), ...continues]));
    scanStatement(scan, node.post);
  });
}

function scanRange(scan: Scan, node: Range, label: string | undefined): void {
  scanExpression(scan, node.operand);
  forgetChangesIn(scan, node);
  withExits(scan, label, true, ({ breaks }) => {
    breaks.push(copyState(scan.state));
    // The body of a loop over a function is a function of its own.
    if (underlying(typeOf(scan, node.operand)).kind === "signature") scan.state.registers.clear();
    assign(scan, node.targets, []);
    scanStatement(scan, node.body);
  });
}

function scanSwitch(scan: Scan, node: Switch | TypeSwitch, label: string | undefined): void {
  scanStatement(scan, node.init);
  const operand = node.kind === "switch" ? node.tag : node.operand;
  for (const tested of [...(operand ? [operand] : []), ...node.clauses.flatMap(({ cases = [] }) => cases)])
    scanExpression(scan, tested);
  const entry = copyState(scan.state);
  withExits(scan, label, false, ({ breaks }) => {
    if (node.clauses.every(({ cases }) => cases)) breaks.push(entry);
    let fallen: State | undefined;
    for (const { statements } of node.clauses) {
      resume(scan, joined([entry, fallen]));
      for (const statement of statements) scanStatement(scan, statement);
      fallen = endsInFallthrough(statements) ? current(scan) : undefined;
      if (scan.isReachable && !fallen) breaks.push(scan.state);
    }
  });
}
