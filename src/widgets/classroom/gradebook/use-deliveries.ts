import { useRef, useState } from "preact/hooks";
import {
  type Delivery,
  LARGEST_FILE,
  readHandInFile,
  readHandInText,
  TOO_BIG,
} from "../../../learning/classroom/hand-in-files.ts";
import { useLeaveWarning } from "../use-leave-warning.ts";
import type { PathedFile } from "./dropped-files.ts";
import type { RosterFile } from "./RosterCard.tsx";

export interface Intake {
  readonly deliveries: readonly Delivery[];
  readonly isReading: boolean;
  readonly addFiles: (files: readonly PathedFile[]) => Promise<void>;
  readonly addText: (text: string) => void;
  /** The pasted codes now exist somewhere else too. */
  readonly onSaved: () => void;
  readonly clear: () => void;
}

const BUSY_MILLISECONDS = 30;
/** Not one in a folder, where it may be a student's. */
const LOOSE_TABLE = /^[^/]*\.[ct]sv$/i;

/** A table with no hand-ins in it goes to `onRoster`. */
export function useDeliveries(onRoster: (file: RosterFile) => void): Intake {
  const [deliveries, setDeliveries] = useState<readonly Delivery[]>([]);
  const [readers, setReaders] = useState(0);
  const [hasPasted, setPasted] = useState(false);
  const pastes = useRef(0);
  useLeaveWarning(hasPasted);

  async function readFile({ path: source, read }: PathedFile): Promise<Delivery[]> {
    const file = await read();
    if (file.size > LARGEST_FILE) return [{ source, reason: TOO_BIG }];
    const bytes = new Uint8Array(await file.arrayBuffer());
    const found: Delivery[] = [];
    let rested = performance.now();
    for (const delivery of readHandInFile(source, bytes)) {
      found.push(delivery);
      if (performance.now() - rested < BUSY_MILLISECONDS) continue;
      await new Promise((resume) => setTimeout(resume));
      rested = performance.now();
    }
    if (!LOOSE_TABLE.test(source) || found.some((each) => !("isEmpty" in each))) return found;
    onRoster({ name: source, bytes });
    return [];
  }

  return {
    deliveries,
    isReading: readers > 0,
    addFiles: async (files) => {
      setReaders((count) => count + 1);
      const found: Delivery[][] = [];
      for (const file of files) {
        found.push(await readFile(file).catch(() => [{ source: file.path, reason: "The browser could not read it." }]));
      }
      setDeliveries((earlier) => [...earlier, ...found.flat()]);
      setReaders((count) => count - 1);
    },
    addText: (text) => {
      const found = readHandInText(`Paste ${++pastes.current}`, text);
      setDeliveries((earlier) => [...earlier, ...found]);
      if (found.some((each) => "handIn" in each)) setPasted(true);
    },
    onSaved: () => setPasted(false),
    clear: () => {
      if (hasPasted && !confirm("The codes that you pasted are not saved anywhere. Start again?")) return;
      setDeliveries([]);
      setPasted(false);
    },
  };
}
