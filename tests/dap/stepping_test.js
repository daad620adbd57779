'use strict';
const { assert, debugTest, until } = require('./session');

debugTest('the unit is the command, with its exact span', async (s) => {
    const entry = await s.stopAtEntry(['# note', 'echo "日本😀" && echo b; [[ a ]] || :', '(( 1 ))']);
    assert.deepEqual([entry.reason, entry.line, entry.command], ['entry', 2, 'echo "日本😀"']);
    assert.deepEqual(await s.walk('next', 3), ['echo b', '[[ a ]]', '(( 1 ))']);
    assert.equal(await s.finish(), '日本😀\nb\n');
    assert.equal(s.status, 0);
});

debugTest('loops and case stop at their heads', async (s) => {
    await s.stopAtEntry([':', 'for i in 1 2; do', ' case $i in 1) : one;; esac', 'done', 'for ((n=0; n<1; n++)); do : n; done']);
    const head = 'for ((n=0; n<1; n++))';
    assert.deepEqual(await s.walk('next', 8), [
        'for i in 1 2', 'case $i in', ': one', 'for i in 1 2', 'case $i in', head, ': n', head,
    ]);
});

const calls = ['inner() {', '  echo in', '}', 'outer() {', '  inner', '  echo out', '}', 'outer', 'outer', 'echo end'];

debugTest('over, into and out of functions', async (s) => {
    await s.stopAt(calls, [8]);
    assert.equal((await s.move('next')).line, 9);
    assert.deepEqual((await s.move('stepIn')).stack, ['outer', 'main.sh']);
    const deepest = await s.move('stepIn');
    assert.deepEqual(deepest.frames.map((frame) => frame.line), [2, 5, 9]);
    assert.equal((await s.move('stepOut')).command, 'echo out');
    assert.equal((await s.move('stepOut')).command, 'echo end');
});

debugTest('into a sourced file, eval and a trap', async (s) => {
    s.write('lib.sh', ['echo lib']);
    await s.stopAtEntry(["trap 'echo bye' EXIT", '. ./lib.sh', "eval 'echo a; echo b'", 'echo last']);
    await s.move('next');
    assert.deepEqual((await s.move('stepIn')).stack, ['source lib.sh', 'main.sh']);
    await s.move('stepIn');
    assert.deepEqual((await s.move('stepIn')).stack, ['eval', 'main.sh']);
    assert.deepEqual(await s.walk('stepIn', 3), ['echo b', 'echo last', 'echo bye']);
    assert.deepEqual(s.here.stack, ['EXIT trap', 'main.sh']);
});

debugTest('step over takes a pipeline, a subshell, a job and a substitution as one command', async (s) => {
    await s.stopAtEntry([':', 'echo a | cat', '(echo b; echo c)', ': job &', 'x=$(echo d)', 'wait']);
    assert.deepEqual(await s.walk('next', 5), ['echo a | cat', '(echo b; echo c)', ': job', 'x=$(echo d)', 'wait']);
    assert.equal(await s.finish(), 'a\nb\nc\n');
});

debugTest('into a subshell and a substitution, and off their ends', async (s) => {
    await s.stopAtEntry(['(v=inside; : "$v")', 'x=$(echo a; echo b)', 'echo "$x"']);
    const inside = await s.move('stepIn');
    assert.deepEqual(inside.stack, ['subshell', 'main.sh']);
    assert.notEqual(inside.threadId, 1);
    await s.move('next');
    assert.equal(await s.value('v'), 'inside');
    assert.deepEqual([(await s.move('next')).threadId, s.here.line], [1, 2]);
    assert.deepEqual(await s.walk('stepIn', 1), ['echo a']);
    assert.deepEqual([(await s.move('stepOut')).threadId, s.here.command], [1, 'echo "$x"']);
});

debugTest('each stage of a pipeline is a thread', async (s) => {
    await s.stopAtEntry(['true && echo b | tr b c', 'echo end']);
    assert.equal((await s.move('stepIn')).command, 'echo b | tr b c');
    const stages = [await s.move('stepIn'), await s.nextStop()];
    assert.deepEqual(stages.map((stop) => stop.command).sort(), ['echo b', 'tr b c']);
    const names = (await s.ask('threads')).threads.map((thread) => thread.name.replace(/ \(\d+\)$/, ''));
    assert.deepEqual(names.slice(1).sort(), ['· pipeline stage: echo b', '· pipeline stage: tr b c']);
    assert.equal(await s.finish(), 'c\nend\n');
});

