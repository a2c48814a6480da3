// `npm run playground`: serves the built page to this computer alone.
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';

const file = fileURLToPath(new URL('dist/index.html', import.meta.url));
const page = readFileSync(file);

const server = createServer((request, response) => {
  if (request.url.split('?')[0] !== '/') response.writeHead(404).end();
  else response.writeHead(200, { 'content-type': 'text/html; charset=utf-8', 'cache-control': 'no-store' }).end(page);
});

server.on('listening', () => {
  console.log(`The playground is at http://127.0.0.1:${server.address().port}/ (Ctrl+C stops it).`);
  console.log(`It is one file, which you can also open or host as it is: ${file}`);
});
server.on('error', (error) => {
  // Any free port will do, unless one was asked for.
  if (error.code !== 'EADDRINUSE' || process.env.PORT) throw error;
  server.listen(0, '127.0.0.1');
});
server.listen(Number(process.env.PORT ?? 4173), '127.0.0.1');
