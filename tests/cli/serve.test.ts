import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { afterAll, expect, test } from "vitest";
import { invitation, roomHosts } from "../../src/cli/room.ts";

const COMMAND = "build/cli/main.js";
const servers = [];
afterAll(() => servers.forEach((server) => server.kill()));

async function serve(...words: string[]) {
  const server = spawn(process.execPath, [COMMAND, "serve", ...words, "--port", "0"]);
  servers.push(server);
  const printed = String(await once(server.stdout, "data"));
  return { printed, address: new URL(/http:\S+/.exec(printed)![0]) };
}

const { address } = await serve();
const get = (path: string, options = {}) => fetch(new URL(path, address), options);

test("serves the site on loopback, compressed and under its policy", async () => {
  expect(address.hostname).toBe("127.0.0.1");
  const response = await get("lessons/truncation/");
  expect(await response.text()).toContain("1002");
  expect(response.headers.get("content-encoding")).toBe("gzip");
  expect(response.headers.get("content-security-policy")).toMatch(/^default-src 'self'; script-src [^;]*sha256-/);
  expect(response.headers.get("content-security-policy")).not.toMatch(/'unsafe-eval'|https?:/);
});

test.each(["no-such-page/", "package.json", "..%2fpackage.json", "%E0%A4%A", "a%00b"])(
  "answers %s with the 404 page",
  async (path) => {
    const response = await get(path);
    expect([response.status, await response.text()]).toEqual([404, expect.stringContaining("Off by a Bit")]);
  },
);

test("adds a page's closing slash", async () => {
  expect((await get("lessons/truncation?a=1")).url).toBe(`${address}lessons/truncation/?a=1`);
});

test("takes no uploads", async () => {
  expect((await get("./", { method: "POST", body: "x" })).status).toBe(405);
});

test("gives 60 readers at once a whole lesson with its files", async () => {
  const lesson = await (await get("lessons/rounding/")).text();
  const files = [...new Set(lesson.match(/(?<=")\/[^"]*_astro\/[^"]+/g))];
  const read = () =>
    Promise.all(
      ["lessons/rounding/", ...files].map(async (path) => {
        const response = await get(path);
        return [response.status, (await response.arrayBuffer()).byteLength];
      }),
    );
  const alone = await read();
  expect(files.length).toBeGreaterThan(3);
  expect(alone.every(([status]) => status === 200)).toBe(true);
  expect(await Promise.all(Array.from({ length: 60 }, read))).toEqual(Array(60).fill(alone));
});

test("says when the port is busy", () => {
  const { status, stderr } = spawnSync(process.execPath, [COMMAND, "serve", "--port", address.port], {
    encoding: "utf8",
  });
  expect([status, stderr]).toEqual([64, expect.stringContaining("is in use")]);
});

test("--host alone invites the room", async () => {
  const room = await serve("--host");
  expect(room.printed).toMatch(/can open http:\S+ or scan this:\n[█▀▄ \n]{200}|on no network/);
  expect((await fetch(room.address)).status).toBe(200);
});

test("the invitation names the real network before a container's", () => {
  const adapter = (address, internal = false) => [{ address, family: "IPv4", internal }];
  const hosts = roomHosts({
    lo: adapter("127.0.0.1", true),
    docker0: adapter("172.17.0.1"),
    wlan0: adapter("192.168.1.7"),
  });
  expect(invitation(hosts, false)).toMatch(/^Others on this network can open 192\.168\.1\.7 [^]*try 172\.17\.0\.1$/);
});
