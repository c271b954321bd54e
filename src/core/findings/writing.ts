import { withoutParentheses } from "../check/parentheses.ts";
import type { CheckedProgram } from "../check/program.ts";
import { fraction } from "../number/fraction.ts";
import { fractionOfReal } from "../run/constant-values.ts";
import type { FloatOperator } from "../run/float-arithmetic.ts";
import { type Ideal, idealResult } from "../run/trace/ideals.ts";
import type { Shadow } from "../run/trace/shadows.ts";
import { entityIn, operandsOf } from "../run/tree-queries.ts";
import { contains, type Node, nodesIn } from "../syntax/nodes.ts";
import type { Span } from "../syntax/source.ts";
import type { Binary, Expression } from "../syntax/tree.ts";

export const HASHING: RegExp = /hash|checksum|crc|digest|seed|lcg|prng|cipher/i;
const FILE_MODE = /^0[4-7][04-7]{2}$/;
const BIT_OPERATORS = ["&", "|", "&^", "<<", ">>"];

export interface ConstantSlip {
  readonly node: Binary;
  readonly left: bigint;
  readonly right: bigint;
}

/** What the program's text tells of its author's intentions. */
export class Writing {
  readonly nodes: readonly Node[];
  private readonly program: CheckedProgram;
  private readonly text: string;
  private readonly definitions: Map<unknown, Expression | undefined> = new Map();
  private readonly hashing: Map<Span, boolean> = new Map();
  private readonly printed: ReadonlySet<Span | undefined>;
  private readonly worksOnBits: boolean;

  constructor(program: CheckedProgram, text: string) {
    [this.program, this.text, this.nodes] = [program, text, nodesIn(program.file)];
    for (const node of this.nodes)
      if (node.kind === "constant") node.names.forEach((name, at) => this.definitions.set(name, node.values.at(at)));
    this.printed = new Set(
      this.nodes.flatMap((node) =>
        node.kind === "call" && /print/i.test(this.source(node.callee)) ? node.arguments : [],
      ),
    );
    this.worksOnBits =
      /%[#0-9]*[bxX]|\bxor/i.test(text.replace(/\/\/.*/g, "")) ||
      this.nodes.some(
        (node) => (node.kind === "binary" || node.kind === "update") && BIT_OPERATORS.includes(node.operator),
      );
  }

  source({ start, end }: Span): string {
    return this.text.slice(start, end);
  }

  /** The expression that made a number, if one did. */
  sourceOf({ site }: Shadow): string {
    return site ? this.source(site.span) : "";
  }

  /** Whether an expression is itself an argument of a call that prints. */
  isPrinted(span: Span | undefined): boolean {
    return this.printed.has(span);
  }

  /** Whether an operation, or the function that it is in, has a name from the trade of wrapping on purpose. */
  speaksOfHashing(span: Span | undefined): boolean {
    if (!span) return false;
    const answer =
      this.hashing.get(span) ??
      (HASHING.test(this.source(span)) ||
        this.nodes.some((node) => node.kind === "function" && contains(node, span) && HASHING.test(node.name.name)));
    this.hashing.set(span, answer);
    return answer;
  }

  /** Whether this `^` reads as a power: small decimal operands, in a program that does nothing else with bits. */
  isPower(span: Span | undefined, base: bigint, exponent: bigint): boolean {
    const node = span as Node | undefined;
    if (node?.kind !== "binary" || exponent < 2n || exponent > 64n) return false;
    const [left, right] = [this.source(node.left), this.source(node.right)];
    if (/^(2|10)$/.test(left) && /^[1-9]\d*$/.test(right) && !/%[#0-9]*b/.test(this.text)) return true;
    if (this.worksOnBits || /^(0.|')/.test(left) || /^(0.|')/.test(right)) return false;
    const isFedBack = this.nodes.some(
      (other) =>
        other.kind === "assignment" &&
        contains(other, node) &&
        other.targets.some((target) => [left, right].includes(this.source(target))),
    );
    return /^[23]$/.test(right) || (base >= 2n && base <= 16n && !isFedBack && !left.includes("^"));
  }

  /** The decimal number that a literal with a leading zero looks like, unless the program seems to mean octal. */
  decimalLookalike(node: Expression): bigint | undefined {
    const text = this.source(node);
    const isMeant = this.worksOnBits || FILE_MODE.test(text) || /%[#0-9]*[oO]|octal|umask|perm/i.test(this.text);
    return /^0+[1-7][0-7]+$/.test(text) && !isMeant ? BigInt(text) : undefined;
  }

  /** A constant's value had its integer divisions been exact. It lists those, and the `^`s that read as powers. */
  meantValue(expression: Expression, slips: ConstantSlip[], budget = { nodes: 200 }): Ideal | undefined {
    const node = withoutParentheses(expression);
    const written = this.valueOf(node);
    if (budget.nodes-- <= 0) return written;
    const definition = this.definitions.get(entityIn(this.program, node)?.declaredAt);
    const isConversion = node.kind === "call" && this.program.facts.get(node.callee)?.isType;
    const inner = definition ?? (isConversion ? operandsOf(node)[1] : undefined);
    if (inner) return this.meantValue(inner, slips, budget) ?? written;
    if (node.kind !== "binary") return written;
    const [a, b] = [this.meantValue(node.left, slips, budget), this.meantValue(node.right, slips, budget)];
    if (a?.denominator === 1n && b?.denominator === 1n) {
      const slip = { node, left: a.numerator, right: b.numerator };
      if (node.operator === "^" && this.isPower(node, slip.left, slip.right)) {
        slips.push(slip);
        return fraction(slip.left ** slip.right);
      }
      const isWhole = node.operator === "/" && slip.right !== 0n && written?.denominator === 1n;
      if (
        isWhole &&
        slip.left % slip.right !== 0n &&
        written.numerator === slip.left / slip.right &&
        slip.left < 2 ** 31 - 1
      )
        slips.push(slip);
    }
    return /^[-+*/]$/.test(node.operator) ? idealResult(node.operator as FloatOperator, a, b) : written;
  }

  private valueOf(node: Expression): Ideal | undefined {
    const constant = this.program.facts.get(node)?.constant;
    if (constant?.kind === "int") return fraction(constant.value);
    return constant?.kind === "float" ? fractionOfReal(constant.value) : undefined;
  }
}
