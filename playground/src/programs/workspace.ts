import { exerciseText, type Exercise } from '../../../src/grading/cases/exercise.js';
import type { LanguageId } from '../../../src/languages/registry.js';
import { notify } from '../notice.js';
import type { Library } from '../storage/library.js';
import { newId, targetFor, tidyName, type Program } from '../storage/program.js';
import { loadSettings, saveSettings } from '../storage/settings.js';
import { programOfTab, rememberInTab } from '../storage/tab.js';
import { word } from '../strings.js';
import { firstExample, type Starter } from './starters.js';
import { VersionKeeper } from './version-keeper.js';

/** Another program is open; the open one changed in another tab; something was stored. */
type Change = 'opened' | 'adopted' | 'stored';

const isSameWork = (a: Program, b: Program): boolean =>
  a.source === b.source && a.language === b.language;

/** Which program is open, and every change to the user's programs. */
export class Workspace {
  program: Program;
  /** The user has no program here, and has not said which language they use. */
  readonly isFirstVisit: boolean;
  private readonly listeners: { change: Change; listener(): void }[] = [];
  private readonly versions = new VersionKeeper();

  constructor(readonly library: Library) {
    const [kept, { last, language }] = [library.kept(), loadSettings()];
    const known = programOfTab(library) ?? kept.find(({ id }) => id === last) ?? kept[0];
    this.isFirstVisit = !known && !language;
    this.program = known ?? this.made(firstExample(language ?? 'blank'));
    addEventListener('storage', () => this.followOtherTab());
  }

  /** An example is not, until it is changed: browsing them leaves nothing to tidy up. */
  get isInLibrary(): boolean {
    return this.library.get(this.program.id) !== undefined;
  }

  on(change: Change, listener: () => void): void {
    this.listeners.push({ change, listener });
  }

  open(program: Program): void {
    this.program = program;
    this.remember();
    notify();
    this.tell('opened');
  }

  /** Opens an example as a new program. */
  tryOut(starter: Starter): void {
    this.open(this.made(starter, this.program.to));
  }

  /** Opens a new program, and stores it at once. */
  create(starter: Starter): void {
    const program = this.made(starter, this.program.to, this.program.language);
    this.store(program);
    this.open(program);
  }

  /** As `create`, but a link or a file that is opened twice gives one program. */
  bringIn(starter: Starter): void {
    const program = this.made(starter, this.program.to);
    const twin = this.library.kept().find((it) => isSameWork(it, program));
    if (!twin) return this.create(starter);
    this.open({ ...twin, to: program.to, options: starter.options ?? twin.options });
  }

  /** Goes on with the attempt at it, if there is one. Gives whether there was. */
  openExercise(exercise: Exercise): boolean {
    const { title, language, starter } = exercise;
    const text = exerciseText(exercise);
    const attempt = this.library
      .kept()
      .find((it) => it.exercise && exerciseText(it.exercise) === text);
    if (attempt) this.open(attempt);
    else this.create({ name: title, language, source: starter, exercise });
    return attempt !== undefined;
  }

  /** Keeps the text of the open program, and takes it to be in another language. */
  readAs(language: LanguageId): void {
    this.update({ language, to: targetFor(language, this.program.to, this.program.language) });
    this.open(this.program);
  }

  update(changes: Partial<Omit<Program, 'id'>>): void {
    const stored = this.library.get(this.program.id);
    // A sleeping tab misses what the others write; neither version may overwrite the other.
    const hasDiverged = stored !== undefined && !isSameWork(stored, this.program);
    const copy = hasDiverged && { id: newId(), name: this.library.freeName(this.program.name) };
    if (changes.source !== undefined)
      this.versions.beforeEdit({ ...this.program, ...copy }, changes.source);
    this.program = { ...this.program, ...changes, ...copy, deleted: undefined };
    this.program.changed = Date.now();
    if (stored || ['source', 'name', 'authored'].some((it) => it in changes))
      this.store(this.program);
    if (!stored || copy) this.remember();
    if (copy) notify(word('keptBoth', copy.name));
  }

  rename(id: string, wanted: string): void {
    const program = id === this.program.id ? this.program : this.library.get(id);
    const tidy = tidyName(wanted);
    if (!program || tidy === '' || tidy === program.name) return;
    const name = this.library.freeName(tidy);
    if (program === this.program) this.update({ name });
    else this.store({ ...program, name });
  }

  moveToBin(id: string): void {
    const program = this.library.get(id);
    if (program) this.store({ ...program, deleted: true });
    if (id === this.program.id)
      this.open(this.library.kept()[0] ?? this.made(firstExample(this.program.language)));
  }

  restore(id: string): void {
    const program = this.library.get(id);
    if (program?.deleted)
      this.store({ ...program, name: this.library.freeName(program.name), deleted: undefined });
  }

  erase(id: string): void {
    this.library.erase(id);
    this.tell('stored');
  }

  private made(
    { name, language, source, to, options = {}, exercise }: Starter,
    ...targets: unknown[]
  ) {
    return {
      id: newId(),
      name: this.library.freeName(tidyName(name) || word('untitled')),
      language,
      // As the editor holds it.
      source: source.replace(/\r\n?/g, '\n'),
      to: targetFor(language, to, ...targets),
      options,
      exercise,
      changed: Date.now(),
    };
  }

  private store(program: Program): void {
    this.library.put(program);
    this.tell('stored');
  }

  private remember(): void {
    const { program, isInLibrary } = this;
    rememberInTab(program, isInLibrary);
    if (isInLibrary) saveSettings({ last: program.id });
  }

  private followOtherTab(): void {
    const [known, stored] = [this.program, this.library.get(this.program.id)];
    if (stored) {
      // Each tab may look at a different translation.
      const to = targetFor(stored.language, known.to);
      this.program = { ...stored, to, options: known.options, breakpoints: known.breakpoints };
      if (stored.language !== known.language) this.tell('opened');
      else if (stored.source !== known.source) this.tell('adopted');
      if (stored.deleted && !known.deleted) notify(word('deletedElsewhere'));
    }
    this.tell('stored');
  }

  private tell(change: Change): void {
    for (const it of this.listeners) if (it.change === change) it.listener();
  }
}
