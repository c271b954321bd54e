import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Assignment } from "../../../learning/classroom/assignment.ts";
import { type Edition, findEdition, writeGradingFile } from "../../../learning/classroom/editions.ts";
import { fileName, saveFile } from "../../sharing/save-file.ts";
import { Notice } from "../Notice.tsx";
import { useLibrary } from "../use-library.ts";

const VARIANT_COUNTS = [1, 5, 10, 20];
const SITE_CHANGED = "The site has changed since this page was opened. Reload it.";

async function loadExporters(): Promise<typeof import("./exporters.tsx")> {
  return import("./exporters.tsx").catch(() => {
    throw new Error("The exporter could not be loaded. Check your connection, then reload the page.");
  });
}

export function Exports({ assignment }: { readonly assignment: Assignment }): JSX.Element {
  const { library, isKept, problem, retry } = useLibrary(assignment);
  const [variants, setVariants] = useState(5);
  const [progress, setProgress] = useState("");
  const [failure, setFailure] = useState<string>();
  const isDisabled = !library || progress !== "";

  function button(label: string, write: (editions: Edition[]) => Promise<void> | void): JSX.Element {
    async function onClick(): Promise<void> {
      if (isDisabled) return;
      setFailure(undefined);
      setProgress("Preparing the file…");
      try {
        const editions = assignment.items.flatMap((item) => findEdition(library, item) ?? []);
        if (editions.length < assignment.items.length) throw new Error(SITE_CHANGED);
        await write(editions);
      } catch (error) {
        setFailure((error as Error).message);
      }
      setProgress("");
    }
    return (
      <button type="button" class="button" aria-disabled={isDisabled} onClick={onClick}>
        {label}
      </button>
    );
  }

  return (
    <section class="class-card">
      <h2>Files</h2>
      {problem && <Notice onRetry={retry}>{problem}</Notice>}
      <div class="class-row">
        {button("Save the grading file", (editions) =>
          saveFile(
            fileName(`${assignment.title} grading`, "json"),
            writeGradingFile(editions, assignment),
            "application/json",
          ),
        )}
      </div>
      <p class="class-quiet">
        The exercises as they are today, so that grades stay the same if the site edits them.{" "}
        {isKept === false
          ? "This browser’s storage is blocked or full, so it could not keep a copy for you."
          : "This browser keeps a copy; the file is for grading on another."}
      </p>
      <div class="class-row">
        {button("Export SCORM 1.2", async (editions) => (await loadExporters()).saveScorm(assignment, editions))}
      </div>
      <p class="class-quiet">A zip for any LMS. It grades everything there, code included, and reports the score.</p>
      <div class="class-row">
        {button("Export GIFT", async (editions) =>
          (await loadExporters()).saveGift(assignment, editions, variants, setProgress),
        )}
        <label class="class-field">
          <span class="visually-hidden">Variants of each exercise</span>
          <select value={variants} onChange={({ currentTarget }) => setVariants(Number(currentTarget.value))}>
            {VARIANT_COUNTS.map((count) => (
              <option value={count}>{count === 1 ? "1 variant each" : `up to ${count} variants each`}</option>
            ))}
          </select>
        </label>
      </div>
      <p class="class-quiet">For Moodle’s question bank. Moodle cannot run Go, so code exercises become essays.</p>
      <p role="status">{progress}</p>
      {failure && <Notice>{failure}</Notice>}
    </section>
  );
}
