import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import ts from 'typescript';
import { recipe } from '../../test/support/recipe.ts';

const root = new URL('../../../../', import.meta.url);

const PAGE = `<!doctype html>
<link rel="icon" href="data:," />
<script type="importmap">{ "imports": { "idb": "/idb.js" } }</script>
<script type="module" src="/tab.js"></script>`;

/** The manual's recipe. A worker has no import map, so it imports by path. */
const connect = () =>
  ts.transpile(recipe('Keeping a worker in step').replace('sortwood/codec', '/esm/codec.js'), {
    target: 'ES2022',
    module: 'ES2022',
  });

const WORKER = `import { connect } from '/connect.js';
const send = connect(self, (ids) => send(ids.add(-ids.size)));`;

async function contentOf(path) {
  if (path === '/') return PAGE;
  if (path === '/connect.js') return connect();
  if (path === '/worker.js') return WORKER;
  if (path === '/tab.js') return readFile(new URL('tab.js', import.meta.url));
  if (path === '/idb.js') return readFile(new URL('node_modules/idb/build/index.js', root));
  return readFile(new URL(`dist${path}`, root));
}

/** Serves the built package, and a page that uses it, on a free loopback port. */
export async function serve() {
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url, 'http://127.0.0.1');
    const content = await contentOf(pathname).catch(() => undefined);
    const type = pathname === '/' ? 'text/html' : 'text/javascript';
    response.writeHead(content ? 200 : 404, {
      'content-type': type,
      'cache-control': 'max-age=600',
    });
    response.end(content);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return { origin: `http://127.0.0.1:${server.address().port}`, close: () => server.close() };
}
