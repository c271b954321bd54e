import { render } from "preact";
import { withExaminer } from "../../../engine/examiner.ts";
import type { Assignment } from "../../../learning/classroom/assignment.ts";
import type { Edition } from "../../../learning/classroom/editions.ts";
import { writeGift } from "../../../learning/classroom/gift.ts";
import { writeScormPackage } from "../../../learning/classroom/scorm/package.ts";
import { distinctVariants } from "../../../learning/classroom/variants.ts";
import type { Question } from "../../../learning/exercises/question.ts";
import { sitePath } from "../../../site-path.ts";
import { Prose } from "../../exercises/Prose.tsx";
import { fileName, saveFile } from "../../sharing/save-file.ts";

function proseHtml(text: string): string {
  const holder = document.createElement("div");
  render(<Prose text={text} />, holder);
  for (const element of holder.querySelectorAll("[class]")) element.removeAttribute("class");
  return holder.innerHTML;
}

export async function saveGift(
  { title }: Assignment,
  editions: readonly Edition[],
  variants: number,
  onProgress: (words: string) => void,
): Promise<void> {
  const questions: Question[][] = [];
  await withExaminer(async (examiner) => {
    for (const { exercise } of editions) {
      onProgress(`Working out exercise ${questions.length + 1} of ${editions.length}…`);
      questions.push(await distinctVariants(examiner, exercise, variants));
    }
  });
  saveFile(fileName(title, "gift.txt"), writeGift(title, questions, proseHtml), "text/plain;charset=utf-8");
}

export async function saveScorm(assignment: Assignment, editions: readonly Edition[]): Promise<void> {
  const player = await fetch(sitePath("/teach/assign/scorm-player.zip"))
    .then((response) => (response.ok ? response.arrayBuffer() : undefined))
    .catch(() => undefined);
  if (!player) throw new Error("The package’s player could not be loaded. Check your connection, then try again.");
  const exercises = editions.map(({ exercise }) => exercise);
  const zip = writeScormPackage(new Uint8Array(player), { assignment, exercises });
  saveFile(fileName(`${assignment.title} scorm`, "zip"), zip, "application/zip");
}
