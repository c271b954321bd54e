import { execSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join, resolve } from "node:path";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";

const folder = mkdtempSync(join(tmpdir(), "off-by-a-bit-"));
// The Node that started npm, which can be as old as 20, and not the newer one that the scripts run on.
const usersNode = process.env.npm_node_execpath ?? process.execPath;
const env = { ...process.env, PATH: `${dirname(usersNode)}${delimiter}${process.env.PATH}` };
const run = (command: string, input?: string) =>
  execSync(command, { cwd: folder, env, input, encoding: "utf8", stdio: "pipe" });

beforeAll(() => {
  // The site is built already.
  execSync(`npm pack --ignore-scripts --pack-destination "${folder}"`, { stdio: "pipe" });
  const [tarball] = readdirSync(folder);
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  run(`npm install --offline --no-audit ./${tarball}`);
}, 120_000);
afterAll(() => rmSync(folder, { recursive: true }));

test("the package installs alone, and its command runs and explains", () => {
  expect(readdirSync(join(folder, "node_modules")).filter((name) => !name.startsWith("."))).toEqual(["off-by-a-bit"]);
  expect(run("npx off-by-a-bit --version")).toMatch(/^\D*\d+\.\d+\.\d+\n$/);
  const program = "price := 19.99\nfmt.Println(int(price * 100))";
  expect(run("npx off-by-a-bit run -", program)).toBe("1998\n");
  expect(JSON.parse(run("npx off-by-a-bit explain - --json", program)).findings[0].lesson).toBe("truncation");
});

test("the installed command serves the site", async () => {
  const command = join(folder, "node_modules/off-by-a-bit/build/cli/main.js");
  const server = spawn(usersNode, [command, "serve", "--port", "0"]);
  onTestFinished(() => void server.kill());
  const [address] = /http:\S+/.exec(String(await once(server.stdout, "data")))!;
  expect(await (await fetch(`${address}lessons/truncation/`)).text()).toContain("1002");
});

test("off-by-a-bit/core is the evaluator, with its types", () => {
  const program = `import { runProgram } from "off-by-a-bit/core";
    const { stdout } = await runProgram("fmt.Println(strconv.IntSize)", { target: "arm" });
    // @ts-expect-error There is no such target.
    void (() => runProgram("", { target: "z80" }));
    console.log(stdout.trim());`;
  writeFileSync(join(folder, "use.ts"), program);
  run(`"${resolve("node_modules/.bin/tsc")}" --strict --module nodenext --target es2023 use.ts`);
  expect(run("node use.js")).toBe("32\n");
});
