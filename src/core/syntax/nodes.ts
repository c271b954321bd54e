import type { Span } from "./source.ts";
import type { Declaration, Expression, Statement } from "./tree.ts";

export type Node = Expression | Statement | Declaration;

/** Every expression, statement and declaration under a root, each before its parts. */
export function nodesIn(root: object): Node[] {
  const nodes: Node[] = [];
  const seen = new Set<unknown>();
  const waiting: unknown[] = [root];
  while (waiting.length > 0) {
    const next = waiting.pop();
    if (typeof next !== "object" || next === null || seen.has(next)) continue;
    seen.add(next);
    if ("kind" in next) nodes.push(next as Node);
    for (const part of Object.values(next).reverse()) waiting.push(part);
  }
  return nodes;
}

export function contains(outer: Span, inner: Span): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}
