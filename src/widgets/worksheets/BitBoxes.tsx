import type { JSX } from "preact";
import { fieldsOf } from "../../learning/exercises/bit-fields.ts";
import type { BitsQuestion } from "../../learning/exercises/question.ts";
import "./BitBoxes.css";

interface Props {
  readonly layout: BitsQuestion["layout"];
  /** Without them the boxes are blank. */
  readonly bits?: string;
}

/** Each field's name, and where it starts and ends among the bits as written. */
function stretchesOf(layout: Props["layout"]): [name: string, start: number, end: number][] {
  let end = 0;
  return fieldsOf(layout).map(({ name, length }) => [name, end, (end += length)]);
}

export function BitBoxes({ layout, bits }: Props): JSX.Element {
  const label = stretchesOf(layout).map(
    ([name, start, end]) => `${name}: ${bits?.slice(start, end) ?? `${end - start} blank`}`,
  );
  return (
    <div class="bit-boxes" role="img" aria-label={label.join(", ")} style={{ "--bits": layout.bits }}>
      {stretchesOf(layout).map(([name, start, end]) => (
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
