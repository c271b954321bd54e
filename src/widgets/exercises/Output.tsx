import type { JSX } from "preact";

interface Props {
  readonly label: string;
  readonly text: string;
  readonly mark?: "right" | "wrong";
}

/** Something printed, under a word on what it is. */
export function Output({ label, text, mark }: Props): JSX.Element {
  return (
    <div class="question-output" data-mark={mark}>
      <span class="question-label with-mark">{label}</span>
      <samp>{text.trimEnd()}</samp>
    </div>
  );
}
