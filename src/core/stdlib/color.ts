import type { Binding, Host, LibraryPackage } from "../run/library.ts";
import { nilDereference } from "../run/panics.ts";
import { Boxed, Closure, elementsOf, type Slice, type Value } from "../run/values.ts";
import { promisedMethod } from "./methods.ts";
import { boxedPointer } from "./new-error.ts";

const PATH = "image/color";
const FULL = 0xffff;

/** What `RGBA()` returns: red, green, blue and alpha in 16 bits, with the colours multiplied by alpha. */
type Channels = readonly number[];

const widen = (byte: number): number => byte * 0x101;
const highByte = (channel: number): number => (channel >>> 8) & 0xff;
const lowWord = (channel: number): number => channel & FULL;
const scale = (channel: number, share: number): number => Math.floor((channel * share) / FULL);
const clamp = (value: number, most: number): number => Math.min(Math.max(value, 0), most);

function premultiply([red, green, blue, alpha]: Channels): number[] {
  return [scale(red, alpha), scale(green, alpha), scale(blue, alpha), alpha];
}

/** The product wraps as Go's uint32 does when a program's own colour exceeds 16 bits. */
function unpremultiply(channels: Channels): Channels {
  const alpha = channels[3];
  if (alpha === FULL) return channels;
  return channels.map((channel, at) => (at < 3 && alpha > 0 ? Math.floor(((channel * FULL) >>> 0) / alpha) : alpha));
}

/** The weights of JFIF, out of 65536. */
function luma([red, green, blue]: Channels): number {
  return (19595 * red + 38470 * green + 7471 * blue + 0x8000) >>> 16;
}

function rgbToYCbCr(rgb: Channels): number[] {
  const [red, green, blue] = rgb;
  const chroma = (sum: number): number => clamp((sum + 0x808000) >> 16, 0xff);
  return [
    luma(rgb),
    chroma(32768 * blue - 11056 * red - 21712 * green),
    chroma(32768 * red - 27440 * green - 5328 * blue),
  ];
}

/** In 16 bits. */
function yCbCrToRgb([y, cb, cr]: Channels): number[] {
  const [blueness, redness] = [cb - 128, cr - 128];
  return [91881 * redness, -22554 * blueness - 46802 * redness, 116130 * blueness].map((shift) =>
    clamp((y * 0x10101 + shift) >> 8, FULL),
  );
}

function rgbToCmyk([red, green, blue]: Channels): number[] {
  const brightest = Math.max(red, green, blue);
  const ink = (channel: number): number => brightest && Math.floor(((brightest - channel) * 0xff) / brightest);
  return [ink(red), ink(green), ink(blue), 0xff - brightest];
}

/** In 16 bits. */
function cmykToRgb([cyan, magenta, yellow, black]: Channels): number[] {
  return [cyan, magenta, yellow].map((ink) => scale(FULL - widen(ink), FULL - widen(black)));
}

interface ColorType {
  readonly fields: string;
  readonly toChannels: (fields: never) => number[];
  readonly fromChannels: (channels: Channels) => Value[];
}

const COLOR_TYPES: Readonly<Record<string, ColorType>> = {
  RGBA: {
    fields: "R, G, B, A uint8",
    toChannels: (fields: Channels) => fields.map(widen),
    fromChannels: (channels) => channels.map(highByte),
  },
  RGBA64: {
    fields: "R, G, B, A uint16",
    toChannels: (fields: Channels) => [...fields],
    fromChannels: (channels) => channels.map(lowWord),
  },
  NRGBA: {
    fields: "R, G, B, A uint8",
    toChannels: (fields: Channels) => premultiply(fields.map(widen)),
    fromChannels: (channels) => unpremultiply(channels).map(highByte),
  },
  NRGBA64: {
    fields: "R, G, B, A uint16",
    toChannels: premultiply,
    fromChannels: (channels) => unpremultiply(channels).map(lowWord),
  },
  Alpha: {
    fields: "A uint8",
    toChannels: ([alpha]: Channels) => [alpha, alpha, alpha, alpha].map(widen),
    fromChannels: (channels) => [highByte(channels[3])],
  },
  Alpha16: {
    fields: "A uint16",
    toChannels: ([alpha]: Channels) => [alpha, alpha, alpha, alpha],
    fromChannels: (channels) => [lowWord(channels[3])],
  },
  Gray: {
    fields: "Y uint8",
    toChannels: ([y]: Channels) => [y, y, y, 0xff].map(widen),
    fromChannels: (channels) => [highByte(luma(channels))],
  },
  Gray16: {
    fields: "Y uint16",
    toChannels: ([y]: Channels) => [y, y, y, FULL],
    fromChannels: (channels) => [luma(channels)],
  },
  YCbCr: {
    fields: "Y, Cb, Cr uint8",
    toChannels: (fields: Channels) => [...yCbCrToRgb(fields), FULL],
    fromChannels: (channels) => rgbToYCbCr(channels.map(highByte)),
  },
  NYCbCrA: {
    fields: "YCbCr; A uint8",
    toChannels: ([color, alpha]: [Channels, number]) => premultiply([...yCbCrToRgb(color), widen(alpha)]),
    fromChannels: (channels) => [
      rgbToYCbCr((channels[3] === 0 ? channels : unpremultiply(channels)).map(highByte)),
      highByte(channels[3]),
    ],
  },
  CMYK: {
    fields: "C, M, Y, K uint8",
    toChannels: (fields: Channels) => [...cmykToRgb(fields), FULL],
    fromChannels: (channels) => rgbToCmyk(channels.map(highByte)),
  },
};

