import { type Integer, toInteger } from "../../number/integer.ts";
import type { LibraryPackage } from "../../run/library.ts";
import { Boxed, Pointer } from "../../run/values.ts";
import { methodBindings, methodDeclarations, type RunningSum } from "./running-sum.ts";

/** FNV-1 multiplies and then mixes a byte in; FNV-1a mixes first. */
function variants(bits: 32 | 64, start: Integer, prime: bigint): RunningSum[] {
  return ["", "a"].map((suffix) => ({
    typeName: `sum${bits}${suffix}`,
    bits,
    start,
    update([before], bytes) {
      let sum = BigInt(before as Integer);
      for (const byte of bytes) {
        sum = BigInt.asUintN(bits, suffix ? (sum ^ BigInt(byte)) * prime : (sum * prime) ^ BigInt(byte));
      }
      return toInteger(sum);
    },
  }));
}

const SUMS = [...variants(32, 0x811c9dc5, 0x01000193n), ...variants(64, 0xcbf29ce484222325n, 0x100000001b3n)];

function constructorName({ typeName }: RunningSum): string {
  return typeName.replace("sum", "New");
}

function declarationsOf(sum: RunningSum): string {
  return `type ${sum.typeName} uint${sum.bits}
func ${constructorName(sum)}() hash.Hash${sum.bits}
${methodDeclarations(sum)}`;
}

export const library: LibraryPackage = {
  declarations: `package fnv\nimport "hash"\n${SUMS.map(declarationsOf).join("")}`,
  missing: "New128 New128a",
  bind: (host) =>
    Object.fromEntries(
      SUMS.flatMap((sum) => {
        const type = { kind: "pointer", element: host.type("hash/fnv", sum.typeName) } as const;
        const create = (): Boxed => new Boxed(type, new Pointer([sum.start], 0));
        return Object.entries({ ...methodBindings(host, sum), [constructorName(sum)]: create });
      }),
    ),
};
