import { execFileSync } from 'node:child_process';

/** Runs npm in another package. The settings of an npm that is running us are about this one. */
export function npm(args, cwd) {
  const inherited =
    /^npm_(package|lifecycle|config_(global|install_links|allow_|local_prefix|prefix|location|omit|include|dry_run|json|save|force|before))/i;
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !inherited.test(name)),
  );
  const script = process.env.npm_execpath?.endsWith('npm-cli.js') && process.env.npm_execpath;
  const [command, ...first] = script ? [process.execPath, script] : ['npm'];
  const shell = !script && process.platform === 'win32';
  return execFileSync(command, [...first, ...args, '--no-audit', '--no-fund'], {
    cwd,
    env,
    shell,
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 2],
  });
}