debugTest('a background job pauses while its parent goes on', async (s) => {
    await s.stopAt(['{', '  echo job', '} &', 'echo parent', 'wait'], [2]);
    assert.deepEqual(s.here.stack, ['background job', 'main.sh']);
    await until(() => s.output.stdout === 'parent\n', 'the parent');
    assert.equal(await s.finish(), 'parent\njob\n');
});

debugTest('the finer step shows each stage, and stops before the command runs', async (s) => {
    s.write('a.md', []);
    await s.stopAt(['f="my notes"', 'printf "<%s>" $f ~/{x,y} *.md', 'echo'], [2]);
    const home = s.folder;
    const shown = [];
    while (!shown.at(-1)?.startsWith('final')) {
        shown.push((await s.move('next', { granularity: 'instruction' })).description.split(':')[0]);
    }
    assert.deepEqual(shown, ['brace', 'tilde', 'substitution', 'splitting', 'pathname', 'final']);
    const stages = await s.scope('Expansion');
    assert.equal(stages.typed, 'printf "<%s>" $f ~/{x,y} *.md');
    assert.equal(stages.substitution, `printf '<%s>' 'my notes' ${home}/x ${home}/y '*.md'`);
    assert.equal(stages.splitting, `printf '<%s>' my notes ${home}/x ${home}/y '*.md'`);
    assert.equal(stages.final, `printf '<%s>' my notes ${home}/x ${home}/y a.md`);
    assert.equal(s.output.stdout, '');
    assert.equal((await s.move('next', { granularity: 'instruction' })).line, 3);
    assert.equal(s.output.stdout, `<my><notes><${home}/x><${home}/y><a.md>`);
});

debugTest('a command can be skipped, before or after its expansion', async (s) => {
    await s.stopAtEntry(['echo one', 'echo $((n = 2)) >made', 'echo three | cat', 'echo "$n" made*']);
    await s.move('nacre/skip');
    await s.move('next', { granularity: 'instruction' });
    assert.deepEqual(await s.walk('nacre/skip', 2), ['echo three | cat', 'echo "$n" made*']);
    assert.equal(await s.finish(), '2 made*\n');
});

debugTest('pause stops a busy loop', async (s) => {
    await s.begin(['echo started', 'until [[ $enough ]]; do :; done', 'echo ended']);
    await until(() => s.output.stdout, 'the start');
    await s.ask('pause', { threadId: 1 });
    assert.equal((await s.nextStop()).reason, 'pause');
    await s.run('enough=1');
    assert.equal(await s.finish(), 'started\nended\n');
});

for (const waiting of ['read -r line <&3', 'head -n 1 <&3', 'line=$(head -n 1 <&3)', 'line=$(echo $(head -n 1 <&3))']) {
    debugTest(`pause shows where a script hangs: ${waiting}`, async (s) => {
        await s.stopAt(['mkfifo pipe; exec 3<>pipe', waiting, 'echo ended'], [2]);
        await s.ask('continue', { threadId: 1 });
        await s.ask('pause', { threadId: 1 });
        assert.deepEqual([(await s.nextStop()).reason, s.here.line], ['pause', 2]);
        require('node:fs').writeFileSync(`${s.folder}/pipe`, 'text\n');
        do {
            await s.ask('continue', { threadId: s.here.threadId });
            await until(() => s.stops.length > 0 || s.ended, 'the end');
        } while (s.stops.shift());
        assert.match(s.output.stdout, /ended\n$/);
    });
}

debugTest('restart runs the script anew', async (s) => {
    await s.stopAt(['n=$((n + 1))', 'echo $n'], [2]);
    await s.run('n=10');
    await s.ask('restart');
    assert.equal((await s.nextStop()).line, 2);
    assert.equal(await s.finish(), '1\n');
});

debugTest('terminate runs the EXIT trap and no further command', async (s) => {
    await s.stopAt(["trap 'echo cleaned' EXIT", 'echo "$(', 'echo inner', ')"', 'echo after'], [3]);
    await s.ask('terminate');
    assert.equal(await s.waitForEnd(), 'cleaned\n');
});
