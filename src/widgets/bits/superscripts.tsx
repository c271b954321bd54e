import type { ComponentChildren } from "preact";

const RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";
const PLAIN = "0123456789−";

/** The site's fonts hold only some of the superscript characters, so an exponent written in them comes out ragged. */
export function withSuperscripts(text: string = ""): ComponentChildren {
  return text
    .split(/([⁰¹²³⁴⁵⁶⁷⁸⁹⁻]+)/)
    .map((part, index) =>
      index % 2 === 0 ? (
        part
      ) : (
        <sup style="line-height: 0">{Array.from(part, (raised) => PLAIN[RAISED.indexOf(raised)]).join("")}</sup>
      ),
    );
}
