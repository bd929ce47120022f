// VAL programs with many of one thing. A pass that looks at the whole program for each of them takes
// a hundred times as long on ten times as many.

const times = (count, make) => Array.from({ length: count }, (_, n) => make(n)).join('\n');
const main = (...parts) => `<MAIN>\n${parts.join('\n')}\n</MAIN>\n`;
const when = (test, body) => `<SE> [${test}]\n${body}\n</SE>`;
const upTo = (bound, body) => `<RT> [k(0); k < ${bound}; k++]\n${body}\n</RT>`;
const define = (head, body) => `<FUNCTION> ${head}\n${body}\n</FUNCTION>`;

const functions = (body) => (count) =>
  `${times(count, (n) => define(`g${n}(x)`, body(`g${n}`)))}\n${main(times(count, (n) => `<< g${n}(2)`))}`;

/** For each shape, its slowest target and a program of that many items. */
export const SHAPES = {
  matrices: [
    'bfs',
    (count) => main(times(count, (n) => `t${n} = [[${n}, 1], [2, 3]]\n<< t${n}[1][1]`)),
  ],
  'matrices of named rows': [
    'bfs',
    (count) =>
      main(times(count, (n) => `p${n}(${n}, 1)\nq${n}(2, 3)\nt${n}(p${n}, q${n})\n<< t${n}[0][1]`)),
  ],
  'reads compared with each other': [
    'python',
    (count) =>
      main(
        '>> r0\n<< r0 - 1',
        times(count, (n) => `>> r${n + 1}\n<< r${n} > r${n + 1}`),
      ),
  ],
  'vectors of typed-in size': [
    'bfs',
    (count) =>
      main(
        '>> q',
        times(count, (n) => `w${n}()\n${upTo('q', `w${n}[k](k + 1)`)}\n<< w${n}[0]`),
      ),
  ],
  'recursive functions': [
    'gb',
    functions((name) => `${when('x = 0', 'RETORNA 0')}\nRETORNA x + ${name}(x - 1)`),
  ],
  'functions that call themselves twice': [
    'gb',
    functions((name) => `${when('x < 2', 'RETORNA x')}\nRETORNA ${name}(x - 1) X ${name}(x - 2)`),
  ],
  'plain functions': ['bfs', functions(() => `${when('x < 0', 'RETORNA 0')}\nRETORNA x X x`)],
  'tested divisors': [
    'javascript',
    (count) =>
      main(
        '>> y',
        when('y < 0', '<< y'),
        times(count, (n) => `<ESE> [y % ${n + 2} = 0]\n<< y / ${n + 2}\n</ESE>`),
      ),
  ],
  'chosen texts': [
    'gb',
    (count) =>
      main(
        '>> y',
        times(
          count,
          (n) => `s${n}("não")\n${when(`y > ${n}`, `s${n}("sim")`)}\n<< s${n}\n<< s${n}`,
        ),
      ),
  ],
  'built texts': [
    'gb',
    (count) => main(times(count, (n) => `s${n}("")\n${upTo(3, `s${n}(s${n} + k)`)}\n<< s${n}`)),
  ],
  'searches with an early return': [
    'gb',
    functions(() => `${upTo('x', when('k X k > x', 'RETORNA k'))}\nRETORNA 0`),
  ],
  'square roots': [
    'gb',
    (count) =>
      main(
        '>> y',
        times(count, (n) => `z${n}(y + ${n})\n<< z${n} ^ 0.5`),
      ),
  ],
  lookups: [
    'gb',
    (count) =>
      main(
        '>> y',
        times(count, (n) => `w${n}(1, 2, ${n})\n<< w${n}[y]`),
      ),
  ],
  'values of two kinds': [
    'bfs',
    (count) =>
      main(
        '>> y',
        times(count, (n) => `u${n}(1)\n${when(`y > ${n}`, `u${n}("a")`)}\n<< u${n}`),
      ),
  ],
};
