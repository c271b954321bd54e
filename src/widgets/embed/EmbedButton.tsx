import type { JSX } from "preact";
import type { Subject } from "./embed-link.ts";
import "./EmbedButton.css";

function onClick({ currentTarget: button }: JSX.TargetedMouseEvent<HTMLButtonElement>): void {
  import("./offer-embed.tsx").then(
    (module) => module.offerEmbed(button),
    () => (button.textContent = "Reconnect and reload to copy"),
  );
}

/** Every lesson loads this, so the work waits in another module. Slides read the subject too, for their QR code. */
export function EmbedButton({ subject }: { readonly subject: Subject }): JSX.Element {
  return (
    <div class="embed-row needs-script">
      <button type="button" data-embed={JSON.stringify(subject)} onClick={onClick}>
        Copy embed code
      </button>
    </div>
  );
}
