import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Figure } from "../parts/Figure.tsx";
import { type Model, type Rows, tagged } from "../parts/model.ts";
import { Presets } from "../parts/Presets.tsx";
import { Slider } from "../parts/Slider.tsx";
import { TextField } from "../parts/TextField.tsx";
import { useModel } from "../parts/use-model.ts";
import { ValueTable } from "../parts/ValueTable.tsx";
import "./DecimalGrid.css";

const PRESETS = [
  { label: "2.675", value: { text: "2.675", places: 2 } },
  { label: "1.005", value: { text: "1.005", places: 2 } },
  { label: "8.345", value: { text: "8.345", places: 2 } },
  { label: "0.125", value: { text: "0.125", places: 2 } },
  { label: "0.29", value: { text: "0.29", places: 2 } },
  { label: "0.3", value: { text: "0.3", places: 3 } },
];

/** In per cent of the width: the space outside the two decimals, and the space between two floats. */
const MARGIN = 14;
const FLOAT_GAP = 19;

function at(percent: number): JSX.CSSProperties {
  return { left: `${percent}%` };
}

function Grids({ rows }: { readonly rows: Rows }): JSX.Element {
  const [[written]] = tagged(rows, "written");
  const [[below, halfway, above, share]] = tagged(rows, "decimals");
  const [[stored, side, gap]] = tagged(rows, "stored");
  const position = MARGIN + Number(share) * (100 - 2 * MARGIN);
  const description = `${written} is between ${below} and ${above}. It is stored as ${stored}, which is ${side}.`;
  return (
    <div class="decimal-grid" role="img" aria-label={description}>
      <div class="figure-heading">Decimals</div>
      <div class="grid-axis decimals">
        <span class="grid-tick" style={at(MARGIN)}>
          <code>{below}</code>
        </span>
        <span class="grid-tick halfway" style={at(50)}>
          <code>{halfway}</code>
        </span>
        <span class="grid-tick" style={at(100 - MARGIN)}>
          <code>{above}</code>
        </span>
        <span class="grid-written" style={at(position)} />
      </div>
      <svg viewBox="0 0 100 1" preserveAspectRatio="none">
        <path d={`M0 1L${position} 0L100 1`} />
      </svg>
      <div class="grid-lens">
        <div class="grid-axis floats">
          {tagged(rows, "float").map(([distance, isStored]) => (
            <span class="grid-tick" data-stored={isStored} style={at(50 + Number(distance) * FLOAT_GAP)}>
              {isStored === "true" && (
                <span>
                  stored <code>{stored}</code>
                </span>
              )}
            </span>
          ))}
          <span class="grid-written" style={at(50)}>
            <span>
              written <code>{written}</code>
            </span>
          </span>
        </div>
        <div class="figure-heading">Floats, {gap} apart</div>
      </div>
    </div>
  );
}

function captionOf(rows: Rows): string {
  const [[written]] = tagged(rows, "written");
  const [[, , , , place]] = tagged(rows, "decimals");
  const [[, side]] = tagged(rows, "stored");
  const storage = side === "exact" ? `${written} is stored exactly` : `The stored float is just ${side} ${written}`;
  const tie = side === "exact" ? ", so it is a true tie" : ", so it is not a tie";
  const misses = tagged(rows, "recipe")
    .filter(([, , , agrees]) => agrees === "false")
    .map(([code, result, onPaper]) => `${code} gives ${result}, not ${onPaper}.`);
  return `${storage}${place === "halfway" ? tie : ""}. ${misses.join(" ") || "All three recipes give the answer on paper."}`;
}

export function DecimalGrid({ model }: { readonly model: Model }): JSX.Element {
  const [settings, setSettings] = useState(PRESETS[0].value);
  const { rows, problem, status } = useModel(model, settings);
  const recipes = tagged(rows, "recipe");
  const controls = (
    <>
      <TextField
        label={<code>x</code>}
        value={settings.text}
        size={10}
        problem={problem}
        onInput={(text) => setSettings({ ...settings, text })}
      />
      <Slider
        label="Places"
        min={0}
        max={5}
        value={settings.places}
        onChange={(places) => setSettings({ ...settings, places })}
      />
      <Presets options={PRESETS} value={settings} onChange={setSettings} />
    </>
  );
  return (
    <Figure label="The decimal grid over the binary grid" controls={controls} status={status} caption={captionOf(rows)}>
      <div class="figure-stack">
        <Grids rows={rows} />
        <ValueTable
          label="Three recipes"
          columns={["Recipe", "Go gives", "On paper"]}
          rows={recipes.map((recipe) => recipe.slice(0, 3))}
          markCell={(row, column) => column === 1 && (recipes[row][3] === "true" ? "good" : "lost")}
          markNames={{ good: "as on paper", lost: "not as on paper" }}
        />
      </div>
    </Figure>
  );
}
