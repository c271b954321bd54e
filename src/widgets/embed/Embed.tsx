import type { ComponentChildren, JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import type { Link } from "../../core/index.ts";
import { sitePath } from "../../site-path.ts";
import { replaceFragment, useFragment } from "../sharing/fragment.ts";
import { readEmbedLink, writeEmbedLink } from "./embed-link.ts";
import { type Embedded, loadEmbedded } from "./load-embedded.tsx";
import "./Embed.css";

const HOME = { href: sitePath("/"), label: "Off by a Bit" };

async function open(fragment: string): Promise<Link<Embedded>> {
  const link = await readEmbedLink(fragment);
  if (link.kind !== "state") return link;
  try {
    // The explorer reads the address for itself.
    if ("format" in link.state) replaceFragment(await writeEmbedLink(link.state));
    return await loadEmbedded(link.state);
  } catch {
    return { kind: "unreadable", message: "This could not be loaded. Check your connection, then reload the page." };
  }
}

/** The widget that the address's fragment describes. Without a fragment, `children`. */
export function Embed({ children }: { readonly children?: ComponentChildren }): JSX.Element {
  const [{ link, opening }, setShown] = useState<{ link?: Link<Embedded>; opening?: number }>({});
  const openings = useRef(0);
  useFragment(async (fragment) => {
    const own = ++openings.current;
    const opened = await open(fragment);
    if (own === openings.current) setShown({ link: opened, opening: own });
  });

  const isBare = link?.kind === "none";
  const back = link?.kind === "state" ? link.state.back : HOME;
  return (
    <div class="embed">
      <div class="embed-guide" data-is-wanted={isBare}>
        {children}
      </div>
      {!isBare && <h1 class="visually-hidden needs-script">From Off by a Bit</h1>}
      {!link && <p class="embed-message needs-script">Loading…</p>}
      {link?.kind === "unreadable" && (
        <p class="embed-message" role="alert">
          {link.message}
        </p>
      )}
      {link?.kind === "state" && <div key={opening}>{link.state.widget}</div>}
      <a class="embed-back" href={back.href} target="_blank">
        {back.label}
      </a>
    </div>
  );
}
