// A real FTP server on loopback, in a process of its own, since the tests block while the shell runs.
import { FtpSrv } from 'ftp-srv';

const silent = { child: () => silent, trace() {}, debug() {}, info() {}, warn() {}, error() {} };
const firstPassivePort = 20_000 + (process.pid % 10_000);
const server = new FtpSrv({ url: 'ftp://127.0.0.1:0', pasv_url: '127.0.0.1', pasv_min: firstPassivePort, log: silent });

// The password is the folder to serve, so that each test has its own.
server.on('login', ({ username, password }, accept, refuse) =>
  username === 'user' ? accept({ root: password }) : refuse(new Error('Unknown user')),
);
await server.listen();
process.on('disconnect', () => process.exit());
process.send(server.server.address().port);
