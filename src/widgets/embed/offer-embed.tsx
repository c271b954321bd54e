import { type JSX, render } from "preact";
import { Dialog } from "../classroom/Dialog.tsx";
import { copyText } from "../sharing/copy-text.ts";
import { isLoopback } from "../sharing/loopback.ts";
import { embedCode } from "./embed-code.ts";
import type { Subject } from "./embed-link.ts";
import "./offer-embed.css";

const NOTICE_MILLISECONDS = 6000;
const ONLY_HERE = " It names this computer’s own address, so it will not load for anyone else.";

const host = document.body.appendChild(Object.assign(document.createElement("div"), { className: "embed-offer" }));
let timer: ReturnType<typeof setTimeout> | undefined;

function show(content: JSX.Element | null): void {
  clearTimeout(timer);
  render(content, host);
}

function announce(text: string): void {
  show(<p role="alert">{text}</p>);
  timer = setTimeout(() => show(null), NOTICE_MILLISECONDS);
}

/** Copies the code that embeds the button's widget as it is now, or shows it if the browser refuses. */
export async function offerEmbed(button: HTMLElement): Promise<void> {
  try {
    const subject = JSON.parse(button.dataset.embed ?? "") as Subject;
    const height = button.closest(".exercise")?.querySelector("form")?.offsetHeight ?? 0;
    // Every lesson lists this module's static imports, to preload them, and the link formats are many files.
    const links = await import("./embed-link.ts").catch(() => undefined);
    if (!links) return announce("No embed code: reconnect and reload");
    const code = embedCode(subject, await links.embedAddress(subject), height);
    const caveat = isLoopback() ? ONLY_HERE : "";
    if (await copyText(code)) return announce(`Embed code copied. Paste it into a page’s HTML.${caveat}`);
    show(
      <Dialog title="Embed code" onClose={() => show(null)}>
        <label>
          The browser refused to copy. Copy this yourself, and paste it into a page’s HTML.{caveat}
          <textarea readOnly rows={7} value={code} onFocus={({ currentTarget }) => currentTarget.select()} />
        </label>
      </Dialog>,
    );
    host.querySelector("textarea")?.focus();
  } catch (error) {
    announce((error as Error).message);
  }
}
