import { describe, expect, test } from "vitest";
import type { Target } from "../../src/core/index.ts";
import { outputOf } from "../support/programs.ts";

/** By slug: what lessons and their teacher's notes state in words rather than through <Value>, each as a Go condition. */
export type Claims = Record<string, [claim: string, condition: string][]>;

export function testClaims(claims: Claims, declarations: string, target?: Target) {
  describe.each(Object.entries(claims))("%s", (_, ofLesson) => {
    test.each(ofLesson)("%s", async (_, condition) => {
      expect(await outputOf(`${declarations}\nfmt.Println(${condition})`, target)).toBe("true\n");
    });
  });
}
