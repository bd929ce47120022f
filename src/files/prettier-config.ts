import { dirname, join, resolve } from 'node:path';
import { quote, say } from '../diagnostics/catalogue.js';
import { invalidLayoutKey, type Layout } from '../syntax/layout.js';
import { Failure } from './failure.js';
import { namesIn } from './file-names.js';
import { foldersAbove, perFolder } from './folders.js';
import { readText } from './source-file.js';

const CONFIG_NAME =
  /^(\.prettierrc(\..+)?|prettier\.config\..+|package\.(json|yaml)|\.editorconfig)$/;

export type Settings = Record<string, unknown>;

function readJson(path: string): Settings | undefined {
  try {
    const value: unknown = JSON.parse(readText(path).text);
    return typeof value === 'object' && value !== null ? (value as Settings) : undefined;
  } catch {
    return undefined;
  }
}

/** Loading Prettier doubles the time for a small file, so the plainest cases are settled without it. */
function plainSettings(folder: string): Settings | undefined {
  const found = foldersAbove(join(folder, 'file')).flatMap((above) =>
    namesIn(above)
      .filter(
        (name) =>
          CONFIG_NAME.test(name) &&
          (name !== 'package.json' || readJson(join(above, name))?.prettier),
      )
      .map((name) => join(above, name)),
  );
  if (found.length === 0) return {};
  const settings =
    found.length === 1 && /\.prettierrc(\.json)?$/.test(found[0]!)
      ? readJson(found[0]!)
      : undefined;
  return settings && !('overrides' in settings) ? settings : undefined;
}

/** Prettier's `resolveConfig`. */
export type Resolver = (path: string, options: { editorconfig: true }) => Promise<Settings | null>;

const resolveOnce: Resolver = async (path, options) =>
  (await import('prettier')).resolveConfig(path, options);

/** A first line that ends in a colon only names the file; the reason is on the next. */
function reasonIn(thrown: unknown): string {
  const [first = '', second = ''] = String(thrown instanceof Error ? thrown.message : thrown).split(
    '\n',
  );
  return first.endsWith(':') ? `${first} ${second}`.trim().replace(/:$/, '') : first;
}

async function settingsByPrettier(path: string, resolver = resolveOnce): Promise<Settings> {
  try {
    return (await resolver(path, { editorconfig: true })) ?? {};
  } catch (thrown) {
    throw new Failure('config', say('badPrettierConfig', { reason: reasonIn(thrown) }), path);
  }
}

const cachedSettings = perFolder(plainSettings);

/** The layout that Prettier would use for this file. A long-lived caller gives a resolver that remembers nothing. */
export async function layoutFor(path: string, afresh?: Resolver): Promise<Partial<Layout>> {
  const settings =
    (afresh ? plainSettings : cachedSettings)(dirname(resolve(path))) ??
    (await settingsByPrettier(path, afresh));
  const key = invalidLayoutKey(settings);
  if (key)
    throw new Failure(
      'config',
      say('badPrettierConfig', { reason: quote(`${key}: ${JSON.stringify(settings[key])}`) }),
      path,
    );
  return settings;
}
