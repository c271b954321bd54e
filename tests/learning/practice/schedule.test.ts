import { describe, expect, it } from "vitest";
import { makeQuestion } from "../../../src/learning/exercises/make-question.ts";
import { differentVariant } from "../../../src/learning/practice/different-variant.ts";
import { type Candidate, NEW_SCHEDULE, nextTurn } from "../../../src/learning/practice/schedule.ts";
import { selectionSlot, sittingSlot } from "../../../src/learning/practice/sitting.ts";
import { fingerprintOf } from "../../../src/learning/progress/attempt.ts";
import { seededDice } from "../../../src/learning/seeded.ts";
import { sample } from "../exercises/samples.ts";
import { browser } from "../progress/storage.ts";

const poolOf = (size: number): Candidate[] =>
  Array.from({ length: size }, (_, at) => ({ id: `${at}`, slug: `${at % 4}`, kind: at % 3 ? "predict" : "bits" }));

/** The ids asked of a reader who misses the turns `misses`, and had missed `before` in lessons. */
function sit(size: number, turns: number, misses: number[] = [], before: string[] = []) {
  const dice = seededDice("practice");
  const missedAt = new Map(before.map((id) => [id, -1]));
  const recordOf = (id: string) => ({ isMissed: missedAt.has(id), triedAt: missedAt.get(id) ?? 0 });
  let schedule = NEW_SCHEDULE;
  return Array.from({ length: turns }, (_, at) => {
    const turn = nextTurn(poolOf(size), schedule, recordOf, () => Number(dice(1000n)) / 1000);
    schedule = turn.schedule;
    if (misses.includes(at)) missedAt.set(turn.exercise.id, at);
    else missedAt.delete(turn.exercise.id);
    return turn.exercise.id;
  });
}

describe("practice", () => {
  it("gives every exercise its turn before any repeats, and goes on", () => {
    const asked = sit(20, 40);
    expect([new Set(asked.slice(0, 20)).size, new Set(asked.slice(20)).size]).toEqual([20, 20]);
  });

  it("brings a miss back after three others, until it is answered rightly", () => {
    const asked = sit(20, 16, [1, 5]);
    expect(asked.flatMap((id, at) => (id === asked[1] ? at : []))).toEqual([1, 5, 9]);
  });

  it("mixes misses from lessons with fresh questions", () => {
    const asked = sit(40, 5, [], ["7", "8", "9"]);
    expect([asked[0], asked[2], asked[4]]).toEqual(["7", "8", "9"]);
  });

  it("leaves a skipped miss until its turn", () => {
    const schedule = { ...NEW_SCHEDULE, asked: ["0"], skipped: ["0"] };
    const recordOf = (id: string) => ({ isMissed: id === "0", triedAt: 0 });
    expect(nextTurn(poolOf(5), schedule, recordOf, () => 0).exercise.id).toBe("1");
  });

  it("serves the smallest pools without asking twice running where it can help it", () => {
    expect(sit(1, 3, [0])).toEqual(["0", "0", "0"]);
    expect(sit(2, 6, [0, 2]).join("")).toMatch(/^(010101|101010)$/);
  });

  it("opens a choice of chapters and a sitting as version 1 stored them", () => {
    const { shelf } = browser({
      "off-by-a-bit:practice": '{"version":1,"leftOut":["floats"],"includesCode":false}',
      "off-by-a-bit:sitting":
        '{"version":1,"schedule":{"recent":["a"],"asked":["a"],"skipped":[],"isReturn":false},"number":1,"tried":0,"rightFirstTime":0,"current":{"id":"a","attempt":{"seed":9,"fingerprint":"x","hintsShown":0,"isChecked":false}}}',
    });
    expect([shelf.read(selectionSlot)?.leftOut, shelf.read(sittingSlot)?.current?.attempt.seed]).toEqual([
      ["floats"],
      9,
    ]);
  });
});

describe("another variant", () => {
  it("never repeats the last, even with two to choose from and shuffled options", async () => {
    const make = (seed: number) => makeQuestion({ ...sample("compiles"), vary: { n: ["127", "128"] } }, seed);
    let question = await make(0);
    const seen: string[] = [];
    for (let turn = 0; turn < 5; turn++) {
      const { key, seed } = question;
      seen.push(fingerprintOf(question));
      question = await differentVariant(make, seed + 1, seen);
      expect(question.key).not.toBe(key);
    }
  });

  it("gives up on an exercise whose variants are all the same", async () => {
    const only = await makeQuestion(sample("grams"), 0);
    expect(await differentVariant(async () => only, 1, [fingerprintOf(only)])).toBe(only);
  });
});
