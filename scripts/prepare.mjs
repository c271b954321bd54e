// npm runs this to pack the package or install it from git, and also after `npm ci` in a clone, which needs no build.
// It is JavaScript because it may run before the newer Node is installed.
import { spawnSync } from "node:child_process";
import { realpathSync } from "node:fs";
import { relative } from "node:path";

const { INIT_CWD = ".", npm_command: command = "", npm_config_ignore_scripts: ignoresScripts } = process.env;
const isCalledFromInside = !relative(realpathSync("."), realpathSync(INIT_CWD)).startsWith("..");

if (ignoresScripts !== "true" && (!isCalledFromInside || ["pack", "publish"].includes(command))) {
  // These would turn the build's own `npm ci` into something else.
  const env = { ...process.env, npm_config_global: "false", npm_config_dry_run: "false", npm_config_json: "false" };
  // Standard output belongs to `npm pack`, which prints the tarball's name there.
  process.exitCode = spawnSync("npm run build", { shell: true, env, stdio: ["ignore", 2, 2] }).status ?? 1;
}
