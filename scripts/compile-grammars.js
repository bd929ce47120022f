import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import nearley from 'nearley';
import compile from 'nearley/lib/compile.js';
import generate from 'nearley/lib/generate.js';
import grammarOfGrammars from 'nearley/lib/nearley-language-bootstrapped.js';

const folderOf = (id) => (id === 'habits' ? 'src/corrections/reading' : `src/languages/${id}`);

/** Compiles each grammars/<id>.ne to a grammar.ts beside its actions. */
export function compileGrammars(root) {
  for (const file of readdirSync(join(root, 'grammars'))) {
    const parser = new nearley.Parser(nearley.Grammar.fromCompiled(grammarOfGrammars));
    parser.feed(`@lexer lexer\n${readFileSync(join(root, 'grammars', file), 'utf8')}\n`);
    const module = generate
      .esmodule(compile(parser.results[0], {}), 'grammar')
      .replace('export default {', 'export default { id,');
    // The driver supplies the tokens; nearley asks the lexer only whether %name is a token type.
    const header = '// @ts-nocheck\nconst lexer = { has: () => true };\n';
    writeFileSync(join(root, folderOf(basename(file, '.ne')), 'grammar.ts'), header + module);
  }
}
