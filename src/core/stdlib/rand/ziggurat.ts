import { fusedMultiplyAdd, multiplyAdd } from "../../number/fused-multiply-add.ts";
import type { Target } from "../../target.ts";
import { exp } from "../math/exp.ts";
import { log } from "../math/log.ts";
import type { Stream } from "./stream.ts";

// Marsaglia and Tsang, "The Ziggurat Method for Generating Random Variables" (2000).

/** How a version of the package turns a stream into what the method needs. */
export interface Uniforms {
  /** Draws 32 bits for the position in a layer. */
  readonly position: (source: Stream) => number;
  /** The low bits of the result choose the layer for the position just drawn. */
  readonly layer: (source: Stream, position: number) => number;
  readonly float64: (source: Stream) => number;
}

interface Layers {
  /** A position below this is under the curve whatever its height. */
  readonly safeBelow: Uint32Array;
  readonly scales: Float32Array;
  readonly heights: Float32Array;
}

interface Curve {
  readonly layerCount: number;
  readonly layerArea: number;
  readonly tailStart: number;
  readonly positions: number;
  readonly density: (x: number) => number;
  readonly inverse: (height: number) => number;
}

function stackLayers({ layerCount, layerArea, tailStart, positions, density, inverse }: Curve): Layers {
  const edges = new Float64Array(layerCount);
  edges[layerCount - 1] = tailStart;
  for (let at = layerCount - 1; at > 1; at--) edges[at - 1] = inverse(layerArea / edges[at] + density(edges[at]));
  // Layer 0 is the base: a rectangle as large as the others, whose overhang stands for the tail.
  const widths = edges.with(0, layerArea / density(tailStart));
  return {
    safeBelow: Uint32Array.from(widths, (width, at) => ((at === 0 ? tailStart : edges[at - 1]) / width) * positions),
    scales: Float32Array.from(widths, (width) => width / positions),
    heights: Float32Array.from(edges, density),
  };
}

const NORMAL_TAIL = 3.442619855899;
/** Go's folded constant 1/3.442619855899. */
const NORMAL_TAIL_RECIPROCAL = 1e12 / 3442619855899;
/** Go samples the tail from a slightly different start than its table was built with. */
const EXPONENTIAL_TAIL = 7.69711747013105;

// Go's tables are the same on every target. The core's own exp and log make them the same in every browser too.
let normalLayers: Layers | undefined;
let exponentialLayers: Layers | undefined;

function isUnderCurve({ heights }: Layers, layer: number, share: number, density: number, target: Target): boolean {
  const [floor, rise] = [heights[layer], Math.fround(heights[layer - 1] - heights[layer])];
  const height =
    target === "arm64"
      ? fusedMultiplyAdd(Math.fround(share), rise, floor, 32)
      : Math.fround(floor + Math.fround(Math.fround(share) * rise));
  return height < Math.fround(density);
}

function normalTail(uniform: () => number, target: Target): number {
  for (;;) {
    const exponential = -log(uniform(), target);
    const excess = exponential * NORMAL_TAIL_RECIPROCAL;
    if (-2 * log(uniform(), target) >= excess * excess) {
      return multiplyAdd(exponential, NORMAL_TAIL_RECIPROCAL, NORMAL_TAIL, target);
    }
  }
}

export function sampleNormal(source: Stream, draw: Uniforms, target: Target): number {
  normalLayers ??= stackLayers({
    layerCount: 128,
    layerArea: 9.91256303526217e-3,
    tailStart: NORMAL_TAIL,
    positions: 2 ** 31,
    density: (x) => exp(-0.5 * x * x, "arm"),
    inverse: (height) => Math.sqrt(-2 * log(height, "arm")),
  });
  for (;;) {
    const position = draw.position(source) | 0;
    const layer = draw.layer(source, position) & 127;
    const x = position * normalLayers.scales[layer];
    if (Math.abs(position) < normalLayers.safeBelow[layer]) return x;
    if (layer === 0) return Math.sign(position) * normalTail(() => draw.float64(source), target);
    if (isUnderCurve(normalLayers, layer, draw.float64(source), exp(-0.5 * x * x, target), target)) return x;
  }
}

export function sampleExponential(source: Stream, draw: Uniforms, target: Target): number {
  exponentialLayers ??= stackLayers({
    layerCount: 256,
    layerArea: 3.949659822581572e-3,
    tailStart: 7.697117470131487,
    positions: 2 ** 32,
    density: (x) => exp(-x, "arm"),
    inverse: (height) => -log(height, "arm"),
  });
  for (;;) {
    const position = draw.position(source);
    const layer = draw.layer(source, position) & 255;
    const x = position * exponentialLayers.scales[layer];
    if (position < exponentialLayers.safeBelow[layer]) return x;
    if (layer === 0) return EXPONENTIAL_TAIL - log(draw.float64(source), target);
    if (isUnderCurve(exponentialLayers, layer, draw.float64(source), exp(-x, target), target)) return x;
  }
}
