import { describe, expect, it } from "vitest";
import { makeQuestion } from "../../../src/learning/exercises/make-question.ts";
import { freshAttempt, resumeAttempt } from "../../../src/learning/progress/attempt.ts";
import { placeSlot } from "../../../src/learning/progress/place.ts";
import { readRecord, saveAttempt, saveBeside, saveResult } from "../../../src/learning/progress/records.ts";
import { createShelf, NO_STORAGE } from "../../../src/learning/progress/shelf.ts";
import { resetProgress } from "../../../src/learning/progress/transfer.ts";
import { wayOn } from "../../../src/learning/progress/way-on.ts";
import { sample } from "../exercises/samples.ts";
import { attempt, browser } from "./storage.ts";

const KEY = "off-by-a-bit:exercise:a";
const RIGHT = { isRight: true, isFirstTry: true };
const MISS = { isRight: false, isFirstTry: true };

describe("an exercise's record", () => {
  it("opens as version 1 stored it", () => {
    const { shelf } = browser({
      [KEY]:
        '{"version":1,"isSolved":true,"isMissed":true,"triedAt":5,"savedAt":6,"earlier":["3"],"attempt":{"seed":2,"fingerprint":"x","hintsShown":1,"isChecked":true,"answer":"4","firstTry":"missed"}}',
    });
    expect(readRecord(shelf, "a")).toMatchObject({ isSolved: true, earlier: ["3"], attempt: { seed: 2, answer: "4" } });
  });

  it("stays missed after a right retry, until a first try is right", () => {
    const { shelf } = browser();
    saveResult(shelf, "a", MISS);
    saveResult(shelf, "a", { isRight: true, isFirstTry: false });
    expect(readRecord(shelf, "a")).toMatchObject({ isSolved: true, isMissed: true });
    saveResult(shelf, "a", RIGHT);
    expect(readRecord(shelf, "a").isMissed).toBe(false);
    saveResult(shelf, "a", MISS);
    expect(readRecord(shelf, "a")).toMatchObject({ isSolved: true, isMissed: true });
  });

  it("keeps another tab's answer and tick, but not each keystroke", () => {
    const { shelf, otherTab } = browser();
    saveAttempt(shelf, "a", attempt("m"), undefined);
    saveAttempt(shelf, "a", attempt("mi"), "m");
    saveAttempt(otherTab, "a", attempt("theirs"), "mi");
    saveResult(otherTab, "a", RIGHT);
    saveAttempt(shelf, "a", attempt("mine"), "mi");
    expect(readRecord(shelf, "a")).toMatchObject({ isSolved: true, attempt: { answer: "mine" }, earlier: ["theirs"] });
  });

  it("keeps code from practice beside the lesson's", () => {
    const { shelf } = browser();
    saveAttempt(shelf, "a", attempt("lesson"), undefined);
    saveBeside(shelf, "a", "p", undefined);
    saveBeside(shelf, "a", "practice", "p");
    expect(readRecord(shelf, "a")).toMatchObject({ attempt: { answer: "lesson" }, earlier: ["practice"] });
  });

  it("carries only the answer over to an exercise that has been edited", async () => {
    const question = await makeQuestion(sample("grams"), 0);
    const saved = { ...freshAttempt(question), answer: "7", isChecked: true, hintsShown: 1 };
    expect(resumeAttempt({ ...question, hints: ["Reworded"] }, saved)).toBe(saved);
    expect(resumeAttempt({ ...question, key: "7" }, saved)).toMatchObject({ answer: "7", isChecked: false });
  });
});

describe("storage faults", () => {
  const whole = '"isSolved":true,"isMissed":false,"triedAt":0,"savedAt":0';
  const unreadable = ["", "null", "[]", '{"version":1,"isSol', `{"version":1,${whole},"earlier":[1]}`];
  it.each([...unreadable, `{"version":2,${whole},"earlier":[]}`])("neither a reset nor a write erases %j", (text) => {
    const { shelf, items } = browser({ [KEY]: text });
    expect(readRecord(shelf, "a").isSolved).toBe(false);
    resetProgress(shelf);
    saveResult(shelf, "a", RIGHT);
    expect(readRecord(shelf, "a").isSolved).toBe(true);
    resetProgress(shelf);
    expect([...items.values()]).toEqual([text]);
  });

  it("leaves damaged data in place while there is no room for its copy", () => {
    const damaged = "x".repeat(500);
    const { shelf, items, room } = browser({ [KEY]: damaged });
    room.characters = 510;
    saveResult(shelf, "a", RIGHT);
    expect([...items]).toEqual([[KEY, damaged]]);
    expect(readRecord(shelf, "a").isSolved).toBe(true);
  });

  it("saves what was waiting once there is room again", () => {
    const { shelf, otherTab, room } = browser();
    room.characters = 0;
    saveResult(shelf, "a", RIGHT);
    expect(shelf.fault()).toBe("full");
    room.characters = Infinity;
    saveResult(shelf, "b", RIGHT);
    expect(shelf.fault()).toBeUndefined();
    expect(readRecord(otherTab, "a").isSolved).toBe(true);
  });

  it("does not let what was waiting overwrite another tab's later work", () => {
    const { shelf, otherTab, room } = browser();
    room.characters = 0;
    saveAttempt(shelf, "a", attempt("mine"), undefined);
    room.characters = Infinity;
    saveAttempt(otherTab, "a", attempt("theirs"), undefined);
    saveResult(shelf, "b", RIGHT);
    expect(readRecord(otherTab, "a").attempt?.answer).toBe("theirs");
  });

  it("remembers within the page when storage is blocked", () => {
    const shelf = createShelf(NO_STORAGE);
    saveResult(shelf, "a", RIGHT);
    expect([shelf.fault(), readRecord(shelf, "a").isSolved]).toEqual(["blocked", true]);
  });
});

it("leads to the first lesson, back to the reader's place, and on past finished lessons", () => {
  const lessons = ["a", "b", "c"].map((slug) => ({ slug, exerciseIds: [slug] }));
  const { shelf } = browser({ "off-by-a-bit:place": '{"version":1,"slug":"removed","anchor":"","at":1}' });
  expect(wayOn(shelf, lessons)).toEqual({ kind: "start", lesson: lessons[0] });
  shelf.write(placeSlot, { slug: "b", anchor: "why", at: 2 });
  expect(wayOn(shelf, lessons)).toEqual({ kind: "continue", lesson: lessons[1], anchor: "why" });
  saveResult(shelf, "b", RIGHT);
  expect(wayOn(shelf, lessons)).toEqual({ kind: "next", lesson: lessons[2] });
  saveResult(shelf, "c", RIGHT);
  expect(wayOn(shelf, lessons)).toEqual({ kind: "next", lesson: lessons[0] });
  saveResult(shelf, "a", RIGHT);
  expect(wayOn(shelf, lessons)).toEqual({ kind: "finished" });
});
