'use strict';
const { assert, debugTest } = require('./session');

const counting = ['for i in {1..6}; do', '  name=item$i', '  : "$i" && :', 'done'];

// The value of `expression` at every stop until the end.
async function atEachStop(s, expression) {
    const values = [];
    while (await s.nextStopOrEnd()) {
        values.push(await s.value(expression));
        await s.ask('continue', { threadId: s.here.threadId });
    }
    return values.join(' ');
}

const filters = (s, ...filterOptions) => s.ask('setExceptionBreakpoints', { filters: [], filterOptions });

debugTest("the client library's own scenario", async (s) => {
    const program = s.write('main.sh', ['echo a', 'echo b']);
    await s.hitBreakpoint({ program }, { path: program, line: 2 });
});

debugTest('a breakpoint moves to the command that it belongs to', async (s) => {
    const script = ['f() {', '  # note', '  echo a \\', '    b', '}', '', 'f', '# end'];
    await s.stopAt(script, [1, 4, 6, 8]);
    assert.deepEqual(s.placed.map((each) => each.verified && each.line), [3, 3, 7, false]);
    assert.equal(s.here.line, 7);
    assert.deepEqual((await s.move('continue')).hitBreakpointIds, [s.placed[0].id, s.placed[1].id]);
});

debugTest('a line stops once a round, however many commands and processes it has', async (s) => {
    await s.begin(['for i in 1 2; do', ': $(:) | cat && (:) & wait', 'done', 'for i in 3 4; do :; done'], { breakpoints: [2] });
    assert.equal(await atEachStop(s, 'i'), '1 2');
});

debugTest('a loop on one line stops each round', async (s) => {
    await s.begin(['i=0', 'while ((i < 2)); do ((i++)); done'], { breakpoints: [2] });
    assert.equal(await atEachStop(s, 'i'), '0 1 2');
});

for (const [condition, expected] of [
    ['i == 3', '3'],
    ['i % 2 == 0 && i > 2', '4 6'],
    ['$i -ge 5', '5 6'],
    ['$name == *2', '2'],
    ['name == "item4"', '4'],
    ['[[ $name =~ ([15])$ ]]', '1 5'],
    ['[ "$i" = 6 ]', '6'],
    ['grep -q 3 <<<"$name"', '3'],
    ['(( ++i == 3 ))', '2'],
]) {
    debugTest(`condition: ${condition}`, async (s) => {
        await s.begin(counting, { breakpoints: [{ line: 3, condition }] });
        assert.equal(await atEachStop(s, 'i'), expected);
    });
}

debugTest('a broken condition stops and says why', async (s) => {
    await s.stopAt(counting, [{ line: 3, condition: '1 / 0' }]);
    assert.match(s.output.important, /division by 0/);
    assert.equal(s.output.stderr, '');
});

for (const [hitCondition, expected] of [['2', '2'], ['>4', '5 6'], ['<=2', '1 2'], ['%3', '3 6']]) {
    debugTest(`hit count: ${hitCondition}`, async (s) => {
        await s.begin(counting, { breakpoints: [{ line: 3, hitCondition }] });
        assert.equal(await atEachStop(s, 'i'), expected);
    });
}

debugTest('hits are counted across processes', async (s) => {
    await s.begin(['for i in 1 2 3 4; do (', ': $i', '); done'], { breakpoints: [{ line: 2, hitCondition: '3' }] });
    assert.equal(await atEachStop(s, 'i'), '3');
});

debugTest('a bad hit count is refused', async (s) => {
    await s.begin(counting, { breakpoints: [{ line: 3, hitCondition: 'often' }] });
    assert.match(s.placed[0].message, /hit count/);
    await s.waitForEnd();
});

debugTest('a log message is expanded, and nothing stops', async (s) => {
    const logMessage = '{name} $i ${name#item} {i * 2} $(echo sub) $((i += 10))';
    await s.begin([...counting, 'echo $i'], { breakpoints: [{ line: 3, logMessage, condition: 'i > 4' }] });
    assert.equal(await s.waitForEnd(), '6\n');
    assert.equal(s.output.console, 'item5 5 5 10 sub 15\nitem6 6 6 12 sub 16\n');
});

debugTest('function', async (s) => {
    const configure = () => s.ask('setFunctionBreakpoints', { breakpoints: [{ name: 'f', condition: '$1 != b' }] });
    await s.stopAt(['f() { echo "$1"; :; }', 'f a; f b; x=$(f c)'], [], { configure });
    assert.deepEqual([s.here.reason, s.here.command], ['function breakpoint', 'echo "$1"']);
    await s.ask('continue', { threadId: 1 });
    assert.equal(await atEachStop(s, '$1'), 'c');
});

