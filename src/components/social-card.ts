import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import satori from "satori";
import sharp from "sharp";
import { inspect, plainSubject } from "../core/index.ts";

const [WIDTH, HEIGHT] = [1200, 630];
/** The light theme's tokens. */
const [PAGE, INK, QUIET, SIGN, EXPONENT, FRACTION] = ["#fbfaf7", "#1b2130", "#535d78", "#7a1fa2", "#14682f", "#0b4fa0"];

type Style = Record<string, string | number>;

interface Box {
  readonly type: "div";
  readonly props: { readonly style: Style; readonly children?: string | Box[] };
}

function box(style: Style, children?: string | Box[]): Box {
  return { type: "div", props: { style: { display: "flex", ...style }, children } };
}

/** The bits of the float32 nearest to 0.1. */
function bitRow(): Box {
  const { bits } = inspect(plainSubject({ text: "0.1", format: "float32" }));
  const cells = [...bits].map((bit, at) => {
    const colour = at === 0 ? SIGN : at <= 8 ? EXPONENT : FRACTION;
    const fill: Style = bit === "1" ? { background: colour, color: PAGE } : { color: colour };
    return box(
      { flex: 1, justifyContent: "center", padding: "8px 0", borderRadius: 5, border: `2px solid ${colour}`, ...fill },
      bit,
    );
  });
  return box({ gap: 4, fontSize: 24 }, cells);
}

const font: Promise<Buffer> = readFile(
  createRequire(import.meta.url).resolve("@fontsource/inter/files/inter-latin-600-normal.woff"),
);

/** The picture that a link shows when it is shared. */
export async function socialCard(above: string, title: string): Promise<Uint8Array<ArrayBuffer>> {
  const frame = { width: WIDTH, height: HEIGHT, boxSizing: "border-box", padding: 72, background: PAGE, color: INK };
  const card = box({ ...frame, flexDirection: "column", justifyContent: "space-between" }, [
    box({ color: QUIET, fontSize: 34 }, above),
    box({ fontSize: title.length > 60 ? 62 : 74, lineHeight: 1.15, letterSpacing: -1.5 }, title),
    bitRow(),
  ]);
  const svg = await satori(card, { width: WIDTH, height: HEIGHT, fonts: [{ name: "Inter", data: await font }] });
  return new Uint8Array(await sharp(Buffer.from(svg)).png({ colours: 32, effort: 1, dither: 0 }).toBuffer());
}
