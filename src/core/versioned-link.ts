/** What the fragment of an address holds. */
export type Link<State> =
  | { readonly kind: "state"; readonly state: State }
  /** No fragment, or one that names a part of the page. */
  | { readonly kind: "none" }
  | { readonly kind: "unreadable"; readonly message: string };

export const damagedLink: Link<never> = {
  kind: "unreadable",
  message: "This link is damaged or cut off, so it was not opened.",
};
const NEWER: Link<never> = {
  kind: "unreadable",
  message: "This link was made by a newer version of the site, so it was not opened.",
};

export function writeLinkFields(version: number, fields: Record<string, string>): string {
  return `#${new URLSearchParams({ v: String(version), ...fields })}`;
}

export function readLinkFields(version: number, fragment: string): Link<URLSearchParams> {
  if (!/^#v$|=/.test(fragment)) return { kind: "none" };
  const fields = new URLSearchParams(fragment.slice(1));
  const written = Number(fields.get("v"));
  if (written > version) return NEWER;
  return written !== version || /%(?![\da-f]{2})/i.test(fragment) ? damagedLink : { kind: "state", state: fields };
}
