'use strict';
const childProcess = require('node:child_process');
const fs = require('node:fs');
const { adapterPath, assert, debugTest, isAlive, shellPath, until } = require('./session');

debugTest('launch takes arguments, a directory and an environment', async (s) => {
    s.write('work/empty', []);
    const options = { args: ['a b', '$x', 3], cwd: `${s.folder}/work`, env: { GREETING: 'hi there', LANG: null } };
    await s.begin(['printf "<%s>" "$@" "$PWD" "$GREETING" "${LANG-none}"', 'echo oops >&2; exit 4'], options);
    assert.equal(await s.waitForEnd(), `<a b><$x><3><${s.folder}/work><hi there><none>`);
    assert.deepEqual([s.output.stderr, s.status], ['oops\n', 4]);
});

debugTest('a leading tilde in a path is the home folder', async (s) => {
    await s.begin(['echo "$PWD $0"'], { program: '~/main.sh', cwd: '~/' });
    assert.equal(await s.waitForEnd(), `${s.folder} ${s.folder}/main.sh\n`);
});

debugTest('the options on the #! line apply', async (s) => {
    await s.begin(['#!/bin/bash -e', 'false', 'echo never']);
    assert.deepEqual([await s.waitForEnd(), s.status], ['', 1]);
});

debugTest('without debugging nothing stops', async (s) => {
    await s.begin(['echo a'], { noDebug: true, stopOnEntry: true, breakpoints: [1] });
    assert.equal(await s.waitForEnd(), 'a\n');
});

debugTest('much output arrives whole', async (s) => {
    await s.begin(['yes 日本語 | head -n 100000']);
    assert.ok((await s.waitForEnd()) === '日本語\n'.repeat(100000));
});

debugTest('lines and columns may count from 0', async (s) => {
    await s.begin([':', '  echo a'], { client: { linesStartAt1: false, columnsStartAt1: false }, breakpoints: [1] });
    await until(() => s.stops.length > 0, 'the stop');
    const [frame] = (await s.ask('stackTrace', { threadId: 1 })).stackFrames;
    assert.deepEqual([frame.line, frame.column, frame.endColumn], [1, 2, 8]);
});

debugTest("the script can run in the editor's terminal, and read from it", async (s) => {
    let terminal;
    s.on('runInTerminal', ({ arguments: { args, cwd, env, kind } }) => {
        assert.equal(kind, 'integrated');
        terminal = childProcess.spawn(args[0], args.slice(1), { cwd, env: { ...s.env, ...env } });
        terminal.stdin.end('typed\n');
    });
    const options = { console: 'integratedTerminal', env: { A: '1' }, client: { supportsRunInTerminalRequest: true } };
    await s.stopAt(['read -r line', 'exit 6'], [2], options);
    assert.equal(await s.value('$line$A'), 'typed1');
    await s.finish();
    assert.equal(s.status, 6);
});

debugTest('bad requests are refused with their cause, and the adapter goes on', async (s) => {
    await s.initializeRequest();
    const program = s.write('main.sh', [':']);
    await assert.rejects(s.launchRequest({}), /"program"/);
    await assert.rejects(s.launchRequest({ program: `${program}.gone` }), /main\.sh\.gone.*No such file/);
    await assert.rejects(s.launchRequest({ program, cwd: program }), /Not a directory/);
    await assert.rejects(s.launchRequest({ program, args: 'a b' }), /"args" must be a list/);
    await assert.rejects(s.launchRequest({ program, console: 'integratedTerminal' }), /cannot open a terminal/);
    await assert.rejects(s.ask('stackTrace', { threadId: 1 }), /not paused/);
    await assert.rejects(s.ask('scopes', { frameId: 99 }), /no frame/);
    await assert.rejects(s.ask('stackTrace', { threadId: 'one' }), /Malformed/);
    await assert.rejects(s.ask('disassemble'), /not supported/);
    s._adapterProcess.stdin.write('Content-Length: 5\r\n\r\n{nope');
    await s.launchRequest({ program });
    await s.configurationDoneRequest();
    await s.waitForEnd();
    assert.equal(s.status, 0);
});

