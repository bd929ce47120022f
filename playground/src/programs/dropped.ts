/** A file, with the names of the dropped folders that it is in and then its own. An empty folder has no file. */
export interface Dropped {
  steps: string[];
  file?: File;
}

export const picked = (files: Iterable<File>): Dropped[] =>
  [...files].map((file) => ({ steps: [file.name], file }));

async function below(entry: FileSystemEntry, around: string[]): Promise<Dropped[]> {
  const steps = [...around, entry.name];
  if (entry.isFile)
    return [
      {
        steps,
        file: await new Promise((resolve, reject) =>
          (entry as FileSystemFileEntry).file(resolve, reject),
        ),
      },
    ];
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const found: Dropped[] = [{ steps }];
  // It gives a hundred at a time.
  for (;;) {
    const some = await new Promise<FileSystemEntry[]>((resolve, reject) =>
      reader.readEntries(resolve, reject),
    );
    if (some.length === 0) return found;
    for (const inner of some) for (const it of await below(inner, steps)) found.push(it);
  }
}

/** To be called during the drop, after which the browser empties the transfer. */
export async function droppedIn({ items }: DataTransfer): Promise<Dropped[]> {
  const each = [...items].map((item) => {
    const [entry, file] = [item.webkitGetAsEntry(), item.getAsFile()];
    return entry?.isDirectory ? below(entry, []) : picked(file ? [file] : []);
  });
  return (await Promise.all(each)).flat();
}
