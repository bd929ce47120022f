import { TARGETS, type TargetId } from '../../../src/exports/registry.js';
import { languageOfPath } from '../../../src/languages/registry.js';
import { element } from '../dom.js';

const DOWNLOAD_START_MS = 60_000;

export function saveFile(name: string, text: string): void {
  const link = element('a', '');
  link.download = name.replace(/[\\/:*?"<>|]/g, '-');
  // Of a type that no browser adds `.txt` to.
  link.href = URL.createObjectURL(new Blob([text], { type: 'application/octet-stream' }));
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), DOWNLOAD_START_MS);
}

export function download({
  name,
  language,
  source,
}: {
  name: string;
  language: TargetId;
  source: string;
}): void {
  saveFile(
    name + (languageOfPath(name) === language ? '' : TARGETS[language].extensions[0]),
    source,
  );
}
