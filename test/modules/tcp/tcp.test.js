import { once } from 'node:events';
import net from 'node:net';
import test from 'ava';
import { fails, run } from '../../support/shell.js';

const setUp = 'zmodload zsh/net/tcp; ';

test(
  'bad arguments',
  fails,
  setUp + 'ztcp -l no_such_service; ztcp -a 7; ztcp -c 7; ztcp -c x; ztcp -l',
  `zsh:ztcp:1: bad service name or port number
zsh:ztcp:1: fd 7 is not registered as a tcp connection
zsh:ztcp:1: fd 7 not found in tcp table
zsh:ztcp:1: x is an invalid argument to -c
zsh:ztcp:1: -l requires an argument
`,
);

async function freePort() {
  const server = net.createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

test.serial('a session is opened, listed, shut down and closed', async (t) => {
  const script = `ztcp -l -d 5 $PORT; ztcp -at 5; print $?
    ztcp -d 6 127.0.0.1 $PORT; ztcp -a -d 7 5
    print ask >&6; ztcp -s 6; cat <&7
    ztcp -L | cut -d' ' -f1-3
    print answer >&7; ztcp -c 7; cat <&6
    ztcp -c; ztcp`;
  const stdout = '1\nask\n5 L 0.0.0.0\n6 S 0.0.0.0\n7 I 0.0.0.0\nanswer\n';
  t.deepEqual(run(t, setUp + script, { env: { PORT: await freePort() } }), { stdout, stderr: '', status: 0 });
});

test.serial('a refused connection leaves no descriptor open', async (t) => {
  const script = 'a=(/proc/$$/fd/*); ztcp 127.0.0.1 $PORT; b=(/proc/$$/fd/*); print $(($#b - $#a))';
  const { stdout, stderr } = run(t, setUp + script, { env: { PORT: await freePort() } });
  t.is(stderr, 'zsh:ztcp:1: connection failed: connection refused\n');
  t.is(stdout, '0\n');
});
