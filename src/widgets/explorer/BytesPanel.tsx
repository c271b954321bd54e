import type { JSX } from "preact";
import type { Entry, Inspection } from "../../core/index.ts";
import { FormatTable } from "./FormatTable.tsx";
import { Panel } from "./Panel.tsx";
import "./BytesPanel.css";

interface Props {
  readonly view: Inspection;
  readonly onChoose: (entry: Entry) => void;
}

export function BytesPanel({ view: { bytes, sameBits }, onChoose }: Props): JSX.Element {
  const orders = [
    ["Big-endian", bytes.bigEndian],
    ["Little-endian", bytes.littleEndian],
  ] as const;
  return (
    <Panel heading="Bytes" caption="Networks mostly send big-endian. amd64 and arm64 keep little-endian in memory.">
      <dl class="byte-orders">
        {orders.map(([order, list]) => (
          <div>
            <dt>{order}</dt>
            <dd data-count={list.length}>
              {list.map((byte) => (
                <code>{byte} </code>
              ))}
            </dd>
          </div>
        ))}
      </dl>
      {sameBits.length > 0 && (
        <>
          <h3>The same bits, read another way</h3>
          <FormatTable label="The same bits, read another way" rows={sameBits} onChoose={onChoose} />
        </>
      )}
    </Panel>
  );
}
