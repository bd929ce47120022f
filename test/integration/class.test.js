import { readdirSync } from 'node:fs';
import test from 'ava';
import { strToU8, zipSync } from 'fflate';
import { sandbox } from '../support/cli.js';

const zipped = (files) =>
  Buffer.from(
    zipSync(
      Object.fromEntries(
        Object.entries(files).map(([name, it]) => [
          name,
          typeof it === 'string' ? strToU8(it) : it,
        ]),
      ),
    ),
  );
const patched = (zip, from, to) =>
  Buffer.from(zip.toString('latin1').replaceAll(from, to), 'latin1');

const [RIGHT, WRONG] = ['show ask * 2\n', 'show ask + 2\n'];
const IN_GB = '#Le (n)\nn = n * 2;\n#Imprime ($n)\n';
const CASES = { 'cases/1.in': '2', 'cases/1.out': '4', 'cases/2.in': '5', 'cases/2.out': '10' };
const moodle = (name, id, rest) => `${name}_${id}_assignsubmission_file${rest}`;

async function rowsOf(t, files, line, keys = ['student']) {
  const box = sandbox(t, files);
  const { out, err } = await box.quinteto(`test ${line} --format json`);
  const rows = JSON.parse(out || '[]');
  const statuses = {};
  for (const row of rows) {
    const key = keys.map((it) => row[it]).join(' ');
    statuses[key] = [...new Set([...(statuses[key]?.split(' ') ?? []), row.status])].join(' ');
  }
  return { ...box, rows, statuses, err };
}

const DOWNLOAD = {
  [moodle('Aluna A', 11, '/dobro.blk')]: RIGHT,
  [moodle('Aluna A', 11, '/.vscode/velho.blk')]: WRONG,
  [moodle('Aluno B', 12, '_dobro.gb.txt')]: IN_GB,
  [moodle('Aluno B', 12, '_leia-me.txt')]: 'Segue o trabalho.',
  [moodle('Aluno C', 13, '_/dobro')]: IN_GB,
  [moodle('Aluna D', 14, '/t.ZIP')]: zipped({
    'a\\b\\Dobro.BLK': WRONG,
    '__MACOSX/._Dobro.BLK': '\0',
  }),
  [moodle('Aluno E', 15, '/dobro.rar')]: 'Rar!\0',
  [moodle('Aluno F', 16, '/dobro.blk')]: RIGHT,
  [moodle('Aluno F', 17, '/dobro.blk')]: WRONG,
  [moodle('ALUNO Ç', 18, '/rascunho.blk')]: WRONG,
  [moodle('ALUNO Ç', 18, '/v2.blk')]: RIGHT,
  'Aluna G 7 g/2026-03-01-10-00-00/dobro.blk': RIGHT,
  'Aluna G 7 g/2026-03-02-09-00-00/dobro.blk': WRONG,
  'Aluna G 7 g/2026-03-02-09-00-00.ceg/execution.txt': RIGHT,
  'solto.blk': RIGHT,
  'enunciado.pdf': '%PDF\0',
};
const MARKS = {
  'Aluna A': 'passed',
  'Aluna D': 'passed wrong',
  'Aluna G 7 g': 'passed wrong',
  'Aluno B': 'passed',
  'Aluno C': 'passed',
  'ALUNO Ç': 'passed',
  'Aluno E': 'missing',
  'Aluno F (16)': 'passed',
  'Aluno F (17)': 'passed wrong',
  solto: 'passed',
};

test('every student gets one row, from folders or from a zip, and nothing is written', async (t) => {
  const inFolder = Object.fromEntries(
    Object.entries(DOWNLOAD).map(([name, it]) => [`turma/${name}`, it]),
  );
  for (const [path, files] of [
    ['turma', inFolder],
    ['turma.zip', { 'turma.zip': zipped(DOWNLOAD) }],
    ['turma.zip', { 'turma.zip': zipped(inFolder) }],
  ]) {
    const { statuses, rows, err, folder } = await rowsOf(
      t,
      { ...CASES, ...files },
      `${path} --class --cases cases`,
    );
    t.deepEqual(statuses, MARKS);
    t.is(rows.length, 20);
    t.regex(rows.find((it) => it.student === 'Aluno E').message, /only dobro\.rar/);
    t.regex(rows.find((it) => it.student === 'ALUNO Ç').note, /v2\.blk.* rascunho\.blk/);
    t.regex(err, /^Skipped 1 loose file .*enunciado\.pdf\n$/);
    t.deepEqual(readdirSync(folder).sort(), ['cases', path]);
  }
});

