import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';
import { localize, say } from '../../diagnostics/catalogue.js';
import { errorCodeOf, Failure } from '../../files/failure.js';
import { writeOut } from '../../files/streams.js';
import type { Reporter } from '../reporter.js';

const HOST = '127.0.0.1';
/** A browser keeps a draft for each port, so the default one never varies. */
const DEFAULT_PORT = 5155;

const TYPES: Record<string, string> = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
  '.txt': 'text/plain',
};

export async function playground(
  { port = DEFAULT_PORT }: { port?: number },
  { locale }: Reporter,
): Promise<void> {
  const folder = join(import.meta.dirname, '../playground');
  if (!existsSync(join(folder, 'index.html'))) throw new Failure('io', say('playgroundMissing'));
  // Read once: a request only ever picks from this table, and never names a path.
  const files = new Map(
    readdirSync(folder).map((name) => [
      `/${name}`,
      { type: TYPES[extname(name)] ?? 'text/plain', body: readFileSync(join(folder, name)) },
    ]),
  );
  files.set('/', files.get('/index.html')!);

  const server = createServer(({ method, url = '/' }, response) => {
    const file = files.get(url.split('?', 1)[0]!);
    if (method !== 'GET' && method !== 'HEAD')
      response.writeHead(405, { allow: 'GET, HEAD' }).end();
    else if (!file) response.writeHead(404).end();
    else
      response
        .writeHead(200, {
          'content-type': `${file.type}; charset=utf-8`,
          'x-content-type-options': 'nosniff',
          'cache-control': 'no-cache',
        })
        .end(file.body);
  });
  await new Promise<void>((resolve, reject) => {
    server.once('error', (thrown) =>
      reject(
        new Failure(
          'io',
          say('cannotListen', { port, reason: errorCodeOf(thrown) ?? thrown.message }),
        ),
      ),
    );
    server.listen(port, HOST, resolve);
  });
  writeOut(
    `${localize(say('playgroundReady', { url: `http://${HOST}:${(server.address() as AddressInfo).port}/` }), locale)}\n`,
  );
}