debugTest("a variable's change, by any means", async (s) => {
    const script = ['v=1', 'v=1', 'read -r v <<<2', '((v++))', 'for v in 4; do :; done', 'v[1]=5', 'unset v', 'other=1'];
    const configure = async () => {
        const { dataId } = await s.ask('dataBreakpointInfo', { name: 'v' });
        await s.ask('setDataBreakpoints', { breakpoints: [{ dataId }] });
    };
    await s.begin(script, { configure });
    const seen = [];
    while (await s.nextStopOrEnd()) {
        assert.equal(s.here.reason, 'data breakpoint');
        seen.push(`${s.here.line}:${await s.value('${v[*]-none}')}`);
        await s.ask('continue', { threadId: 1 });
    }
    assert.deepEqual(seen, ['1:1', '3:2', '4:3', '5:4', "6:'4 5'", '7:none']);
});

debugTest('a failing command, unless something tests it', async (s) => {
    const script = ['if false; then :; fi; false || :; ! true', 'f() { nothing_here 2>/dev/null; }', 'f', 'true | false', ':'];
    await s.stopAt(script, [], { configure: () => filters(s, { filterId: 'failure' }) });
    assert.deepEqual([s.here.reason, s.here.line, await s.value('$?')], ['exception', 2, '127']);
    assert.equal((await s.ask('exceptionInfo', { threadId: 1 })).exceptionId, 'status 127');
    assert.equal((await s.move('continue')).line, 4);
    await s.finish();
});

debugTest('just before set -e exits', async (s) => {
    const script = ['false', 'set -e', 'f() { local why=here; (exit 3); }', 'f', 'echo never'];
    await s.stopAt(script, [], { configure: () => s.ask('setExceptionBreakpoints', { filters: ['errexit'] }) });
    assert.deepEqual([s.here.command, s.here.stack, await s.value('why')], ['(exit 3)', ['f', 'main.sh'], 'here']);
    assert.equal(await s.finish(), '');
    assert.equal(s.status, 3);
});

for (const command of ['echo "$nothing"', ': "${nothing?}"', ': ${a!}']) {
    debugTest(`just before an error ends the script: ${command}`, async (s) => {
        const script = ['set -eu', `f() { local why=here; if true; then ${command}; fi; }`, 'f', 'echo never'];
        await s.stopAt(script, [], { configure: () => s.ask('setExceptionBreakpoints', { filters: ['errexit'] }) });
        assert.deepEqual([s.here.command, s.here.stack, await s.value('why')], [command, ['f', 'main.sh'], 'here']);
        await s.finish();
        assert.deepEqual({ stdout: s.output.stdout, stderr: s.output.stderr, status: s.status }, s.plainRun('/bin/bash'));
    });
}

debugTest('a stop deep in substitutions that had not forked', async (s) => {
    const script = ['inner() { echo -n "$v"; v=3', '  echo "$v"; }', 'outer() { v=2; echo "a$(inner)$v"; }', 'v=1; x=$(outer)', 'echo "$x$v"'];
    await s.stopAt(script, [2]);
    assert.deepEqual(s.here.stack, ['inner', 'command substitution', 'outer', 'command substitution', 'main.sh']);
    assert.equal(await s.run('v=4; echo "$BASH_SUBSHELL"'), '2');
    assert.equal((await s.move('stepBack')).command, 'v=3');
    assert.equal(await s.value('v'), '2');
    await s.move('continue');
    assert.equal((await s.move('next')).command, 'echo "$x$v"');
    assert.equal(await s.finish(), 'a2421\n');
});

debugTest('a signal, trapped or fatal', async (s) => {
    const script = ["trap 'echo caught' USR1 USR2", 'kill -USR2 $$', 'kill -USR1 $$', 'kill -TERM $$', 'echo never'];
    await s.stopAt(script, [], { configure: () => filters(s, { filterId: 'signal', condition: 'usr1 SIGTERM' }) });
    assert.deepEqual([s.here.text, s.here.line, s.output.stdout], ['SIGUSR1 has arrived', 3, 'caught\n']);
    assert.equal((await s.move('continue')).text, 'SIGTERM has arrived');
    assert.equal(await s.finish(), 'caught\ncaught\n');
    assert.equal(s.status, 143);
});

debugTest('breakpoints can be added and removed while the script runs', async (s) => {
    await s.begin(['until [[ -e enough ]]; do', ':', 'done']);
    await s.breakAt(s.program, 2);
    assert.equal((await s.nextStop()).line, 2);
    await s.breakAt(s.program);
    await s.ask('continue', { threadId: 1 });
    s.write('enough', []);
    await s.waitForEnd();
});
