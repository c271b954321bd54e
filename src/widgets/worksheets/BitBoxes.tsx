import type { JSX } from "preact";
import type { BitsQuestion } from "../../learning/exercises/question.ts";
import "./BitBoxes.css";

interface Props {
  readonly layout: BitsQuestion["layout"];
  /** Without them the boxes are blank. */
  readonly bits?: string;
}

/** Each field's name, and where it starts and ends among the bits as written. */
function fieldsOf(layout: Props["layout"]): [name: string, start: number, end: number][] {
  if (layout.kind === "float") {
    const fractionStart = 1 + layout.exponentBits;
    return [
      ["sign", 0, 1],
      ["exponent", 1, fractionStart],
      ["fraction", fractionStart, layout.bits],
    ];
  }
  if (!layout.signed) return [["value", 0, layout.bits]];
  return [
    ["sign", 0, 1],
    ["value", 1, layout.bits],
  ];
}

export function BitBoxes({ layout, bits }: Props): JSX.Element {
  const label = fieldsOf(layout).map(
    ([name, start, end]) => `${name}: ${bits?.slice(start, end) ?? `${end - start} blank`}`,
  );
  return (
    <div class="bit-boxes" role="img" aria-label={label.join(", ")} style={{ "--bits": layout.bits }}>
      {fieldsOf(layout).map(([name, start, end]) => (
        <div>
          <div>
            {Array.from({ length: end - start }, (_, at) => (
              <samp>{bits?.[start + at]}</samp>
            ))}
          </div>
          <small>{name}</small>
        </div>
      ))}
    </div>
  );
}
