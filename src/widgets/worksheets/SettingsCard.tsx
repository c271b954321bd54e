import type { JSX } from "preact";
import { LONGEST_TITLE } from "../../learning/classroom/assignment.ts";
import { FIRST_SEED, LONGEST_SEED, MOST_VERSIONS, type Settings } from "../../learning/worksheets/print-run.ts";
import { CopyButton } from "../sharing/CopyButton.tsx";

interface Props {
  readonly settings: Settings;
  readonly usualTitle: string;
  readonly onChange: (change: Partial<Settings>) => void;
  readonly link: () => string;
}

function randomSeed(): string {
  return String(10_000 + Math.floor(Math.random() * 90_000));
}

export function SettingsCard({ settings, usualTitle, onChange, link }: Props): JSX.Element {
  return (
    <section class="class-card needs-script">
      <h2>Set it up</h2>
      <label class="class-field">
        Title
        <input
          type="text"
          value={settings.title}
          maxLength={LONGEST_TITLE}
          placeholder={usualTitle}
          onInput={({ currentTarget }) => onChange({ title: currentTarget.value })}
        />
      </label>
      <div class="worksheets-pair">
        <label class="class-field">
          Versions
          <select
            value={settings.versions}
            onChange={({ currentTarget }) => onChange({ versions: Number(currentTarget.value) })}
          >
            {Array.from({ length: MOST_VERSIONS }, (_, at) => (
              <option value={at + 1}>{at + 1}</option>
            ))}
          </select>
        </label>
        <label class="class-field">
          Seed
          <input
            type="text"
            value={settings.seed}
            maxLength={LONGEST_SEED}
            placeholder={FIRST_SEED}
            autocomplete="off"
            aria-describedby="about-seed"
            onInput={({ currentTarget }) => onChange({ seed: currentTarget.value })}
          />
        </label>
      </div>
      <p class="class-quiet" id="about-seed">
        Any number or word. The same seed gives the same sheets again, and the link keeps all your choices.
      </p>
      <div class="class-row">
        <button type="button" class="button" onClick={() => onChange({ seed: randomSeed() })}>
          New numbers
        </button>
        <CopyButton text={link} label="Copy link" />
      </div>
    </section>
  );
}
