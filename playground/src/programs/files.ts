import { TARGETS, type TargetId } from '../../../src/exports/registry.js';
import { languageOf } from '../../../src/corrections/other-language.js';
import { languageOfPath, REGISTRY, type LanguageId } from '../../../src/languages/registry.js';
import { LIMITS } from '../../../src/model/limits.js';
import { decode, isBinary } from '../../../src/syntax/encoding.js';
import { element, find } from '../dom.js';
import { notify } from '../notice.js';
import { word } from '../strings.js';
import type { Starter } from './starters.js';
import type { Workspace } from './workspace.js';

const DOWNLOAD_START_MS = 60_000;

/** A program, or why the file is not one. */
async function readProgram(file: File, likeliest: LanguageId): Promise<Starter | string> {
  if (file.size > LIMITS.sourceBytes) return word('fileTooLarge', file.name);
  const bytes = await file.arrayBuffer().catch(() => undefined);
  if (!bytes) return word('fileUnreadable', file.name);
  const { text: source } = decode(new Uint8Array(bytes));
  if (isBinary(source)) return word('fileBinary', file.name);
  // Notepad adds `.txt` to the name that was typed.
  const name = file.name.replace(/\.txt$/i, '');
  const language = languageOfPath(name);
  return language
    ? { name: name.replace(/\.\w+$/, ''), language, source }
    : { name, language: languageOf(source)?.id ?? likeliest, source };
}

async function openFiles(files: File[], workspace: Workspace): Promise<void> {
  const notes: string[] = [];
  for (const file of files) {
    const read = await readProgram(file, workspace.program.language);
    if (typeof read === 'string') notes.unshift(read);
    else {
      workspace.bringIn(read);
      notes.push(word('fileOpened', file.name, REGISTRY[read.language].name));
    }
  }
  notify(notes.join(' '));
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
  const link = element('a', '');
  const extension = languageOfPath(name) === language ? '' : TARGETS[language].extensions[0];
  link.download = name.replace(/[\\/:*?"<>|]/g, '-') + extension;
  // Of a type that no browser adds `.txt` to.
  link.href = URL.createObjectURL(new Blob([source], { type: 'application/octet-stream' }));
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), DOWNLOAD_START_MS);
}

/** Open, Download, and files dropped anywhere on the page. */
export function setUpFiles(workspace: Workspace): void {
  const picker = find<HTMLInputElement>('#file');
  find('#open').onclick = () => picker.click();
  picker.onchange = () => {
    void openFiles([...(picker.files ?? [])], workspace);
    picker.value = '';
  };
  find('#download').onclick = () => download(workspace.program);

  const onDrag = (event: DragEvent) => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    // The editor would paste the file into the open program, as UTF-8.
    event.stopPropagation();
    document.body.classList.toggle('dropping', event.type === 'dragover');
    if (event.type === 'drop') void openFiles([...event.dataTransfer.files], workspace);
  };
  for (const type of ['dragover', 'dragleave', 'drop'] as const)
    addEventListener(type, onDrag, { capture: true });
}
