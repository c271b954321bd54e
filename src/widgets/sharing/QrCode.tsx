import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { encode } from "uqr";
import "./QrCode.css";

interface Props {
  readonly text: string;
  /** For a screen reader, such as "QR code of the assignment's link". */
  readonly label: string;
}

/** The blank margin that the standard asks for, in modules. */
const QUIET_ZONE = 4;

function draw(text: string): { size: number; path: string } | undefined {
  try {
    const { size, data } = encode(text, { border: QUIET_ZONE, boostEcc: true });
    const squares = data.flatMap((row, y) => row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : "")));
    return { size, path: squares.join("") };
  } catch {
    return undefined;
  }
}

/** As wide as its container. Black on white in every theme, since not every camera reads the reverse. */
export function QrCode({ text, label }: Props): JSX.Element {
  const drawing = useMemo(() => draw(text), [text]);
  if (!drawing) return <p class="qr-code-missing">This link is too long for a QR code.</p>;
  const { size, path } = drawing;
  return (
    <svg class="qr-code" role="img" aria-label={label} viewBox={`0 0 ${size} ${size}`} shape-rendering="crispEdges">
      <rect width={size} height={size} fill="#fff" />
      <path d={path} fill="#000" />
    </svg>
  );
}