test('a zip past a limit, or a bad one, is invalid, and the rest go on', async (t) => {
  const nested = (depth) =>
    depth === 0 ? zipped({ 'a.blk': RIGHT }) : zipped({ 'z.zip': nested(depth - 1) });
  const lying = zipped({ 'a.blk': ' '.repeat(30_000_000) });
  lying.writeUInt32LE(9, lying.lastIndexOf('PK\x01\x02') + 24);
  const locked = zipped({ 'a.blk': RIGHT });
  locked[locked.lastIndexOf('PK\x01\x02') + 8] |= 1;
  const files = {
    'turma/big.zip': zipped({ 'a.blk': ' '.repeat(70_000_000) }),
    'turma/cut.zip': zipped({ 'a.blk': RIGHT }).subarray(0, 40),
    'turma/deep.zip': nested(3),
    'turma/fine.zip': nested(2),
    'turma/locked.zip': locked,
    'turma/lying.zip': lying,
    'turma/many.zip': zipped(
      Object.fromEntries(Array.from({ length: 2001 }, (_, at) => [`${at}.blk`, ''])),
    ),
  };
  const { rows } = await rowsOf(
    t,
    { 'cases/1.in': '1', 'cases/1.out': '2', ...files },
    'turma --class --cases cases',
  );
  t.deepEqual(
    rows.map(({ student, status, message = '' }) =>
      `${student} ${status} ${/MiB|damaged|inside another|password|2,?000 files/.exec(message)}`.replace(
        ',',
        '',
      ),
    ),
    [
      'big invalid MiB',
      'cut invalid damaged',
      'deep invalid inside another',
      'fine passed null',
      'locked invalid password',
      'lying invalid damaged',
      'many invalid 2000 files',
    ],
  );
});

test('names from an old Windows zip are decoded', async (t) => {
  const zip = patched(
    zipped({ 'Turma ~/a.blk': RIGHT, 'Op^_o/a.blk': RIGHT }),
    'Op^_o',
    'Op\x87\xc6o',
  );
  t.deepEqual(
    Object.keys(
      (await rowsOf(t, { ...CASES, 't.zip': zip }, 't.zip --class --cases cases')).statuses,
    ),
    ['Opção', 'Turma ~'],
  );
});

test('without --class, a zip or a Moodle folder gets a hint', async (t) => {
  for (const files of [
    { 't.zip': zipped({ 'a/b.blk': RIGHT }) },
    { [moodle('t/A', 1, '/b.blk')]: RIGHT },
  ]) {
    const { err, rows } = await rowsOf(
      t,
      { ...CASES, ...files },
      `${Object.keys(files)[0].split('/')[0]} --cases cases`,
    );
    t.regex(err, /Add --class/);
    t.deepEqual(
      rows.map(({ status, student }) => [status, student]),
      [
        ['passed', undefined],
        ['passed', undefined],
      ],
    );
  }
});

test('a program belongs to the exercise that it is named after', async (t) => {
  const files = {
    'lista/1/a.in': '3',
    'lista/1/a.out': '6',
    'lista/10/a.in': '3',
    'lista/10/a.out': '5',
    'turma/aluno1/EX_01 (2).BLK': RIGHT,
    'turma/aluno1/10/main.blk': WRONG,
    'turma/aluno10/ex1.blk': WRONG,
    'turma/aluno10/outro.blk': WRONG,
  };
  const line = 'turma --class --exercises lista';
  const { statuses, rows, quinteto } = await rowsOf(t, files, line, ['student', 'exercise']);
  t.deepEqual(statuses, {
    'aluno1 1': 'passed',
    'aluno1 10': 'passed',
    'aluno10 1': 'wrong',
    'aluno10 10': 'missing',
  });
  t.regex(rows.at(-1).message, /outro\.blk/);
  t.regex(
    (await quinteto(`test ${line}`)).out,
    /^student +score +1 +10\naluno1 +2\/2 +1\/1 +1\/1\naluno10 +0\/2 +0\/1 +missing$/m,
  );
  t.regex(
    (await quinteto(`test ${line} --format csv`)).out,
    /student,score,out of,1,10,.*\r\naluno1,2,2,1,1,.*\r\naluno10,0,2,0,missing,/,
  );
});

test('cases are found as teachers keep them, and what is passed over is told', async (t) => {
  const files = {
    'a.blk': RIGHT,
    'c/secret/1.in': '1',
    'c/secret/1.ans': '2',
    'c/secret/1.out': '3',
    'c/2/1.in': '2',
    'c/2/1.SOL': '4',
    'c/input/input00.txt': '3',
    'c/output/output00.txt': '6',
    'c/input/b': '4',
    'c/output/b': '8',
    'c/lone.in': '1',
    'c/notas.docx': '',
  };
  const { statuses, err } = await rowsOf(t, files, 'a.blk --cases c', ['case']);
  t.deepEqual(statuses, { '00': 'passed', '2/1': 'passed', b: 'passed', 'secret/1': 'passed' });
  for (const told of [
    /1\.out: skipped, as the same case has/,
    /notas\.docx/,
    /lone\.in: skipped case lone/,
  ])
    t.regex(err, told);
});

