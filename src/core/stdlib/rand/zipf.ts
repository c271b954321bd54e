import { multiplyAdd } from "../../number/fused-multiply-add.ts";
import type { Integer } from "../../number/integer.ts";
import type { Binding, Host } from "../../run/library.ts";
import { floatToInteger } from "../../run/machine-conversions.ts";
import { nilDereference, textPanic } from "../../run/panics.ts";
import { Closure } from "../../run/values.ts";
import { exp } from "../math/exp.ts";
import { log } from "../math/log.ts";
import { streamOf, type Rand } from "./draws.ts";
import type { Stream } from "./stream.ts";

export const zipfDeclarations: string = `
type Zipf struct{ sample opaque }
func NewZipf(r *Rand, s float64, v float64, imax uint64) *Zipf
func (z *Zipf) Uint64() uint64
`;

/**
 * Hörmann and Derflinger's rejection-inversion (1996), for weights (offset + k)^-exponent with k from 0 to `most`.
 * The order of operations decides the last bits, and so the sequence.
 */
function zipfSampler(host: Host, exponent: number, offset: number, most: number, uniform: () => number): () => Integer {
  const { target } = host;
  const power = (base: number, to: number): number => exp(to * log(base, target), target);
  const raised = 1 - exponent;
  const weight = (k: number): number => power(offset + k, -exponent);
  const integral = (x: number): number => power(offset + x, raised) * (1 / raised);
  const inverseIntegral = (area: number): number => power(raised * area, 1 / raised) - offset;

  const start = integral(most + 0.5);
  const span = integral(0.5) - weight(0) - start;
  const squeeze = 1 - inverseIntegral(integral(1.5) - weight(1));
  return () => {
    for (;;) {
      host.spend(50);
      const area = multiplyAdd(uniform(), span, start, target);
      const x = inverseIntegral(area);
      const k = Math.floor(x + 0.5);
      if (k - x <= squeeze || area >= integral(k + 0.5) - weight(k)) {
        return floatToInteger(k, { bits: 64, signed: false }, target);
      }
    }
  };
}

export function bindZipf(host: Host, float64: (stream: Stream) => number): Record<string, Binding> {
  return {
    NewZipf(rand: Rand | null, exponent: number, offset: number, most: Integer) {
      if (exponent <= 1 || offset < 1) return null;
      const sample = zipfSampler(host, exponent, offset, Number(most), () => float64(streamOf(rand)));
      return [new Closure(sample, [rand])];
    },
    "Zipf.Uint64"(zipf: [sample: Closure | null] | null) {
      if (!zipf) throw textPanic("rand: nil Zipf");
      if (!zipf[0]) throw nilDereference();
      return zipf[0].invoke([]);
    },
  };
}
