import type { Cursor } from "./cursor.ts";
import { parseExpression, parseExpressions } from "./parse-expressions.ts";
import { parseBlock, parseSimpleStatement, parseStatements, type SimpleStatement } from "./parse-statements.ts";
import { statementText } from "./statement-text.ts";
import { characterAt, type Token } from "./tokens.ts";
import type { Block, CaseClause, Expression, For, If, Range, Switch, TypeSwitch } from "./tree.ts";

type Header<Node> = Omit<Node, "start" | "end" | "body">;

/** What stands between `if` or `switch` and the brace. */
interface Guard {
  init: SimpleStatement | undefined;
  semicolon: Token | undefined;
  subject: SimpleStatement | undefined;
}

export function parseIf(cursor: Cursor): If {
  // A loop, since a chain of else-ifs is flat to its reader and may be longer than the nesting limit.
  const branches: Omit<If, "end" | "otherwise">[] = [];
  let otherwise: If | Block | undefined;
  let last = parseBranch(cursor);
  while (!otherwise && cursor.accept("else")) {
    if (cursor.is("if")) {
      branches.push(last);
      last = parseBranch(cursor);
    } else if (cursor.is("{")) {
      otherwise = parseBlock(cursor);
    } else {
      cursor.fail("else must be followed by if or statement block", "Put the statements after else between { and }.");
    }
  }
  const { end } = otherwise ?? last.then;
  return branches.reduceRight<If>((rest, branch) => ({ ...branch, otherwise: rest, end }), { ...last, otherwise, end });
}

function parseBranch(cursor: Cursor): Omit<If, "end" | "otherwise"> {
  const { start } = cursor.take();
  const { init, semicolon, subject } = cursor.nested(() => parseGuard(cursor, "if"), true);
  if (!subject && semicolon && semicolon.text !== "semicolon") {
    cursor.fail(
      `unexpected ${semicolon.text}, expected { after if clause`,
      "The opening { must be on the same line as if.",
      semicolon,
    );
  }
  if (!subject) cursor.fail("missing condition in if statement", "An if needs a condition before its {.", semicolon);
  return { kind: "if", init, condition: valueOf(cursor, subject), then: parseBody(cursor, "if"), start };
}

function parseGuard(cursor: Cursor, keyword: string): Guard {
  refuseVar(cursor, keyword);
  const first = cursor.is(";", "{") ? undefined : parseSimpleStatement(cursor);
  if (cursor.is("{")) return { init: undefined, semicolon: undefined, subject: first };
  const semicolon = expectSemicolon(cursor);
  return { init: first, semicolon, subject: cursor.is("{") ? undefined : parseSimpleStatement(cursor) };
}

function refuseVar(cursor: Cursor, keyword: string): void {
  if (cursor.accept("var"))
    cursor.fail(`var declaration not allowed in ${keyword} initializer`, "Declare it with := here, as in i := 0.");
}

function expectSemicolon(cursor: Cursor): Token {
  // The semicolon is optional in a header, so Go asks for the brace.
  return cursor.expect(cursor.is(";") ? ";" : "{");
}

function parseBody(cursor: Cursor, keyword: string): Block {
  if (!cursor.is("{")) cursor.unexpected(`, expected { after ${keyword} clause`);
  return parseBlock(cursor);
}

function valueOf(cursor: Cursor, statement: SimpleStatement): Expression {
  if (statement.kind === "expression") return statement.expression;
  const explanation =
    statement.kind === "assignment" && !statement.defines
      ? "= assigns. To compare, write ==."
      : "This is a statement, and a value is needed here.";
  cursor.fail(`cannot use ${statementText(statement)} as value`, explanation, characterAt(statement.operatorAt));
}

export function parseFor(cursor: Cursor): For | Range {
  const keyword = cursor.take();
  const header = cursor.nested(() => parseLoopHeader(cursor), true);
  return { ...header, body: parseBody(cursor, "for"), ...cursor.spanFrom(keyword) };
}

function parseLoopHeader(cursor: Cursor): Header<For> | Header<Range> {
  refuseVar(cursor, "for");
  const targets = cursor.is(";", "{", "range") ? [] : parseExpressions(cursor);
  const isRange = targets.length === 0 ? cursor.is("range") : cursor.is("=", ":=") && cursor.peek(1).kind === "range";
  if (isRange) {
    const defines = targets.length > 0 && cursor.take().kind === ":=";
    cursor.take();
    return { kind: "range", defines, targets, operand: parseExpression(cursor) };
  }
  const init = targets.length === 0 ? undefined : parseSimpleStatement(cursor, targets);
  if (cursor.is("{"))
    return { kind: "for", init: undefined, condition: init && valueOf(cursor, init), post: undefined };
  expectSemicolon(cursor);
  if (cursor.is("{")) cursor.unexpected(", expected for loop condition");
  const condition = cursor.is(";") ? undefined : parseSimpleStatement(cursor);
  cursor.expect(";");
  const post = cursor.is("{") ? undefined : parseSimpleStatement(cursor);
  if (post?.kind === "assignment" && post.defines) {
    cursor.fail(
      "cannot declare in post statement of for loop",
      "The last part of a for cannot declare a variable. Use = in place of :=.",
      characterAt(post.operatorAt),
    );
  }
  return { kind: "for", init, condition: condition && valueOf(cursor, condition), post };
}

export function parseSwitch(cursor: Cursor): Switch | TypeSwitch {
  const keyword = cursor.take();
  const { init, subject } = cursor.nested(() => parseGuard(cursor, "switch"), true);
  const header = (subject && asTypeSwitch(subject)) ?? { kind: "switch", tag: subject && valueOf(cursor, subject) };
  if (!cursor.accept("{"))
    cursor.fail("missing { after switch clause", "The opening { must be on the same line as switch.");
  const clauses: CaseClause[] = [];
  while (!cursor.is("}", "end")) clauses.push(cursor.nested(() => parseClause(cursor)));
  cursor.expect("}");
  return { ...header, init, clauses, ...cursor.spanFrom(keyword) };
}

function asTypeSwitch(subject: SimpleStatement): Pick<TypeSwitch, "kind" | "name" | "operand"> | undefined {
  let name: Expression | undefined;
  let guard: Expression | undefined;
  if (subject.kind === "expression") guard = subject.expression;
  else if (subject.kind === "assignment" && subject.defines && subject.targets.length + subject.values.length === 2) {
    [name, guard] = [subject.targets[0], subject.values[0]];
  }
  if (guard?.kind !== "assertion" || guard.type || (name && name.kind !== "identifier")) return undefined;
  return { kind: "type-switch", name, operand: guard.operand };
}

function parseClause(cursor: Cursor): CaseClause {
  if (!cursor.is("case", "default")) cursor.unexpected(", expected case or default or }");
  const keyword = cursor.take();
  const cases = keyword.kind === "case" ? parseExpressions(cursor) : undefined;
  const colon = cursor.expect(":");
  const statements = parseStatements(cursor);
  return { cases, statements, start: keyword.start, end: (statements.at(-1) ?? colon).end };
}
