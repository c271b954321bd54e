import { expect, it } from "vitest";
import { throttleOutput } from "../../src/engine/output-throttle.ts";

it("sends the first writes at once, and batches a flood without losing any of it", () => {
  const sent: string[] = [];
  let time = 0;
  const write = throttleOutput(
    (text) => sent.push(text),
    () => time,
  );
  const dot = new TextEncoder().encode(".");
  write(dot);
  expect(sent).toEqual(["."]);
  for (let count = 0; count < 10_000; count++) write(dot);
  time = 1000;
  write(dot);
  expect(sent.length).toBeLessThan(1000);
  expect(sent.join("")).toHaveLength(10_002);
});

it("joins a character that is written in two parts", () => {
  const sent: string[] = [];
  const write = throttleOutput((text) => sent.push(text));
  for (const byte of new TextEncoder().encode("π")) write(Uint8Array.of(byte));
  expect(sent.join("")).toBe("π");
});
