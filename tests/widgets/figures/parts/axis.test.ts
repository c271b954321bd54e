import { expect, test } from "vitest";
import { scaleOf } from "../../../../src/widgets/figures/parts/axis.ts";

test.each([
  ["ends on round numbers", {}, [3, 97], "0 20 40 60 80 100"],
  ["labels tenths without their binary error", {}, [0, 0.45], "0 0.1 0.2 0.3 0.4 0.5"],
  ["keeps the ends that it is given", { min: -7, max: 12 }, [100], "−5 0 5 10"],
  ["writes tiny values with an exponent", {}, [0, 3e-15], "0 1e-15 2e-15 3e-15"],
  ["makes room around a single value", { min: 0 }, [0, 0], "0 0.2 0.4 0.6 0.8 1"],
  ["ignores values that are not finite", {}, [0, Infinity, NaN, 4], "0 1 2 3 4"],
  ["steps by powers of ten", { log: true }, [0, 2, 900], "1 10 100 1000"],
])("an axis %s", (_, axis, values, labels) => {
  const { ticks } = scaleOf({ label: "", ...axis }, values);
  expect(ticks.map(({ text }) => text).join(" ")).toBe(labels);
});

test("an axis places values by difference, or by ratio if it is logarithmic", () => {
  expect(scaleOf({ label: "", min: -10, max: 30 }, []).percent(0)).toBe(25);
  expect(scaleOf({ label: "", min: 1, max: 100, log: true }, []).percent(10)).toBe(50);
});
