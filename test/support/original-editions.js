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
      '#Imprime \\([^)]*\\)',
    ];
    const code = lines.map((line) => line.trim());
    for (const line of code) assert.match(line, new RegExp(`^(?:${forms.join('|')})$`));
    for (const line of code) assert.doesNotMatch(line, /\$[A-Za-z][A-Za-z0-9]*[^A-Za-z0-9 )]/);
    assertDeclarationsFirst(code, /^#Var/);
    assertNotInsideIf(code, { opensIf: /^#Se /, closesIf: /^#Fimse/, banned: /^#Se / });
  },
  krauts(lines) {
    for (const line of lines) assert.doesNotMatch(line, /^\s+~/);
    const code = lines.map((line) => line.replace(/["~].*/, '').trim()).filter(Boolean);
    for (const line of code.filter((it) => it.startsWith('new ')))
      assert.doesNotMatch(line, /if|fi|while|done/i);
    assertDeclarationsFirst(code, /^new /);
    assertNotInsideIf(code, { opensIf: /^if /, closesIf: /^fi$/, banned: /^while / });
  },
  blank(lines) {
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
