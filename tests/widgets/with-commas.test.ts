import fc from "fast-check";
import { expect, test } from "vitest";
import { withCommas } from "../../src/widgets/with-commas.ts";

test("groups a count's digits as US English does", () => {
  fc.assert(
    fc.property(fc.oneof(fc.nat(2000), fc.maxSafeNat()), (count) => {
      expect(withCommas(count)).toBe(count.toLocaleString("en-US"));
    }),
    { seed: 1 },
  );
});