test("VPL's cases are compared as VPL does, and what is not supported is named", async (t) => {
  const cases =
    'Case = número\ninput=1.5\nOutput = 3.0001\n\ncase=texto\ninput=2\noutput=DÁ 4!\ncase=exato\ninput=2\noutput="4"\ncase=outra\ninput=2\noutput=quatro\noutput=4\n';
  const files = { 'a.blk': 'show "O dobro dá " . ask * 2', 'c/vpl_evaluate.cases': cases };
  const { statuses, write, quinteto } = await rowsOf(t, files, 'a.blk --cases c', ['case']);
  t.deepEqual(statuses, { número: 'passed', texto: 'passed', exato: 'wrong', outra: 'passed' });
  for (const [text, named] of [
    ['output=1\nGrade reduction = 50%', /cases:3:1: .*`Grade reduction=`/],
    ['output=/a+/i', /cases:2:1: .*regular expressions/],
  ]) {
    write('c/vpl_evaluate.cases', `case=a\n${text}\n`);
    const { code, err } = await quinteto('test a.blk --cases c');
    t.is(code, 2);
    t.regex(err, named);
  }
});

test('a solution makes the missing outputs, and one that fails stops the marking', async (t) => {
  const files = {
    'c/1.in': '2',
    'c/2.in': '5',
    'c/3.in': '1',
    'c/3.out': '3',
    'key.blk': `show "Número?"\n${RIGHT}`,
    'a.blk': WRONG,
    'bad.blk': 'show 1 / (ask - 5)',
  };
  const { statuses, err, quinteto } = await rowsOf(
    t,
    files,
    'a.blk --cases c --reference key.blk --ignore prompts',
    ['case'],
  );
  t.deepEqual(statuses, { 1: 'passed', 2: 'wrong', 3: 'passed' });
  t.regex(err, /the solution does not pass case 3/);
  const failed = await quinteto('test a.blk --cases c --reference bad.blk');
  t.deepEqual([failed.code, failed.out], [2, '']);
  t.regex(failed.err, /bad\.blk: error\[usage\]: the solution fails in case 2/);
});

test('the report names the flag that would pass a failure, and warns of a tolerance that passes all', async (t) => {
  const { quinteto } = sandbox(t, { ...CASES, 'a.blk': `show "Número?"\n${RIGHT}` });
  t.regex(
    (await quinteto('test a.blk --cases cases')).out,
    /It would pass with `--ignore prompts`[^]*2 more would pass with --ignore prompts\.\n$/,
  );
  t.regex(
    (await quinteto('test a.blk --cases cases --compare numbers --tolerance 10')).err,
    /warning\[usage\]: a tolerance of 10/,
  );
  t.is((await quinteto('test a.blk --cases cases --compare numbers --tolerance 0.5')).err, '');
});

test('the CSV keeps a negative number in the middle of a cell, and no formula', async (t) => {
  const { quinteto } = sandbox(t, { 'c/1.out': '1,-2', 'a.blk': 'show "1;-2+cmd|x"' });
  t.regex(
    (await quinteto('test a.blk --cases c --format csv')).out,
    /""1,-2"" but got ""1;'-2\+cmd/,
  );
});

for (const [locale, saved, sheet, wanted] of [
  [
    'en',
    'w-graded.csv',
    '\ufeffIdentifier,"Full name",Grade,"Maximum Grade","Grade can be changed","Last modified (grade)","Feedback comments"\n"Participant 14","Aluna D",,100.00,Yes,-,"a, ""b""\nc"\n"Participant 15","Aluno E",,100.00,Yes,-,\n"Participant 11","Aluna A",7.00,100.00,No,-,\n"Participant 99","Aluno Z",,100.00,Yes,-,\n',
    'Identifier,Full name,Grade,Maximum Grade,Grade can be changed,Last modified (grade),Feedback comments\r\nParticipant 14,Aluna D,50.00,100.00,Yes,-,"a, ""b""\nc"\r\nParticipant 15,Aluno E,,100.00,Yes,-,\r\nParticipant 11,Aluna A,7.00,100.00,No,-,\r\nParticipant 99,Aluno Z,,100.00,Yes,-,\r\n',
  ],
  [
    'pt',
    'w-notas.csv',
    Buffer.from(
      'Identificador;Nome completo;Nota;Nota máxima;Última modificação (nota)\r\nParticipante 17;Aluno F;;7,50;-\r\nParticipante 16;Aluno F;;7,50;-\r\n',
      'latin1',
    ),
    'Identificador,Nome completo,Nota,Nota máxima,Última modificação (nota)\r\nParticipante 17,Aluno F,"3,75","7,50",-\r\nParticipante 16,Aluno F,"7,50","7,50",-\r\n',
  ],
])
  test(`--worksheet fills only the grades, into a new file (${locale})`, async (t) => {
    const { quinteto, read } = sandbox(t, {
      ...CASES,
      't.zip': zipped(DOWNLOAD),
      'w.csv': sheet,
      'other.csv': 'a,b\n',
    });
    const { err } = await quinteto(
      `test t.zip --class --cases cases --worksheet w.csv --locale ${locale}`,
    );
    t.is(read(saved), wanted);
    t.deepEqual(read('w.csv', null), Buffer.from(sheet));
    t.regex(err, /(Not in the worksheet|Fora da planilha): .*Aluno B/);
    t.like(await quinteto('test t.zip --class --cases cases --worksheet other.csv'), {
      code: 2,
      out: '',
    });
  });

