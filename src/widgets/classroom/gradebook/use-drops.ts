import { useEffect, useState } from "preact/hooks";
import { droppedFiles, type PathedFile } from "./dropped-files.ts";

/** The whole page takes drops, since a file that missed its mark would replace the page. */
export function useDrops(addFiles: (files: PathedFile[]) => unknown): boolean {
  const [isOver, setOver] = useState(false);
  useEffect(() => {
    function onDrag(event: DragEvent): void {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      setOver(event.type === "dragover");
      if (event.type === "drop") void droppedFiles(event.dataTransfer).then(addFiles);
    }
    const events = ["dragover", "dragleave", "drop"] as const;
    for (const event of events) addEventListener(event, onDrag);
    return () => events.forEach((event) => removeEventListener(event, onDrag));
  }, []);
  return isOver;
}
