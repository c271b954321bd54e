export interface PathedFile {
  readonly path: string;
  readonly read: () => Promise<File>;
}

export function chosenFiles(files: readonly File[]): PathedFile[] {
  return files.map((file) => ({ path: file.webkitRelativePath || file.name, read: async () => file }));
}

async function filesIn(entry: FileSystemEntry): Promise<PathedFile[]> {
  const path = entry.fullPath.slice(1);
  if (entry.isFile)
    return [{ path, read: () => new Promise((...ends) => (entry as FileSystemFileEntry).file(...ends)) }];
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const files: PathedFile[] = [];
  try {
    // A folder gives a hundred entries at a time.
    for (;;) {
      const batch = await new Promise<FileSystemEntry[]>((...ends) => reader.readEntries(...ends));
      if (batch.length === 0) return files;
      for (const child of batch) files.push(...(await filesIn(child)));
    }
  } catch (error) {
    return [...files, { path, read: () => Promise.reject(error) }];
  }
}

/** Must be called during the drop, after which the browser empties the list. */
export async function droppedFiles({ items }: DataTransfer): Promise<PathedFile[]> {
  const found = [...items].map((item) => {
    const [entry, file] = [item.webkitGetAsEntry(), item.getAsFile()];
    return entry?.isDirectory ? filesIn(entry) : chosenFiles(file ? [file] : []);
  });
  return (await Promise.all(found)).flat();
}
