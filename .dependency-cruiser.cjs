/** Each stage of the core may import only those before it. */
const STAGES = ["number", "syntax", "check", "run", "stdlib", "(?:explain|figures|findings|inspect)"];

module.exports = {
  forbidden: [
    ...STAGES.slice(0, -1).map((stage, at) => ({
      name: `${stage}-imports-only-earlier-stages`,
      severity: "error",
      from: { path: `^src/core/${stage}/` },
      to: { path: `^src/core/(?:${STAGES.slice(at + 1).join("|")})/` },
    })),
    {
      name: "core-stands-alone",
      severity: "error",
      from: { path: "^src/core/" },
      to: { pathNot: "^src/core/" },
    },
    {
      name: "core-has-one-door",
      severity: "error",
      from: { pathNot: "^src/core/" },
      to: { path: "^src/core/", pathNot: "^src/core/index\\.ts$" },
    },
    {
      name: "engine-and-command-draw-nothing",
      severity: "error",
      from: { path: "^src/(?:engine|cli)/" },
      to: { path: "^src/(?:widgets|components|layouts|pages)/" },
    },
  ],
  options: { doNotFollow: { path: "node_modules" }, tsPreCompilationDeps: true },
};
