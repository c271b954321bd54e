import type { JSX } from "preact";
import type { Picture } from "../../core/index.ts";
import { BitColumns } from "../bits/BitColumns.tsx";
import { DecimalDigits } from "../bits/DecimalDigits.tsx";
import { NumberLine } from "../bits/NumberLine.tsx";
import { StoredBits } from "../bits/StoredBits.tsx";
import { withSuperscripts } from "../bits/superscripts.tsx";
import "./PictureFigure.css";

export function PictureFigure({ picture }: { readonly picture: Picture }): JSX.Element {
  return (
    <figure class="picture" data-picture={picture.kind}>
      <figcaption>
        <b>{picture.heading}</b> {withSuperscripts(picture.caption)}
        {picture.kind === "stored" && <span class="needs-script">Select a bit to flip it.</span>}
      </figcaption>
      {draw(picture)}
    </figure>
  );
}

function draw(picture: Picture): JSX.Element {
  switch (picture.kind) {
    case "columns":
      return <BitColumns {...picture} />;
    case "line":
      return <NumberLine {...picture} />;
    case "stored":
      return <StoredBits {...picture} label={picture.heading} />;
    case "digits":
      return <DecimalDigits rows={picture.rows} />;
    case "values":
      return (
        <dl class="picture-values">
          {picture.rows.map(({ label, typeName, text }) => (
            <>
              <dt>{label}</dt>
              <dd>
                {text} <span class="go-type">{typeName}</span>
              </dd>
            </>
          ))}
        </dl>
      );
  }
}