test('no two students are merged: by a dot in a name, a folder around the class, or a name in two zips', async (t) => {
  const files = {
    ...CASES,
    'dots/ana.silva.txt': RIGHT,
    'dots/ana.souza.txt': WRONG,
    'around/a.zip': zipped({
      [moodle('Aluna', 1, '/a.blk')]: RIGHT,
      [moodle('Aluno', 2, '/a.blk')]: WRONG,
    }),
    'b.zip': zipped({ [moodle('Aluna', 3, '/a.blk')]: WRONG }),
  };
  const studentsOf = async (paths) =>
    (await rowsOf(t, files, `${paths} --class --cases cases`)).statuses;
  t.deepEqual(await studentsOf('dots'), { 'ana.silva': 'passed', 'ana.souza': 'passed wrong' });
  t.deepEqual(await studentsOf('around'), { Aluna: 'passed', Aluno: 'passed wrong' });
  t.deepEqual(Object.keys(await studentsOf('around/a.zip b.zip')), [
    'Aluna (1)',
    'Aluna (3)',
    'Aluno',
  ]);
});

test('a stray file makes no case, two solutions are refused, and a report replaces no work', async (t) => {
  const files = {
    ...CASES,
    'cases/sol/dobro.blk': RIGHT,
    'k/ana/dobro.txt': RIGHT,
    'r/a.blk': WRONG,
    'r/b.blk': RIGHT,
  };
  const { statuses, err, quinteto, read } = await rowsOf(t, files, 'k --class --cases cases');
  t.deepEqual(statuses, { ana: 'passed' });
  t.regex(err, /not part of a case: .*dobro\.blk/);
  t.regex(
    (await quinteto('test k --class --cases cases --reference r')).err,
    /more than one solution/,
  );
  t.is((await quinteto('test k --class --cases cases -o k/ana/dobro.txt')).code, 2);
  t.is(read('k/ana/dobro.txt'), RIGHT);
});

test('the worksheet fills no line that two students match, and lists a grade in doubt', async (t) => {
  const heading = 'Identifier,Full name,Grade,Maximum Grade,Last modified (grade)';
  const { quinteto, read } = sandbox(t, {
    'e/ex1/1.out': '1',
    'e/ex2/1.out': '1',
    'k/Jose/ex1.blk': 'show 1',
    'k/José/ex1.blk': 'show 2',
    'k/Aluna/ex1.blk': 'show 1',
    'k/Aluna/ex2.rar': 'Rar!\0',
    'w.csv': `${heading}\nP 1,Jose,,10,-\nP 2,Aluna,,10,-\n`,
  });
  t.regex(
    (await quinteto('test k --class --exercises e --worksheet w.csv')).err,
    /Check these grades.*: Aluna/,
  );
  t.is(read('w-graded.csv'), `${heading}\r\nP 1,Jose,,10,-\r\nP 2,Aluna,5.00,10,-\r\n`);
});

test('the command line takes an exercise file for its cases, with its way of comparing', async (t) => {
  const exercise = {
    ...{
      format: 'quinteto-exercise',
      version: 1,
      title: '',
      statement: '',
      language: 'gb',
      starter: '',
    },
    ...{
      compare: 'numbers',
      ignore: [],
      tolerance: 0,
      cases: [{ input: '5', expected: 'Dobro: 10' }],
    },
  };
  const files = { 'd.exercise.json': JSON.stringify(exercise), 'k/a.blk': RIGHT, 'k/b.blk': WRONG };
  t.deepEqual((await rowsOf(t, files, 'k --class --cases d.exercise.json')).statuses, {
    a: 'passed',
    b: 'wrong',
  });
});