const declarations = `package color

type Color interface{ RGBA() (r, g, b, a uint32) }
type Model interface{ Convert(c Color) Color }

type modelFunc struct{ f func(Color) Color }
func (m *modelFunc) Convert(c Color) Color
func ModelFunc(f func(Color) Color) Model

type Palette []Color
func (p Palette) Convert(c Color) Color
func (p Palette) Index(c Color) int

var Black, White Gray16
var Transparent, Opaque Alpha16

func CMYKToRGB(c, m, y, k uint8) (uint8, uint8, uint8)
func RGBToCMYK(r, g, b uint8) (uint8, uint8, uint8, uint8)
func RGBToYCbCr(r, g, b uint8) (uint8, uint8, uint8)
func YCbCrToRGB(y, cb, cr uint8) (uint8, uint8, uint8)
`;

function typeDeclarations([name, { fields }]: [string, ColorType]): string {
  return `type ${name} struct{ ${fields} }; func (c ${name}) RGBA() (r, g, b, a uint32); var ${name}Model Model\n`;
}

function channelsOf(host: Host, color: Boxed | null): Channels {
  return promisedMethod(host, color, "RGBA").invoke() as number[];
}

function convert(host: Host, color: Boxed | null, name: string): Boxed {
  const type = host.type(PATH, name);
  if (color?.type === type) return color;
  // A trip through RGB would lose bits.
  const gainsAlpha = name === "NYCbCrA" && color?.type === host.type(PATH, "YCbCr");
  return new Boxed(
    type,
    gainsAlpha ? [[...(color.value as number[])], 0xff] : COLOR_TYPES[name].fromChannels(channelsOf(host, color)),
  );
}

function nearestIndex(host: Host, palette: Slice | null, color: Boxed | null): number {
  const wanted = channelsOf(host, color);
  let [nearest, least] = [0, 2 ** 32 - 1];
  for (const [index, candidate] of elementsOf<Boxed | null>(palette).entries()) {
    host.spend(10);
    const gaps = channelsOf(host, candidate).map((channel, at) => channel - wanted[at]);
    const distance = gaps.reduce((sum, gap) => (sum + (Math.imul(gap, gap) >>> 2)) >>> 0, 0);
    if (distance < least) [nearest, least] = [index, distance];
    if (least === 0) break;
  }
  return nearest;
}

export const library: LibraryPackage = {
  declarations: declarations + Object.entries(COLOR_TYPES).map(typeDeclarations).join(""),
  missing: "",
  bind(host) {
    const model = (conversion: Closure | null): Boxed => boxedPointer(host.type(PATH, "modelFunc"), [conversion]);
    const bindings: Record<string, Binding> = {
      Black: () => [0],
      White: () => [FULL],
      Transparent: () => [0],
      Opaque: () => [FULL],
      ModelFunc: model,
      "modelFunc.Convert"([conversion]: [Closure | null], color: Value) {
        if (!conversion) throw nilDereference();
        return conversion.invoke([color]);
      },
      "Palette.Index": (palette: Slice | null, color: Boxed | null) => nearestIndex(host, palette, color),
      "Palette.Convert": (palette: Slice | null, color: Boxed | null) =>
        palette?.length ? palette.cells[palette.offset + nearestIndex(host, palette, color)] : null,
      RGBToYCbCr: (...rgb: number[]) => rgbToYCbCr(rgb),
      YCbCrToRGB: (...fields: number[]) => yCbCrToRgb(fields).map(highByte),
      RGBToCMYK: (...rgb: number[]) => rgbToCmyk(rgb),
      CMYKToRGB: (...fields: number[]) => cmykToRgb(fields).map(highByte),
    };
    for (const [name, { toChannels }] of Object.entries(COLOR_TYPES)) {
      bindings[`${name}.RGBA`] = toChannels;
      bindings[`${name}Model`] = () => model(new Closure(([color]) => convert(host, color as Boxed | null, name)));
    }
    return bindings;
  },
};
