'use strict';
const { assert, debugTest } = require('./session');

const script = [
    'total=0; list=(a b)',
    'add() { local n=$1',
    '  total=$((total + n)); }',
    'add 1',
    'add 2',
    'list[1]="c d"; unset "list[0]"',
    'word=$(total=9; echo sub)',
    'echo $total ${list[@]}',
    'echo end',
];

debugTest('step back shows variables and expansions as they were, and undoes nothing', async (s) => {
    await s.stopAt(script, [9]);
    await s.move('stepBack');
    assert.match(s.here.description, /Replay/);
    const stages = await s.scope('Expansion');
    assert.deepEqual([stages.substitution, stages.final], ["echo 3 'c d'", 'echo 3 c d']);
    await s.walk('stepBack', 2);
    assert.deepEqual(await s.scope('Globals'), { list: "(a 'c d')", total: '3' });
    assert.deepEqual(await s.walk('stepBack', 2), ['list[1]="c d"', 'add 2']);
    assert.deepEqual([await s.value('total'), await s.value('total + 10'), await s.value('${list[1]}')], ['1', '11', 'b']);
    await assert.rejects(s.value('$(echo hi)'), /cannot run in a replay/);
    await assert.rejects(s.ask('setExpression', { expression: 'total', value: '5' }), /replay/);

    assert.deepEqual(await s.walk('stepIn', 2), ['local n=$1', 'total=$((total + n))']);
    assert.deepEqual([await s.scope('Locals'), await s.scope('Arguments')], [{ n: '2' }, { $1: '2' }]);
    assert.equal((await s.move('stepOut')).line, 6);
    assert.deepEqual([(await s.move('continue')).line, s.here.description], [9, undefined]);
    assert.equal(await s.finish(), '3 c d\nend\n');
});

debugTest('the replay enters processes that have ended', async (s) => {
    await s.stopAt(script, [8]);
    assert.equal((await s.move('stepBack', { granularity: 'instruction' })).command, 'echo sub');
    assert.deepEqual(s.here.stack, ['command substitution', 'main.sh']);
    assert.deepEqual(await s.scope('Globals'), { list: "([1]='c d')", total: '9' });
    assert.deepEqual(await s.walk('stepBack', 2), ['total=9', 'word=$(total=9; echo sub)']);
});

debugTest('a command keeps its expansion and its failure, and loses what its substitution assigned', async (s) => {
    await s.stopAt(['v=1', 'false $(v=2; new=1; echo a $v)', ':', ':'], [4]);
    await s.move('stepBack');
    assert.deepEqual(await s.scope('Globals'), { v: '1' });
    await s.ask('setExceptionBreakpoints', { filters: ['failure'] });
    assert.equal((await s.move('reverseContinue')).command, 'false $(v=2; new=1; echo a $v)');
    assert.equal((await s.scope('Expansion')).final, 'false a 2');
});

debugTest('reverse continue stops at breakpoints, even new ones, and then at the start', async (s) => {
    await s.stopAt(script, [9]);
    await s.breakAt(s.program, 3);
    assert.deepEqual([(await s.move('reverseContinue')).reason, await s.value('n')], ['breakpoint', '2']);
    assert.deepEqual([(await s.move('reverseContinue')).line, await s.value('n')], [3, '1']);
    assert.equal((await s.move('reverseContinue')).command, 'total=0');
    assert.equal((await s.move('stepBack')).command, 'total=0');
    assert.deepEqual([(await s.move('continue')).line, await s.value('n')], [3, '1']);
});

debugTest('from a variable to the command that last set it', async (s) => {
    await s.stopAt(script, [9]);
    await s.move('nacre/lastAssignment', { name: 'total' });
    assert.deepEqual([s.here.line, await s.value('n')], [3, '2']);
    await s.move('nacre/lastAssignment', { name: 'total' });
    assert.deepEqual([s.here.line, await s.value('n')], [3, '1']);
    await assert.rejects(s.move('nacre/lastAssignment', { name: 'HOME' }), /no assignment to HOME/);
});

for (const [ending, status] of [['false', 1], ['kill -TERM $$', 143], ['exec sh -c "exit 7"', 7]]) {
    debugTest(`the recording stays after the script ends by: ${ending}`, async (s) => {
        await s.stopAt(['set -e', 'x=1', 'x=2', ending, 'echo never'], [], { replayAfterExit: true });
        assert.match(s.output.console, new RegExp(`status ${status}\\.`));
        assert.deepEqual([s.here.command, await s.value('x')], [ending, '2']);
        await s.move('stepBack');
        assert.equal(await s.value('x'), '1');
        await s.finish();
        assert.equal(s.status, status);
    });
}

debugTest('a long run keeps its latest steps, with variables set long before', async (s) => {
    await s.stopAt(['early=(x y)', 'for ((i = 0; i < 120000; i++)); do j=$i; done', ':'], [3]);
    await s.walk('stepBack', 2);
    assert.deepEqual(await s.scope('Globals'), { early: '(x y)', i: '119999', j: '119998' });
    await s.move('reverseContinue');
    const oldest = Number(await s.value('i'));
    assert.ok(oldest > 50000 && oldest <= 95000, `the recording starts in round ${oldest}`);
    assert.equal(await s.value('early'), '(x y)');
});

debugTest('lines have counts and times', async (s) => {
    await s.stopAt(['for i in 1 2 3; do', '  : a; : b', '  (', '  : c', ')', 'done', 'sleep 0.2', ':'], [8]);
    const { lines } = await s.ask('nacre/profile', { path: s.program });
    assert.deepEqual(lines.map((each) => [each.line, each.count]), [[1, 3], [2, 3], [3, 3], [4, 3], [7, 1], [8, 1]]);
    assert.ok(lines[4].nanoseconds >= 2e8);
});
