// What an export may start with. See printing/helpers.ts for how parts of this file are chosen.

const fs = require("node:fs");
let unread = "";

// Starts Node again with room for 10,000 nested calls.
function allowDeepCalls() {
  const flag = "--stack-size=7000";
  if (process.execArgv.includes(flag)) return;
  const { spawnSync } = require("node:child_process");
  const args = [flag, __filename];
  const { status } = spawnSync(process.execPath, args, { stdio: "inherit" });
  process.exit(status ?? 1);
}

// Reads what is left of the line, or the next line that is not empty.
function readText() {
  let line = unread;
  unread = "";
  while (line === "") {
    const bytes = [];
    const byte = Buffer.alloc(1);
    while (fs.readSync(0, byte) > 0) {
      bytes.push(byte[0]);
      if ("\r\n".includes(byte.toString())) break;
    }
    if (bytes.length === 0) throw new RangeError("The input has ended");
    line = Buffer.from(bytes).toString().normalize().trim();
  }
  return line;
}

// Reads up to the next blank.
function readWord() {
  const line = readText();
  const [word] = line.split(/\s/, 1);
  unread = line.slice(word.length).trim();
  return word;
}

// Reads the next character that is not a blank.
function readChar() {
  const [value, ...rest] = readText();
  unread = rest.join("").trim();
  return value;
}

// Reads the next number; 4,5 means 4.5.
function readNumber() {
  const number = Number(readWord().replace(",", "."));
  if (Number.isNaN(number)) throw new TypeError("A number was expected");
  return number;
}

// Reads a number if the line has only numbers, and a text otherwise.
function readValue() {
  const number = /^[+-]?(\d+([.,]\d*)?|[.,]\d+)(e[+-]?\d+)?$/i;
  const line = readText();
  const fits = (it) => number.test(it) && isFinite(it.replace(",", "."));
  if (!line.split(/\s+/).every(fits)) return line;
  unread = line;
  return readNumber();
}

// Reads a value, or gives the sample if the input has ended.
function readOr(sample) {
  try {
    return readValue();
  } catch {
    return sample;
  }
}

// Shows a question, and reads a line.
function prompt(question = "") {
  process.stdout.write(question);
  const { readSync } = process.getBuiltinModule("fs");
  const byte = Buffer.alloc(1);
  const line = [];
  while (readSync(0, byte) > 0 && byte[0] !== 10) line.push(byte[0]);
  if (byte[0] === 0) throw new RangeError("The input has ended");
  return Buffer.from(line).toString().trim();
}

// Gives a number if the text is one.
function numberOrText(text) {
  return /^-?\d*\.?\d+$/.test(text) ? Number(text) : text;
}

// The text that the original program prints for a value.
function show(value) {
  // if booleans
  if (typeof value === "boolean") return value ? "true" : "false";
  // if null
  if (value === null) return "null";
  // if vectors
  if (Array.isArray(value)) return `(${value.map(show).join(", ")})`;
  // end
  return String(value);
}

// Ends the line, unless the text ends in a blank or a line break.
function write(text) {
  process.stdout.write(/[ \t\n]$/.test(text) ? text : `${text}\n`);
}

// Ends an endless loop once nobody reads what it prints.
function exitIfUnread() {
  process.stdout._handle?.setBlocking(true); // Waits for a slow reader.
  if (process.stdout.errored) process.exit();
}

// Joins if either side is a text, and adds otherwise.
function add(a, b) {
  if (typeof a !== "string" && typeof b !== "string") return a + b;
  return show(a) + show(b);
}

// Only false, zero, the empty text and null are false.
function isTrue(value) {
  return Boolean(value) || Number.isNaN(value);
}

// Dividing by zero is an error, not Infinity.
function divide(a, b) {
  if (b === 0) throw new RangeError("Division by zero");
  return a / b;
}

// A remainder by zero is an error, not NaN.
function remainder(a, b) {
  if (b === 0) throw new RangeError("Division by zero");
  return a % b;
}

// Raises to a whole exponent by repeated squaring.
function power(base, exponent) {
  // if negative fractional
  if (exponent < 0 && base === 0) return divide(1, base);
  // if fractional
  if (!Number.isInteger(exponent)) return base ** exponent;
  // if negative
  if (exponent < 0) return divide(1, power(base, -exponent));
  // end
  let result = 1;
  for (let n = exponent; n > 0; n = Math.floor(n / 2)) {
    if (n % 2 === 1) result *= base;
    base *= base;
  }
  return result;
}
