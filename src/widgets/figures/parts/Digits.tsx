import type { JSX } from "preact";
import "./Digits.css";

interface DigitsProps {
  readonly digits: string;
  /** "spare" digits are beyond a type's width but not lost. */
  readonly tone: "kept" | "lost" | "spare";
}

/** Binary digits that wrap by bytes. Whatever holds them must describe them to a screen reader. */
export function Digits({ digits, tone }: DigitsProps): JSX.Element {
  return (
    <span class="digits" data-tone={tone} aria-hidden="true">
      {digits.match(/.{1,8}/g)?.map((byte) => (
        <span>{byte.match(/1+|[^1]+/g)?.map((run) => (run.startsWith("1") ? <b>{run}</b> : run))}</span>
      ))}
    </span>
  );
}
