import { expressionText } from "./expression-text.ts";
import type { Assignment, Expression, Update } from "./tree.ts";
import { checkHeight } from "./walk.ts";

/** As Go names a statement that stands where a value should. */
export function statementText(statement: Assignment | Update): string {
  checkHeight(statement);
  if (statement.kind === "update") {
    const { operator, target, value } = statement;
    return expressionText(target) + (value ? ` ${operator}= ${expressionText(value)}` : operator + operator);
  }
  const { defines, targets, values } = statement;
  const side = (list: readonly Expression[]): string => {
    const text = list.map((expression) => expressionText(expression)).join(", ");
    return !defines && list.length === 1 && list[0]?.kind === "binary" ? `(${text})` : text;
  };
  return defines ? `${side(targets)} := ${side(values)}` : `assignment ${side(targets)} = ${side(values)}`;
}
