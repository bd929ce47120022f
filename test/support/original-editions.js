// What the authors' interpreters cannot take, checked on the text alone.
import assert from 'node:assert/strict';

function assertNotInsideIf(lines, { opensIf, closesIf, banned }) {
  let depth = 0;
  for (const line of lines) {
    assert.ok(depth === 0 || !banned.test(line), `inside an if: ${line}`);
    depth += opensIf.test(line) - closesIf.test(line);
  }
}

function assertDeclarationsFirst(lines, declaration) {
  const declared = lines.filter((line) => declaration.test(line));
  assert.deepEqual(lines.slice(0, declared.length), declared);
  assert.equal(new Set(declared).size, declared.length);
}

const BLOCK_WORDS = /\b(?:else|endif|endloop)\b|(?:\bloop|if)\s*\(/;
const CODE_IN_TEXT =
  /[\w.]\s*(?:[-+*/%<>]|[<>=!]=|&&|\|\|)\s*[\w.]|\w\s*=|\/\/|\b(?:var|ask)\b|\bshow\s/;

function assertBlankLine(line) {
  const [, code, comment] = /^((?:"[^"]*"|(?!\/\/)[^"])*)(.*)$/s.exec(line);
  assert.doesNotMatch(comment, BLOCK_WORDS);
  const isShow = /^\s*show /.test(code);
  for (const text of code.match(/"[^"]*"/g) ?? []) {
    assert.notEqual(text, '""');
    for (const pattern of [BLOCK_WORDS, CODE_IN_TEXT, isShow ? /\W\.\W/ : /=/])
      assert.doesNotMatch(text, pattern);
  }
  const bare = code.replace(/"[^"]*"/g, '""').trimEnd();
  assert.doesNotMatch(bare, /[^ -~\t]|^\s+else$|^\s*var \w+$|[=!]= "|" [=!]=/);
  if (/\bask\b/.test(bare)) assert.match(bare, /^\s*(?:var )?\w+ = ask$/);
}

const CHECKS = {
  gb(lines) {
    const value = '(?:[A-Za-z][A-Za-z0-9]*|[\\d.]+)';
    const forms = [
      '#Var\\([A-Za-z0-9]+\\)',
      `${value} = ${value}(?: [-+*/%] ${value})?;`,
      `#Le \\(${value}\\)`,
      `#(?:Se|Enquanto) \\(${value} (?:<<|>>|<=|>=|==|#=) ${value}\\)`,
      '#Fimse',
      '#Fimenquanto',
      `${value} = ${value} / 0 / 0;`,
      '#Imprime \\((?:[^)$]|\\$[A-Za-z])*\\)',
    ];
    const code = lines.map((line) => line.trim());
    for (const line of code) assert.match(line, new RegExp(`^(?:${forms.join('|')})$`));
    for (const line of code) assert.doesNotMatch(line, /\$[A-Za-z][A-Za-z0-9]*[^A-Za-z0-9 )]/);
    for (const line of code) assert.doesNotMatch(line, /^\w+ = [\w.]+ \/ 0;/);
    assert.ok(lines.length < 2000);
    assertDeclarationsFirst(code, /^#Var/);
    assertNotInsideIf(code, { opensIf: /^#Se /, closesIf: /^#Fimse/, banned: /^#Se / });
  },
  krauts(lines) {
    assert.ok(lines.length <= 2000);
    const uncommented = lines.filter((line) => !line.startsWith('~')).map((line) => line.trim());
    let openIfs = 0;
    uncommented.forEach((line, at) => {
      openIfs += line.startsWith('if ') - (line === 'fi');
      assert.doesNotMatch(line, /^atr \S+ div \S+ 0$/);
      if (!/^prt "[^~]*(?:if|fi)/i.test(line)) return assert.doesNotMatch(line, /~/);
      assert.match(line, / ~ if\/fi/);
      if (openIfs > 0) assert.deepEqual([uncommented[at - 1], uncommented[at + 1]], ['if 1', 'fi']);
    });
    const code = lines.map((line) => line.replace(/["~].*/, '').trim()).filter(Boolean);
    for (const line of code.filter((it) => it.startsWith('new ')))
      assert.doesNotMatch(line, /if|fi|while|done/i);
    assertDeclarationsFirst(code, /^new /);
    assertNotInsideIf(code, { opensIf: /^if /, closesIf: /^fi$/, banned: /^while / });
  },
  blank(lines) {
    for (const line of lines) assertBlankLine(line);
    for (const line of lines.map((it) =>
      it
        .replace(/"[^"]*"/g, 't')
        .replace(/\/\/.*/, '')
        .trim(),
    )) {
      const expression = line
        .replace(/^(?:if|loop) \((.*)\)$/, '$1')
        .replace(/^(?:var )?\S+ = /, '');
      assert.doesNotMatch(expression, /[()]|-\S|\p{L}\d/u);
      if (line.startsWith('show ') && line.includes(' . '))
        assert.doesNotMatch(line, / [-+*/%<>=!&|]+ /);
      else
        assert.ok(
          expression.replace(/^(show|var) /, '').split(' ').length <= 3 && !line.includes(' . '),
          line,
        );
    }
  },
};

export const assertOriginalEdition = (text, language) =>
  CHECKS[language](text.split('\n').slice(0, -1));
