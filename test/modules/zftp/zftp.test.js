import { fork, spawn } from 'node:child_process';
import { once } from 'node:events';
import net from 'node:net';
import { text } from 'node:stream/consumers';
import test from 'ava';
import { executable, fails, prints, scratch } from '../../support/shell.js';

const setUp = 'zmodload zsh/zftp; mkdir far; ';
const connected = `${setUp}zftp open 127.0.0.1:$PORT user $PWD/far; `;

test.before(async (t) => {
  t.context.server = fork(new URL('server.js', import.meta.url), { execArgv: [] });
  [t.context.port] = await once(t.context.server, 'message');
});

test.after.always((t) => t.context.server.kill());

const withServer = (t, script, stdout) => prints(t, script, stdout, { env: { PORT: t.context.port } });

test(
  'the parameters follow the connection, and are read-only',
  withServer,
  connected +
    'print $ZFTP_HOST $ZFTP_IP $(( ZFTP_PORT == PORT )) $ZFTP_USER $ZFTP_PWD $ZFTP_TYPE $ZFTP_MODE $ZFTP_SYSTEM; (ZFTP_HOST=x) 2>&1; zftp test; print $?; zftp close; print $+ZFTP_HOST $+ZFTP_PWD $ZFTP_CODE; zftp test; print $?',
  '127.0.0.1 127.0.0.1 1 user / I S UNIX Type: L8\nzsh:1: read-only variable: ZFTP_HOST\n0\n0 0 221\n1\n',
);

for (const preference of ['P', 'S']) {
  test(
    `files cross whole in both directions with ZFTP_PREFS=${preference}`,
    withServer,
    `${connected}ZFTP_PREFS=${preference}; head -c 300000 /dev/urandom >f; zftp put g <f; cmp f far/g && zftp get g g | cmp - <(cat f f) && print same`,
    'same\n',
  );
}

test(
  'appending, and starting from an offset',
  withServer,
  connected + 'print one | zftp put f; print two | zftp append f; zftp getat f 4; zftp get f',
  'two\none\ntwo\n',
);

test(
  'text has its line ends converted',
  withServer,
  connected + 'zftp ascii; zftp type; print a | zftp put f; od -An -c far/f; zftp get f | od -An -c',
  'A\n   a  \\r  \\n\n   a  \\n\n',
);

test(
  'folders and files are managed',
  withServer,
  connected +
    'zftp_chpwd() { print at ${ZFTP_PWD-none} }; zftp mkdir d; zftp cd d; zftp put a </dev/null; zftp rename a "b c"; zftp ls; zftp dir | grep -c "^-.*b c$"; zftp delete "b c"; zftp cdup; zftp rmdir d; zftp close; ls far',
  'at /d\nb c\n1\nat /\nat none\n',
);

test(
  'sizes and times',
  withServer,
  connected + 'print abc >far/f; touch -d @1000000000 far/f; zftp remote f; zftp local far/f far/f; zftp local <far/f',
  '4 20010909014640\nfar/f 4 20010909014640\nfar/f 4 20010909014640\n4 20010909014640\n',
);

test(
  'progress is reported',
  withServer,
  connected +
    'zftp_progress() { print $ZFTP_TRANSFER $ZFTP_FILE $ZFTP_COUNT/$ZFTP_SIZE }; print abc >f; zftp put f <f; zftp get f; print $+ZFTP_FILE',
  'P f 0/4\nP f 4/4\nPF f 4/4\nG f 0/4\nabc\nG f 4/4\nGF f 4/4\n0\n',
);

test(
  'the parent learns what a subshell did',
  withServer,
  connected + '(zftp ascii); zftp type; (zftp close); zftp test; print $? $+ZFTP_HOST',
  'A\n1 0\n',
);

test(
  'sessions keep their own connections and arguments',
  withServer,
  connected +
    "zftp session other; print $ZFTP_SESSION $+ZFTP_HOST; zftp params 127.0.0.1:$PORT '\\user' '?' <<<$PWD; zftp params | tail -2 | tr -s '*'; zftp open; zftp ls; zftp session; zftp rmsession; print $ZFTP_SESSION $ZFTP_USER",
  'other 0\nuser\n*\nfar\ndefault\nother\ndefault user\n',
);

