import type { Semantics } from '../../model/semantics.js';
import { ARRAY, BOOLEAN, NULL } from '../../model/type.js';
import type { Helpers } from '../printing/names.js';

export type Helper =
  | 'unread'
  | 'allowDeepCalls'
  | 'readText'
  | 'readWord'
  | 'readChar'
  | 'readNumber'
  | 'readValue'
  | 'readOr'
  | 'show'
  | 'write'
  | 'add'
  | 'isTrue'
  | 'divide'
  | 'remainder'
  | 'power';

/** In kilobytes, just under what the system gives Node's thread. Its default holds 10,000 calls only of the smallest function. */
export const STACK_FLAG = '--stack-size=7000';

export interface Needs {
  semantics: Semantics;
  /** The kinds of the values that `show` is given. */
  shownBits: number;
  /** What `power` may be given. */
  exponents: { negative: boolean; fractional: boolean };
}

function show({ semantics: { words, nullWord }, shownBits }: Needs): string {
  const when = (bits: number, line: string) => (shownBits & bits ? `  ${line}\n` : '');
  return [
    '// «show»\nfunction $show($value) {\n',
    when(
      BOOLEAN,
      `if (typeof $value === "boolean") return $value ? "${words?.true}" : "${words?.false}";`,
    ),
    when(NULL, `if ($value === null) return "${nullWord}";`),
    when(ARRAY, 'if (@Array.isArray($value)) return `(${$value.map($show).join(", ")})`;'),
    '  return @String($value);\n}',
  ].join('');
}

function power({ exponents: { negative, fractional } }: Needs): string {
  const when = (needed: boolean, line: string) => (needed ? `  ${line}\n` : '');
  return [
    '// «power»\nfunction $power(base, $exponent) {\n',
    when(negative && fractional, 'if ($exponent < 0 && base === 0) return $divide(1, base);'),
    when(fractional, 'if (!@Number.isInteger($exponent)) return base ** $exponent;'),
    when(negative, 'if ($exponent < 0) return $divide(1, $power(base, -$exponent));'),
    `  let $result = 1;
  for (let n = $exponent; n > 0; n = @Math.floor(n / 2)) {
    if (n % 2 === 1) $result *= base;
    base *= base;
  }
  return $result;
}`,
  ].join('');
}

export const helpers = (needs: Needs): Helpers<Helper> => ({
  unread: () => 'const @fs = require("node:fs");\nlet $unread = "";',
  allowDeepCalls: () => `// «allowDeepCalls»
function $allowDeepCalls() {
  const $flag = "${STACK_FLAG}";
  if (@process.execArgv.includes($flag)) return;
  const { spawnSync } = require("node:child_process");
  const args = [$flag, __filename];
  const { status } = spawnSync(@process.execPath, args, { stdio: "inherit" });
  @process.exit(status ?? 1);
}`,
  readText: () => `// «readText»
function $readText() {
  let $line = $unread;
  $unread = "";
  while ($line === "") {
    const bytes = [];
    const byte = @Buffer.alloc(1);
    while (@fs.readSync(0, byte) > 0) {
      bytes.push(byte[0]);
      if ("\\r\\n".includes(byte.toString())) break;
    }
    if (bytes.length === 0) throw new @RangeError("«endOfInput»");
    $line = @Buffer.from(bytes).toString().normalize().trim();
  }
  return $line;
}`,
  readWord: () => `// «readWord»
function $readWord() {
  const $line = $readText();
  const [$word] = $line.split(/\\s/, 1);
  $unread = $line.slice($word.length).trim();
  return $word;
}`,
  readChar: () => `// «readChar»
function $readChar() {
  const [$value, ...$rest] = $readText();
  $unread = $rest.join("").trim();
  return $value;
}`,
  readNumber: () => `// «readNumber»
function $readNumber() {
  const $number = @Number($readWord().replace(",", "."));
  if (@Number.isNaN($number)) throw new @TypeError("«notANumber»");
  return $number;
}`,
  readValue: () => `// «readValue»
function $readValue() {
  const $number = /^[+-]?(\\d+([.,]\\d*)?|[.,]\\d+)(e[+-]?\\d+)?$/i;
  const $line = $readText();
  const fits = (it) => $number.test(it) && @isFinite(it.replace(",", "."));
  if (!$line.split(/\\s+/).every(fits)) return $line;
  $unread = $line;
  return $readNumber();
}`,
  readOr: () => `// «readOr»
function $readOr($sample) {
  try {
    return $readValue();
  } catch {
    return $sample;
  }
}`,
  show: () => show(needs),
  write: () => `// «write»
function $write($text) {
  @process.stdout.write(/[ \\t\\n]$/.test($text) ? $text : \`\${$text}\\n\`);
}`,
  add: () => `// «add»
function $add(a, b) {
  if (typeof a !== "string" && typeof b !== "string") return a + b;
  return $show(a) + $show(b);
}`,
  isTrue: () => `// «isTrue»
function $isTrue($value) {
  return @Boolean($value) || @Number.isNaN($value);
}`,
  divide: () => `// «divide»
function $divide(a, b) {
  if (b === 0) throw new @RangeError("«divisionByZero»");
  return a / b;
}`,
  remainder: () => `// «checkedRemainder»
function $remainder(a, b) {
  if (b === 0) throw new @RangeError("«divisionByZero»");
  return a % b;
}`,
  power: () => power(needs),
});
