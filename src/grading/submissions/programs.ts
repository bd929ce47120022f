import { languageOf } from '../../corrections/other-language.js';
import { say } from '../../diagnostics/catalogue.js';
import { LANGUAGES } from '../../languages/all.js';
import type { LanguageId } from '../../languages/language.js';
import { LANGUAGE_IDS, languageOfPath } from '../../languages/registry.js';
import { SUBMISSION_LIMITS } from '../../model/limits.js';
import type { Message } from '../../model/problem.js';
import { someStatement } from '../../model/walk.js';
import { parseProgram } from '../../syntax/parse.js';
import { FileProblem } from '../file-problem.js';
import { isArchive, opened } from './archive.js';
import { contentsOf, isFolder, textOf, type Entry, type FileEntry } from './entry.js';

export interface Candidate {
  path: string;
  /** Its own name, and then those of the folders and zips around it. */
  names: string[];
  text: string;
  language?: LanguageId;
  /** Why it could not be read, though it is named like a program or is a zip. */
  problem?: FileProblem;
}

/** All that a student handed in. Programs that are named as such come first. */
export interface Handed {
  programs: Candidate[];
  /** The names of the other files. */
  others: string[];
}

/** A longer file with no language's extension is no student's program. */
const MAX_UNNAMED_BYTES = 256 * 1024;
const NEVER_A_PROGRAM =
  /\.(?:in|out|ans|sol|cases|csv|json|md|html?|rtf|xml|py|js|c|cpp|java|por|alg|bak)$/i;
/** VPL has a folder for each attempt, and one beside it for what its own grader said. */
const ATTEMPT = /^\d{4}(?:-\d\d){5}(\.ceg)?$/;

function withoutOlderAttempts(entries: readonly Entry[]): Entry[] {
  const isAttempt = (entry: Entry) => isFolder(entry) && ATTEMPT.test(entry.name);
  const latest = entries.filter((it) => isAttempt(it) && !it.name.endsWith('.ceg')).at(-1);
  return entries.filter((it) => !isAttempt(it) || it === latest);
}

/** For `soma.val.txt`, `soma.txt` and `soma`. */
function languageByContent(name: string, text: string): LanguageId | undefined {
  const named = languageOfPath(name.replace(/(?: ?\(\d+\))?(?:\.txt)*$/i, ''));
  const parses = (id: LanguageId) => {
    const { program } = parseProgram(text, LANGUAGES[id]);
    return program !== undefined && someStatement(program.body, ({ kind }) => kind === 'Print');
  };
  return (
    (named && parses(named) ? named : LANGUAGE_IDS.find(parses)) ?? named ?? languageOf(text)?.id
  );
}

class Search {
  private readonly named: Candidate[] = [];
  private readonly unnamed: Candidate[] = [];
  private readonly others: string[] = [];
  private files = 0;
  private bytes = 0;

  constructor(private readonly from?: LanguageId) {}

  get handed(): Handed {
    return { programs: [...this.named, ...this.unnamed], others: this.others };
  }

  visit(entries: readonly Entry[], around: string[], zips: number): void {
    for (const entry of withoutOlderAttempts(entries)) {
      const names = [entry.name, ...around];
      const refuse = (reason: Message) => new FileProblem('too-large', reason, entry.path);
      if (++this.files > SUBMISSION_LIMITS.files)
        throw refuse(say('tooManyFiles', { limit: SUBMISSION_LIMITS.files }));
      if (around.length > SUBMISSION_LIMITS.folderDepth)
        throw refuse(say('foldersTooDeep', { limit: SUBMISSION_LIMITS.folderDepth }));
      if (isArchive(entry) && !isFolder(entry) && zips >= SUBMISSION_LIMITS.zipDepth)
        throw refuse(say('zipsTooDeep', { limit: SUBMISSION_LIMITS.zipDepth }));
      const inside = this.inside(entry, names);
      if (inside) this.visit(inside, names, zips + Number(!isFolder(entry)));
    }
  }

  private inside(entry: Entry, names: string[]): Entry[] | undefined {
    try {
      if (isFolder(entry)) return contentsOf(entry);
      if (isArchive(entry)) return contentsOf(opened(this.counted(entry), SUBMISSION_LIMITS.files));
      this.file(entry, names);
    } catch (thrown) {
      if (!(thrown instanceof FileProblem)) throw thrown;
      if (isFolder(entry) || isArchive(entry) || languageOfPath(entry.name))
        this.named.push({ path: entry.path, names, text: '', problem: thrown });
      else this.others.push(entry.name);
    }
    return undefined;
  }

  private counted(file: FileEntry): FileEntry {
    if (this.bytes + file.size > SUBMISSION_LIMITS.bytes)
      throw new FileProblem(
        'too-large',
        say('submissionTooLarge', { limit: SUBMISSION_LIMITS.bytes / 2 ** 20 }),
        file.path,
      );
    this.bytes += file.size;
    return file;
  }

  private file(file: FileEntry, names: string[]): void {
    const { name, path, size } = file;
    const named = languageOfPath(name);
    if (!named && (size > MAX_UNNAMED_BYTES || NEVER_A_PROGRAM.test(name)))
      return void this.others.push(name);
    const text = textOf(this.counted(file));
    const language = named ?? languageByContent(name, text);
    if (language)
      (named ? this.named : this.unnamed).push({
        path,
        names,
        text,
        language: this.from ?? language,
      });
    else this.others.push(name);
  }
}

/** Looks through folders and zips. Past a limit, all of it is one program that cannot be read. */
export function programsIn(entries: readonly Entry[], from?: LanguageId): Handed {
  const search = new Search(from);
  try {
    search.visit(entries, [], 0);
    return search.handed;
  } catch (thrown) {
    if (!(thrown instanceof FileProblem)) throw thrown;
    return {
      programs: [{ path: entries[0]!.path, names: [], text: '', problem: thrown }],
      others: [],
    };
  }
}
