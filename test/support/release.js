// Looks at a built checkout as a program written against it would. `scripts/record-release.js` keeps
// what it sees of a release, and test/integration/release.test.js looks for the same in this one.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';
import { execute, temporaryFolder } from './cli.js';

const TEXTS = ['message', 'hint', 'text', 'title'];

/** Wording may improve, so only that there is a text is recorded. */
const withoutWording = (value) =>
  JSON.parse(
    JSON.stringify(value, (key, it) =>
      TEXTS.includes(key) && typeof it === 'string' ? 'TEXT' : it,
    ),
  );

const storageOf = (items) => ({
  getItem: (key) => items[key] ?? null,
  setItem: (key, value) => (items[key] = value),
  removeItem: (key) => delete items[key],
  key: (at) => Object.keys(items)[at] ?? null,
  get length() {
    return Object.keys(items).length;
  },
});

export class Release {
  constructor(root) {
    this.root = root;
    this.manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  }

  module(entry) {
    return import(pathToFileURL(join(this.root, this.manifest.exports[entry].default)));
  }

  async exports() {
    const [library, plugin] = [await this.module('.'), await this.module('./prettier')];
    return [
      ...Object.keys(this.manifest.exports).map((entry) => `entry ${entry}`),
      ...Object.keys(library).map((name) => `library ${name}`),
      ...library.languages.flatMap(({ id, extensions }) =>
        extensions.map((it) => `language ${id} ${it}`),
      ),
      ...(library.targets ?? []).map(({ id }) => `target ${id}`),
      ...Object.keys(plugin).map((name) => `plugin ${name}`),
      ...Object.keys(plugin.parsers).map((name) => `parser ${name}`),
    ];
  }

  async cli(line, files) {
    const { folder, remove } = temporaryFolder(files);
    const cli = join(this.root, this.manifest.bin.quinteto);
    return execute(process.execPath, [cli, ...line.split(' ')], { cwd: folder }).finally(remove);
  }

  async flags(command) {
    const { out } = await this.cli(`${command} --help`);
    return [...out.matchAll(/^ {2}(?:(-\w), )?(--[\w-]+(?: <)?)/gm)].flatMap(([, ...flags]) =>
      flags.filter(Boolean),
    );
  }

  async rules() {
    return (await this.cli('explain')).out.match(/^[a-z]+(?:-[a-z]+)*(?= {2})/gm);
  }

  /** The exit code, the place and code of each diagnostic, and a report in JSON if there is one. */
  async outcome(line, files) {
    const { code, out, err } = await this.cli(line, files);
    return {
      exit: code,
      diagnostics: (out + err).match(/^\S+ (?:error|warning)\[[a-z-]+\]/gm) ?? [],
      ...(/--format (json|sarif)/.test(line) && {
        report: withoutWording(JSON.parse(out.replace(/"version": "0[^"]*"/, '"version": "0"'))),
      }),
    };
  }

  async call(name, source, options) {
    return withoutWording((await this.module('.'))[name](source, options));
  }

  async format(source, language) {
    return (await this.module('.')).format(source, { language }).text;
  }

  /** The playground's storage, in a browser that has these items saved. */
  storage(items = {}, tabItems = {}) {
    const [{ text }] = buildSync({
      entryPoints: [join(this.root, 'playground/src/storage.ts')],
      bundle: true,
      write: false,
      globalName: 'storage',
    }).outputFiles;
    const open = new Function('localStorage', 'sessionStorage', `${text}; return storage`);
    return open(storageOf(items), storageOf(tabItems));
  }
}
