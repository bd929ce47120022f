import { itemKeys, readItem, writeItem } from './items.js';
import { fieldsOfProgram, newId, programIn, type Program } from './program.js';
import { eraseVersions, makeRoom } from './versions.js';

/** An item for each program, so that a tab writes only the one that it changed. */
const KEY_PREFIX = 'quinteto.program.v1.';

const read = (id: string) => programIn(readItem(KEY_PREFIX + id), id);

/** Earlier versions give way to a program. */
function write({ id, ...fields }: Program): boolean {
  while (!writeItem(KEY_PREFIX + id, fieldsOfProgram(fields))) if (!makeRoom()) return false;
  return true;
}

/** The user's programs. Those that the browser refuses to store are held for as long as the page is. */
export class Library {
  /** Each with the stored source that it is meant to replace. */
  private readonly held = new Map<string, { program: Program; replaces?: string }>();

  get unsaved(): Program[] {
    return [...this.held.values()].map(({ program }) => program);
  }

  get(id: string): Program | undefined {
    return this.held.get(id)?.program ?? read(id);
  }

  /** The last changed first, with those in the bin. */
  all(): Program[] {
    const stored = itemKeys()
      .filter((key) => key.startsWith(KEY_PREFIX))
      .map((key) => key.slice(KEY_PREFIX.length));
    return [...new Set([...stored, ...this.held.keys()])]
      .flatMap((id) => this.get(id) ?? [])
      .sort((a, b) => b.changed - a.changed);
  }

  /** Those that are not in the bin. */
  kept(): Program[] {
    return this.all().filter(({ deleted }) => !deleted);
  }

  /** The name itself, or with the first number that sets it apart. */
  freeName(name: string): string {
    const taken = new Set(this.kept().map((program) => program.name));
    const stem = name.replace(/ \(\d+\)$/, '');
    let free = name;
    for (let count = 2; taken.has(free); count++) free = `${stem} (${count})`;
    return free;
  }

  put(program: Program): void {
    const { replaces } = this.held.get(program.id) ?? { replaces: read(program.id)?.source };
    this.held.set(program.id, { program, replaces });
    this.storeHeld();
  }

  erase(id: string): void {
    this.held.delete(id);
    writeItem(KEY_PREFIX + id, undefined);
    eraseVersions(id);
    this.storeHeld();
  }

  private storeHeld(): void {
    for (const [id, { program, replaces }] of this.held) {
      const stored = read(id);
      // While this one waited for room, another tab stored its own version, which must stay.
      if (stored && stored.source !== replaces) {
        if (!write({ ...stored, id: newId(), name: this.freeName(stored.name) })) continue;
        this.held.set(id, { program, replaces: stored.source });
      }
      if (write(program)) this.held.delete(id);
    }
  }
}
