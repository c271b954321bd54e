import { expect, test } from "vitest";
import { outputOf, runSource } from "../../support/programs.ts";

test("the clock starts at a fixed moment, and says so", async () => {
  const { stdout, notes } = await runSource("fmt.Println(time.Now())");
  expect(stdout).toBe("2009-11-10 23:00:00 +0000 UTC m=+0.000000001\n");
  expect(notes.map(({ message }) => message)).toContainEqual(expect.stringContaining("only time.Sleep moves it"));
});

test("only Sleep moves the clock, and takes no time to do so", async () => {
  const source = `start := time.Now()
fmt.Println(time.Since(start))
time.Sleep(36 * time.Hour)
time.Sleep(-time.Hour)
fmt.Println(time.Since(start), time.Now().Weekday())`;
  expect(await outputOf(source)).toBe("0s\n36h0m0s Thursday\n");
});

test("a program may assign to time.Local", async () => {
  const source = `time.Local = time.FixedZone("CET", 3600)\nfmt.Println(time.Unix(0, 0))`;
  expect(await outputOf(source)).toBe("1970-01-01 01:00:00 +0100 CET\n");
});

test.each([
  ['fmt.Println(time.LoadLocation("Europe/Oslo"))', "time zone database"],
  ["time.NewTicker(time.Second)", "time.NewTicker"],
  ["fmt.Println(time.Now().MarshalBinary())", "MarshalBinary"],
])("%s is not supported", async (source, feature) => {
  const { outcome } = await runSource(source);
  expect(outcome).toMatchObject({ kind: "unsupported", at: { message: expect.stringContaining(feature) } });
});
