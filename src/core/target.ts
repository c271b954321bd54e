export const targets = ["amd64", "arm64", "arm"] as const;

/** A value of GOARCH. amd64 is GOAMD64=v1 on a processor with FMA; arm is GOARM=7. */
export type Target = (typeof targets)[number];

/** The width of `int`, `uint`, `uintptr` and pointers. */
export function wordBits(target: Target): 32 | 64 {
  return target === "arm" ? 32 : 64;
}