debugTest('input that is not the protocol ends the adapter with a message', async () => {
    const { status, stderr } = childProcess.spawnSync(adapterPath, { input: 'hello\r\n\r\n', encoding: 'utf8' });
    assert.deepEqual([status, stderr], [1, 'nacre-dap: a message has no Content-Length header\n']);
});

debugTest('a restricted script cannot be made to run commands', async (s) => {
    await s.stopAt(['set -r', ':'], [2]);
    await assert.rejects(s.ask('setExpression', { expression: 'PATH', value: '/' }), /restricted/);
    await assert.rejects(s.run('cd /'), /restricted/);
});

debugTest("a restricted script's commands cannot be skipped, nor its child scripts paused", async (s) => {
    const child = s.write('bin/child', ['#!/bin/bash', 'echo child']);
    await s.stopAt(['PATH=$PWD/bin; set -r', 'child'], [2], { configure: () => s.breakAt(child, 2) });
    await assert.rejects(s.move('nacre/skip'), /restricted/);
    await assert.rejects(s.value('$(/bin/echo out)'), /restricted/);
    assert.equal(await s.finish(), 'child\n');
});

debugTest('a shell that starts restricted is not debugged', async (s) => {
    const child = s.write('child.sh', ['cd / 2>&1; echo "$?"']);
    await s.begin([`'${shellPath}' -r child.sh`], { configure: () => s.breakAt(child, 1) });
    assert.match(await s.waitForEnd(), /restricted\n1\n$/);
});

const endings = {
    'the client disconnects': (s) => s.disconnectRequest(),
    'the client vanishes': (s) => s._adapterProcess.stdin.end(),
    'the adapter is killed': (s) => s._adapterProcess.kill('SIGKILL'),
};

for (const [name, end] of Object.entries(endings)) {
    debugTest(`no paused process is left, or runs on, when ${name}`, async (s) => {
        s.write('child.sh', ['#!/bin/bash', "trap '' HUP", '. ./paused.sh']);
        const paused = s.write('paused.sh', [': >ran']);
        const script = ['. ./paused.sh &', './child.sh | { x=$(. ./paused.sh); : >ran; }', ': >ran'];
        await s.begin(script, { configure: () => s.breakAt(paused, 1) });
        await until(() => s.stops.length === 3, 'three stops');
        const pids = (await s.ask('threads')).threads.map((thread) => /\((\d+)\)$/.exec(thread.name)[1]);
        assert.ok(pids.length >= 5);
        await end(s);
        await until(() => !pids.some(isAlive), 'the processes to end');
        assert.equal(fs.existsSync(`${s.folder}/ran`), false);
    });
}

debugTest('no command runs on with the half result of a paused substitution', async (s) => {
    await s.stopAt(['f() {', '  echo name', '}', 'x=$(touch "ran$(f)")', ': >ran'], [2]);
    const shell = await s.value('$$');
    s._adapterProcess.kill('SIGKILL');
    await until(() => !isAlive(shell), 'the shell to end');
    assert.deepEqual(fs.readdirSync(s.folder), ['main.sh']);
});

debugTest('disconnecting ends a program that the script waits for', async (s) => {
    await s.begin(["sh -c 'echo $$; exec sleep 1000'", ':']);
    await until(() => s.output.stdout.endsWith('\n'), 'the program');
    await s.disconnectRequest();
    await until(() => !isAlive(s.output.stdout.trim()), 'the program to end');
});

debugTest('the script goes on when a paused subshell is killed', async (s) => {
    await s.stopAt(['(', ':', ')', 'echo $?'], [2]);
    process.kill(Number(await s.value('BASHPID')), 'SIGKILL');
    assert.equal(await s.waitForEnd(), '137\n');
});

debugTest('Ctrl+C ends a paused script', async (s) => {
    await s.stopAtEntry(['echo never']);
    process.kill(Number(await s.value('$$')), 'SIGINT');
    assert.deepEqual([await s.waitForEnd(), s.status], ['', 130]);
});