test(
  'refusals fail, and leave the connection usable',
  withServer,
  setUp +
    "exec 2>&1; zftp open 127.0.0.1:$PORT; zftp ls; zftp login nobody x; zftp open 127.0.0.1:$PORT user $PWD/far; ZFTP_VERBOSE=; zftp get nope; print $?; zftp delete $'a\\r\\nQUIT'; zftp quote NOOP; print $? $ZFTP_CODE",
  'zsh:zftp ls:1: not logged in.\n530 Unknown user\nzsh:zftp login:1: login failed\n1\nzsh:zftp delete:1: an argument cannot have a line end in it\n0 200\n',
);

test(
  'unloading leaves no descriptor or parameter',
  withServer,
  `before=(/proc/$$/fd/*); ${connected}zftp ls >/dev/null; zmodload -u zsh/zftp; after=(/proc/$$/fd/*); print $(( $#after - $#before )) $+ZFTP_HOST`,
  '0 0\n',
);

test(
  'mistakes',
  fails,
  'zmodload zsh/zftp; zftp x; zftp open; zftp cd; zftp cd x',
  'zsh:zftp:1: no such subcommand: x\nzsh:zftp open:1: no host specified\nzsh:zftp cd:1: wrong number of arguments\nzsh:zftp cd:1: not connected.\n',
);

/** The client may leave without reading all that it was sent, which is no error. */
const createServer = (serve) => net.createServer((socket) => serve(socket.on('error', () => socket.destroy())));

/** Runs a script against a server that does with each connection only what `serve` says. */
async function against(t, serve, script, expected) {
  const server = createServer(serve).listen(0, '127.0.0.1');
  await once(server, 'listening');
  t.teardown(() => server.close());
  const { stdout } = spawn(executable, ['-fc', `exec 2>&1; zmodload zsh/zftp; ${script}`], {
    argv0: 'zsh',
    cwd: scratch(t),
    env: { PORT: server.address().port },
  });
  t.is(await text(stdout), expected);
}

test.serial(
  'a server that hangs up',
  against,
  (socket) => socket.end('220-Hello\r\n'),
  'zftp open 127.0.0.1:$PORT; print $? $+ZFTP_HOST',
  'Hello\nzsh:zftp open:1: remote server has closed connection\n1 0\n',
);

test.serial(
  'a server that says nothing',
  against,
  (socket) => socket.resume(),
  'ZFTP_TMOUT=1; zftp open 127.0.0.1:$PORT; print $?',
  'zsh:zftp open:1: timeout getting response\n1\n',
);

test.serial(
  'a server that closes an idle connection',
  against,
  (socket) => socket.resume().write('220 Hello\r\n421 Idle\r\n'),
  'ZFTP_PREFS=D; zftp open 127.0.0.1:$PORT; zftp test; print $? $+ZFTP_HOST',
  '421 Idle\nzsh:zftp test:1: remote server has closed connection\n2 0\n',
);

/** ftp-srv has no block mode. This one sends a file in blocks, with a restart marker among them. */
function serveBlocks(control) {
  const data = createServer((socket) => socket.end('\0\0\x02ab\x10\0\x01M\x40\0\x02c\nignored', 'latin1'));
  control.on('close', () => data.close());
  data.listen(0, '127.0.0.1', () => control.write('220 Hello\r\n'));
  control.on('data', (line) => {
    const { port } = data.address();
    const replies = { PASV: `227 (127,0,0,1,${port >> 8},${port & 255})`, RETR: '150 Sending\r\n226 Sent' };
    control.write(`${replies[`${line}`.slice(0, 4)] ?? '200 Fine'}\r\n`);
  });
}

test.serial(
  'block mode',
  against,
  serveBlocks,
  'zftp open 127.0.0.1:$PORT user; zftp mode B; zftp get f; zftp mode',
  'abc\nB\n',
);
