import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { copyText } from "./copy-text.ts";
import "./CopyButton.css";

interface Props {
  /** A function where the text is known only in the browser. If it throws, the reader is shown the message. */
  readonly text: string | (() => string | Promise<string>);
  readonly label: string;
  /** Completes the label for a screen reader. */
  readonly what?: string;
}

const NOTICE_MILLISECONDS = 1800;

export function CopyButton({ text, label, what }: Props): JSX.Element {
  const [notice, setNotice] = useState("");
  useEffect(() => {
    if (!notice) return undefined;
    const timer = setTimeout(() => setNotice(""), NOTICE_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [notice]);

  async function onClick(): Promise<void> {
    try {
      const isCopied = await copyText(typeof text === "string" ? text : await text());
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
