/** Each stage of the core may import only those before it. */
const STAGES = ["number", "syntax", "check", "run", "stdlib", "(?:explain|figures|findings|inspect)"];

/** What each folder of src may import besides itself and libraries. The Astro folders may import any of them. */
const LAYERS = {
  packing: [],
  offline: [],
  learning: ["core", "packing"],
  engine: ["core", "learning"],
  cli: ["core"],
  widgets: ["core", "packing", "learning", "engine", "offline", "styles", "site-path"],
};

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
    ...Object.entries(LAYERS).map(([layer, below]) => ({
      name: `${layer}-imports-only-its-lower-layers`,
      severity: "error",
      from: { path: `^src/${layer}/` },
      to: { pathNot: ["node_modules/", `^src/(?:${[layer, ...below].join("|")})[/.]`], dependencyTypesNot: ["core"] },
    })),
    {
      name: "only-the-command-and-the-build-use-node",
      severity: "error",
      from: { path: "^src/(?:packing|learning|engine|offline|widgets)/" },
      to: { dependencyTypes: ["core"] },
    },
    {
      name: "only-widgets-and-pages-draw",
      severity: "error",
      from: { path: "^src/(?:packing|learning|engine|cli)/" },
      to: { path: "node_modules/(?:preact|@codemirror)/" },
    },
  ],
  options: { doNotFollow: { path: "node_modules" }, tsPreCompilationDeps: true },
};
