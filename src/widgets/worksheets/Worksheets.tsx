import type { ComponentChildren, JSX } from "preact";
import { useMemo, useRef } from "preact/hooks";
import type { Catalogue } from "../../learning/exercises/catalogue.ts";
import { contentsOf, tidySeed } from "../../learning/worksheets/print-run.ts";
import type { Version } from "../../learning/worksheets/versions.ts";
import { Notice } from "../classroom/Notice.tsx";
import { PickerCard } from "./PickerCard.tsx";
import { PrintBar } from "./PrintBar.tsx";
import { SettingsCard } from "./SettingsCard.tsx";
import { Sheet } from "./Sheet.tsx";
import { useChoices } from "./use-choices.ts";
import { useSides } from "./use-sides.ts";
import { useVersions } from "./use-versions.ts";
import "./Worksheets.css";

interface Props {
  readonly catalogue: Catalogue;
  /** Version 1 of the first seed, as JSON. A page that has it offers no other exercises. */
  readonly prepared?: string;
  /** Shown under the settings. */
  readonly children?: ComponentChildren;
}

function SameNumbers({ version }: { readonly version: Version }): JSX.Element | null {
  const numbers = version.flatMap(({ isGenerated }, at) => (isGenerated ? [] : [at + 1]));
  if (numbers.length === 0) return null;
  const which = numbers.length === 1 ? "Question" : "Questions";
  return (
    <p class="class-quiet">
      {which} {new Intl.ListFormat("en-GB").format(numbers.map(String))} {numbers.length === 1 ? "has" : "have"} the
      same numbers in every version.
    </p>
  );
}

export function Worksheets({ catalogue, prepared, children }: Props): JSX.Element {
  const first = useMemo(() => JSON.parse(prepared ?? "[]") as Version, [prepared]);
  const { choices, choose, link, notice } = useChoices(catalogue, first);
  const contents = contentsOf(choices.ids, catalogue);
  const ids = contents.items.map(({ id }) => id);
  const seed = tidySeed(choices.seed);
  const { versions, problem, retry } = useVersions(catalogue, { ids, seed, count: choices.versions }, first);
  const title = choices.title.trim() || contents.title;
  const sheets = useRef<HTMLDivElement>(null);
  const isDivided = choices.isTwoSided && versions.length === choices.versions;
  const sides = useSides(sheets, isDivided ? JSON.stringify([ids, seed, title, versions.length]) : undefined);

  return (
    <div class="worksheets">
      <div class="worksheets-controls class-stack">
        {notice && <Notice>{notice}</Notice>}
        {!prepared && <PickerCard catalogue={catalogue} chosen={choices.ids} onChange={(ids) => choose({ ids })} />}
        <SettingsCard settings={choices} usualTitle={contents.title} onChange={choose} link={link} />
        {choices.versions > 1 && versions.length > 0 && <SameNumbers version={versions[0]} />}
        <p class="class-quiet">
          {choices.isTwoSided
            ? "Each version, and the first key, starts a new sheet of paper. Keep the printer’s scale at 100% or less."
            : "To print on both sides of the paper, tick “Two-sided”. Otherwise a key can land on the back of a sheet."}
        </p>
        {children}
      </div>
      <div class="worksheets-paper">
        <PrintBar
          settings={choices}
          onChange={choose}
          questions={ids.length}
          made={versions.length}
          wanted={choices.versions}
          hasFailed={problem !== undefined}
        />
        {problem && <Notice onRetry={retry}>{problem}</Notice>}
        {ids.length === 0 && <p class="worksheets-empty">Pick a lesson, and its sheet appears here.</p>}
        {ids.length > 0 && versions.length < choices.versions && (
          <p class="worksheets-unfinished">
            Only {versions.length} of {choices.versions} versions were ready when this was printed.
          </p>
        )}
        <div class="worksheets-sheets" ref={sheets}>
          {versions.map((version, at) => (
            <div class="sheet-version" key={at}>
              {(sides?.[at] ?? [undefined]).map((side) => (
                <Sheet title={title} number={at + 1} seed={seed} version={version} side={side} />
              ))}
            </div>
          ))}
        </div>
        <div class="worksheets-keys">
          {versions.map((version, at) => (
            <div class="sheet-version" key={at}>
              <Sheet title={title} number={at + 1} seed={seed} version={version} isKey />
            </div>
          ))}
        </div>
      </div>
    </div>
  );
}
