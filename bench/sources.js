// The same small routine in each language and in JavaScript, repeated with fresh names. All are
// written flush left, so that each formatter has work to do.

const UNITS = {
  blank: (n) => `// part ${n}
var total${n} = 0
var i${n} = 1
loop (i${n} <= 100)
if (i${n} % 3 == 0 && total${n} < 5000)
total${n} = total${n} + i${n} * (i${n} - 1)
endif
i${n} = i${n} + 1
endloop
show total${n}`,
  krauts: (n) => `~ part ${n}
new total${n}
new i${n}
while leq i${n} 100
if and eq mod i${n} 3 0 lt total${n} 5000
atr total${n} add total${n} mul i${n} sub i${n} 1
fi
atr i${n} add i${n} 1
done
prt total${n}`,
  gb: (n) => `#Imprime (part ${n})
#Var total${n} = 0;
#Var i${n} = 1;
#Enquanto (i${n} <= 100)
#Se (i${n} % 3 + total${n} << 5000)
total${n} = total${n} + i${n} * (i${n} - 1);
#Fimse
i${n} = i${n} + 1;
#Fimenquanto
#Imprime ($total${n})`,
  val: (n) => `## part ${n}
total${n}(0)
i${n}(1)
<ENQ> [i${n} <= 100]
<SE> [i${n} % 3 = 0 E total${n} < 5000]
total${n}(total${n} + i${n} X (i${n} - 1))
</SE>
i${n}(i${n} + 1)
</ENQ>
<< total${n}`,
  bfs: (n) => `# part ${n}
int _total${n} = 0;
int _i${n} = 1;
while (_i${n} <= 100) {
if (_i${n} % 3 == 0 and _total${n} < 5000) {
_total${n} = _total${n} + _i${n} * (_i${n} - 1);
}
_i${n} = _i${n} + 1;
}
SysOut(_total${n});`,
  js: (n) => `// part ${n}
let total${n} = 0;
let i${n} = 1;
while (i${n} <= 100) {
if (i${n} % 3 == 0 && total${n} < 5000) {
total${n} = total${n} + i${n} * (i${n} - 1);
}
i${n} = i${n} + 1;
}
print(total${n});`,
};

const WRAPPERS = { val: ['<MAIN>\n', '</MAIN>\n'], bfs: ['function main() {\n', '}\n'] };

export const EXTENSIONS = {
  blank: 'blk',
  krauts: 'krauts',
  gb: 'gb',
  val: 'val',
  bfs: 'bfs',
  js: 'js',
};

export function sourceOf(language, lines, first = 0) {
  const [before, after] = WRAPPERS[language] ?? ['', ''];
  return (
    before +
    Array.from({ length: lines / 10 }, (_, n) => `${UNITS[language](first + n)}\n`).join('') +
    after
  );
}
