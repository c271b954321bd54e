import type { JSX } from "preact";
import { useMemo, useRef, useState } from "preact/hooks";
import { type Sum, sumTable } from "../../../core/index.ts";
import { Figure } from "../parts/Figure.tsx";
import "./SumGrid.css";

const SIZE = 9;

const STEPS = [
  { name: "Tenths", denominator: 10 },
  { name: "Hundredths", denominator: 100 },
  { name: "Quarters", denominator: 4 },
];

const VERDICTS: Record<Sum["verdict"], { mark: string; name: string; reason: string }> = {
  high: { mark: "↑", name: "too high", reason: "The sum lands on the float above." },
  low: { mark: "↓", name: "too low", reason: "The sum lands on the float below." },
  lucky: { mark: "·", name: "equal by luck", reason: "Something was rounded, but both sides reach the same float." },
  exact: { mark: "=", name: "exact", reason: "Nothing had to be rounded." },
};

const MOVES: Partial<Record<string, readonly [rows: number, columns: number]>> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
  Home: [0, -SIZE],
  End: [0, SIZE],
};

function onGrid(index: number): number {
  return Math.min(Math.max(index, 0), SIZE - 1);
}

function StoredDigits({ sum }: { sum: Sum }): JSX.Element {
  const rows = [
    ["a", sum.a],
    ["b", sum.b],
    ["a + b", sum.computed],
    [sum.expected.text, sum.expected],
  ] as const;
  return (
    <dl class="sum-digits">
      {rows.map(([name, { stored }]) => (
        <div>
          <dt>{name}</dt>
          <dd>{stored}</dd>
        </div>
      ))}
    </dl>
  );
}

export function SumGrid(): JSX.Element {
  const [denominator, setDenominator] = useState(10);
  const [[row, column], select] = useState([0, 1]);
  const table = useMemo(() => sumTable(denominator, SIZE), [denominator]);
  const body = useRef<HTMLTableSectionElement>(null);
  const sum = table[row][column];

  function move(event: KeyboardEvent): void {
    const offset = MOVES[event.key];
    if (!offset || event.altKey || event.metaKey) return;
    event.preventDefault();
    body.current?.rows[onGrid(row + offset[0])].cells[onGrid(column + offset[1]) + 1].focus();
  }

  const controls = STEPS.map((step) => (
    <button
      type="button"
      class="button"
      aria-pressed={step.denominator === denominator}
      onClick={() => setDenominator(step.denominator)}
    >
      {step.name}
    </button>
  ));
  const caption = (
    <>
      With <code>{`a, b := ${sum.a.text}, ${sum.b.text}`}</code>, the sum prints as <code>{sum.computed.text}</code>,
      and <code>a+b == {sum.expected.text}</code> is <b>{String(sum.computed.text === sum.expected.text)}</b>.{" "}
      {VERDICTS[sum.verdict].reason}
    </>
  );

  return (
    <Figure label="A grid of sums" controls={controls} caption={caption}>
      <div class="sum-grid">
        <table role="grid" aria-label="Sums, with a down the side and b along the top" onKeyDown={move}>
          <thead>
            <tr>
              <th scope="col">a\b</th>
              {table[0].map(({ b }) => (
                <th scope="col">{b.text}</th>
              ))}
            </tr>
          </thead>
          <tbody ref={body}>
            {table.map((sums, down) => (
              <tr>
                <th scope="row">{sums[0].a.text}</th>
                {sums.map(({ verdict }, across) => (
                  <td
                    data-verdict={verdict}
                    aria-label={VERDICTS[verdict].name}
                    aria-selected={down === row && across === column}
                    tabIndex={down === row && across === column ? 0 : -1}
                    onFocus={() => select([down, across])}
                  >
                    {VERDICTS[verdict].mark}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
        <div>
          <ul class="sum-key">
            {Object.entries(VERDICTS).map(([verdict, { mark, name }]) => (
              <li>
                <span data-verdict={verdict} aria-hidden="true">
                  {mark}
                </span>
                {table.flat().filter((other) => other.verdict === verdict).length} {name}
              </li>
            ))}
          </ul>
          <div class="figure-heading">What is stored, to 20 decimals</div>
          <StoredDigits sum={sum} />
        </div>
      </div>
    </Figure>
  );
}
