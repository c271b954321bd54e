import { LimitReached } from "../limits.ts";

/**
 * Later stages recurse over the tree, so its height is bounded as well as the nesting that a reader sees.
 * This leaves room for the deepest nesting, or for a flat chain of a thousand operators or else-ifs.
 */
const MAX_HEIGHT = 1100;

function isPart(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}

/** The nodes directly inside a node, with lists flattened. */
export function childrenOf(node: object): object[] {
  // A loop, since flat() and filter() cost a tenth of the time to check a program.
  const children: object[] = [];
  for (const value of Object.values(node) as unknown[]) {
    if (!isPart(value)) continue;
    if (!Array.isArray(value)) children.push(value);
    else for (const item of value) if (isPart(item)) children.push(item);
  }
  return children;
}

export function checkHeight(root: object): void {
  // Fields share their type and constants their values; measuring those twice could take exponential time.
  const heights = new Map<object, number>();
  const heightOf = (node: object, depth: number): number => {
    let height = heights.get(node);
    if (depth + (height ?? 0) > MAX_HEIGHT) throw new LimitReached("nesting");
    if (height !== undefined) return height;
    // A call takes about twice the stack of other nodes.
    const own = "callee" in node ? 2 : 1;
    height = 0;
    for (const child of childrenOf(node)) height = Math.max(height, own + heightOf(child, depth + own));
    heights.set(node, height);
    return height;
  };
  heightOf(root, 0);
}
