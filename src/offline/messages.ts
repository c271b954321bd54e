/** From the service worker to every open page. */
export type OfflineNews =
  | { readonly kind: "progress"; readonly saved: number; readonly total: number }
  /** It did not switch to the newer copy, because other tabs still show the old one. */
  | { readonly kind: "tabs-open" };

/** From a page to a newer copy that is waiting. */
export const SWITCH_NOW = "switch-now";

/** Several copies of the site may share a host, each under its own sub-path. */
export function cacheNameFor(scope: string): string {
  return `off-by-a-bit ${scope}`;
}
