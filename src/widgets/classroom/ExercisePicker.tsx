import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Catalogue, CatalogueChapter, CatalogueLesson } from "../../learning/exercises/catalogue.ts";
import { counted } from "../counted.ts";
import { KIND_NAMES } from "../exercises/kind-names.ts";
import { Phrase } from "../exercises/Prose.tsx";
import "./ExercisePicker.css";

interface Choosing {
  /** The ids of exercises. */
  readonly chosen: ReadonlySet<string>;
  readonly onChange: (chosen: ReadonlySet<string>) => void;
}

interface GroupProps extends Choosing {
  readonly ids: readonly string[];
  /** Where the label around it does not say enough. */
  readonly label?: string;
}

function idsOf(lessons: readonly CatalogueLesson[]): string[] {
  return lessons.flatMap(({ exercises }) => exercises.map(({ id }) => id));
}

function GroupBox({ ids, label, chosen, onChange }: GroupProps): JSX.Element {
  const count = ids.filter((id) => chosen.has(id)).length;
  const isAll = count === ids.length;
  return (
    <input
      type="checkbox"
      aria-label={label}
      checked={isAll}
      indeterminate={count > 0 && !isAll}
      onChange={() => onChange(new Set(isAll ? [...chosen].filter((id) => !ids.includes(id)) : [...chosen, ...ids]))}
    />
  );
}

function LessonRow({ lesson, ...choosing }: Choosing & { readonly lesson: CatalogueLesson }): JSX.Element {
  const [isOpen, setOpen] = useState(false);
  const ids = idsOf([lesson]);
  const count = ids.filter((id) => choosing.chosen.has(id)).length;
  const tally = `${count > 0 ? `${count} of ` : ""}${counted(ids.length, "exercise")}`;
  return (
    <li class="picker-lesson">
      <label>
        <GroupBox {...choosing} ids={ids} />
        {lesson.title}
      </label>
      <button type="button" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
        {tally}
        <span class="visually-hidden"> of {lesson.title}</span>
      </button>
      {isOpen && (
        <ul>
          {lesson.exercises.map(({ id, kind, prompt, isGenerated }) => (
            <li key={id} data-choice={id}>
              <label>
                <GroupBox {...choosing} ids={[id]} />
                <span>
                  <small>
                    {KIND_NAMES[kind]}
                    {isGenerated && " · numbers vary"}
                  </small>
                  <Phrase text={prompt} />
                </span>
              </label>
            </li>
          ))}
        </ul>
      )}
    </li>
  );
}

function ChapterRows({ chapter, ...choosing }: Choosing & { readonly chapter: CatalogueChapter }): JSX.Element | null {
  const lessons = chapter.lessons.filter(({ exercises }) => exercises.length > 0);
  if (lessons.length === 0) return null;
  return (
    <fieldset>
      <legend>
        <label>
          <GroupBox {...choosing} ids={idsOf(lessons)} label={`${chapter.title}, the whole chapter`} />
          {chapter.title}
        </label>
      </legend>
      <ul>
        {lessons.map((lesson) => (
          <LessonRow key={lesson.slug} {...choosing} lesson={lesson} />
        ))}
      </ul>
    </fieldset>
  );
}

/** Picks whole chapters, whole lessons or single exercises. */
export function ExercisePicker({ catalogue, ...choosing }: Choosing & { readonly catalogue: Catalogue }): JSX.Element {
  return (
    <div class="exercise-picker">
      {catalogue.map((chapter) => (
        <ChapterRows key={chapter.folder} {...choosing} chapter={chapter} />
      ))}
    </div>
  );
}
