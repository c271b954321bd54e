interface Chunk {
  readonly name: string;
  readonly test: (path: string) => boolean;
}

/** The pattern sees paths with forward slashes, on Windows too. */
function chunk(name: string, modules: RegExp): Chunk {
  return { name, test: (path) => modules.test(path.replaceAll("\\", "/")) };
}

/**
 * Modules that pages need together. As a chunk each, they compress worse and cost a request each.
 * A chunk takes its modules' imports with it, so what several share is claimed first.
 */
export const pageChunks: Chunk[] = [
  chunk("preact", /\/preact\/(?:dist|hooks|jsx-runtime)\/|vite\/preload-helper/),
  chunk("progress", /\/progress\/(?:shelf|shape|attempt|records|place|browser-shelf|ticks|follow-reader)\.ts$/),
  chunk(
    "widget-parts",
    /\/(?:bits\/(?:BitRow|DecimalDigits|NumberLine|superscripts)|editor\/Editor|embed\/EmbedButton|engine\/client|core\/target)\.tsx?$/,
  ),
  chunk("exercise-card", /\/widgets\/exercises\/Exercise\.tsx$/),
  chunk("stepper-parts", /\/widgets\/(?:stepper\/Stepper|predict\/Prediction)\.tsx$/),
  chunk("figure-parts", /\/figures\/parts\/(?:Figure|Choices|Presets|Slider|TextField|options|use-model)\.tsx?$/),
];

/** Left alone, each of these is split by what else shares it, and its pieces are fetched one after another. */
export const workerChunks: Chunk[] = [
  chunk("core", /\/engine\/jobs\.ts$/),
  chunk("tracing", /\/engine\/traced-jobs\.ts$/),
];
