const KEY_PREFIX = "off-by-a-bit:signed-in:";

function isReload(): boolean {
  const [navigation] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  return navigation?.type === "reload";
}

export function rememberStudent(assignmentKey: string, student: string | undefined): void {
  try {
    if (student === undefined) sessionStorage.removeItem(KEY_PREFIX + assignmentKey);
    else sessionStorage.setItem(KEY_PREFIX + assignmentKey, student);
  } catch {
    // The student is asked again.
  }
}

/** Only a reload keeps a student signed in. Whoever follows the link or goes back to the page may be someone else. */
export function recallStudent(assignmentKey: string): string | undefined {
  try {
    if (!isReload()) rememberStudent(assignmentKey, undefined);
    return sessionStorage.getItem(KEY_PREFIX + assignmentKey) ?? undefined;
  } catch {
    return undefined;
  }
}
