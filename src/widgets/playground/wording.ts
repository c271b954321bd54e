export function counted(count: number): string {
  return count.toLocaleString("en-US");
}

/** Steps are numbered from 0 in code, and from 1 on the page. */
export function stepName(index: number): string {
  return `step ${counted(index + 1)}`;
}
