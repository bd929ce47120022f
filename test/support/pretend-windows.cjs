// Loaded ahead of the command line, so that what it does on Windows is tested everywhere.
const fs = require('node:fs');

Object.defineProperty(process, 'platform', { value: 'win32' });

// There a listing takes every folder that OneDrive keeps for a link.
const { readdirSync } = fs;
fs.readdirSync = (path, options) =>
  readdirSync(path, options).map((entry) =>
    String(entry.name) === 'OneDrive'
      ? Object.assign(entry, {
          isDirectory: () => false,
          isSymbolicLink: () => true,
        })
      : entry,
  );

// A console's two streams have different handles, which stand for their `ino`.
if (process.env.PRETEND_CONSOLE) {
  const { fstatSync } = fs;
  fs.fstatSync = (descriptor) =>
    Object.assign(fstatSync(descriptor), { ino: descriptor });
  require('node:tty').isatty = (descriptor) => descriptor > 0;
}
