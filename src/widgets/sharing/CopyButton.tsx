import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import "./CopyButton.css";

interface Props {
  /** A function where the text is known only in the browser. If it throws, the reader is shown the message. */
  readonly text: string | (() => string | Promise<string>);
  readonly label: string;
  /** Completes the label for a screen reader. */
  readonly what?: string;
}

const NOTICE_MILLISECONDS = 1800;

/** The old way, which is the only one on a page served over plain http. */
function copyByCommand(text: string): boolean {
  const focused = document.activeElement;
  const holder = Object.assign(document.createElement("textarea"), { value: text, readOnly: true });
  holder.style.cssText = "position: fixed; top: 0; opacity: 0";
  document.body.append(holder);
  holder.select();
  const isCopied = document.execCommand("copy");
  holder.remove();
  if (focused instanceof HTMLElement) focused.focus({ preventScroll: true });
  return isCopied;
}

async function copy(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return copyByCommand(text);
  }
}

export function CopyButton({ text, label, what }: Props): JSX.Element {
  const [notice, setNotice] = useState("");
  useEffect(() => {
    const timer = setTimeout(() => setNotice(""), NOTICE_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [notice]);

  async function onClick(): Promise<void> {
    try {
      const isCopied = await copy(typeof text === "string" ? text : await text());
      setNotice(isCopied ? "Copied" : "The browser refused to copy");
    } catch (error) {
      setNotice((error as Error).message);
    }
  }
  return (
    <span class="copy-button needs-script">
      <button type="button" class="button" aria-label={what && `${label} ${what}`} onClick={onClick}>
        {label}
      </button>
      <span role="status">{notice}</span>
    </span>
  );
}
