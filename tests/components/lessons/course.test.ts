import { expect, test, vi } from "vitest";
import { loadExample } from "../../../src/components/lessons/course.ts";

vi.mock("astro:content", () => ({
  getCollection: () => [{ id: "floats/fused-multiply-add", data: { order: 1, shortTitle: "Fusing" } }],
}));

test("an example is read from its lesson's folder, and a missing one is named", async () => {
  await expect(loadExample("fused-multiply-add", "tie.go")).resolves.toBeDefined();
  await expect(loadExample("fused-multiply-add", "half.go")).rejects.toThrow(
    "content/lessons/floats/fused-multiply-add/half.go: the file does not exist",
  );
});
