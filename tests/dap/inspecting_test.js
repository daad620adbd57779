'use strict';
const { assert, debugTest } = require('./session');

const nested = [
    'x=global; list=(a "b c"); declare -A map=([k y]=v); declare -r fixed=1',
    'inner() { local x=inner; shift',
    '  echo "$x"; }',
    'outer() { local x=outer y=2; inner p q; echo "$x $y"; }',
    'outer "one two" three',
    'echo "$x ${list[1]} ${map[k y]}"',
];

debugTest('each frame has its own locals and arguments', async (s) => {
    await s.stopAt(nested, [3], { args: ['top'] });
    assert.deepEqual(await s.scope('Locals'), { x: 'inner' });
    assert.deepEqual(await s.scope('Locals', 1), { x: 'outer', y: '2' });
    assert.deepEqual(await s.scope('Arguments'), { $1: 'q' });
    assert.deepEqual(await s.scope('Arguments', 1), { $1: "'one two'", $2: 'three' });
    assert.deepEqual(await s.scope('Arguments', 2), { $1: 'top' });
    assert.deepEqual(await s.scope('Globals'), { fixed: '1', list: "(a 'b c')", map: "(['k y']=v)", x: 'global' });
    assert.equal((await s.scope('Shell and environment')).HOME, s.folder);
    assert.deepEqual([await s.value('x'), await s.value('${x^^}:$2', 1), await s.value('x', 2)], ['inner', 'OUTER:three', 'global']);
});

debugTest('watches take names, elements, words and arithmetic', async (s) => {
    await s.stopAt(nested, [3]);
    assert.equal(await s.value('list[1]'), "'b c'");
    assert.equal(await s.value('"${list[@]}"'), "a 'b c'");
    assert.equal(await s.value('y * 21'), '42');
    assert.equal(await s.value('$(echo "$x")'), 'inner');
    await assert.rejects(s.value('missing'), /missing is not set/);
    await assert.rejects(s.value('${x'), /bad substitution/);
    await assert.rejects(s.value('${nothing:?is empty}'), /is empty/);
    assert.equal(s.output.stderr, '');
});

debugTest('variables and elements can be set, in any frame', async (s) => {
    await s.stopAt(nested, [3]);
    const set = (variablesReference, name, value) => s.ask('setVariable', { variablesReference, name, value });
    assert.equal((await set(await s.scopeReference('Locals'), 'x', '$(no) *')).value, "'$(no) *'");
    await set(await s.scopeReference('Locals', 1), 'x', "'a b'");
    await set(await s.scopeReference('Globals'), 'x', 'changed');
    await set((await s.ask('evaluate', { expression: 'map' })).variablesReference, 'k y', 'w');
    await s.ask('setExpression', { expression: 'list[1]', value: 'z' });
    await assert.rejects(set(await s.scopeReference('Globals'), 'fixed', '2'), /readonly/);
    assert.deepEqual(await s.scope('Locals', 1), { x: "'a b'", y: '2' });
    assert.equal(await s.finish(), '$(no) *\na b 2\nchanged z w\n');
});

debugTest('a large array comes in pages', async (s) => {
    await s.stopAt(['big=({0..4999})', ':'], [2]);
    const big = await s.ask('evaluate', { expression: 'big' });
    assert.equal(big.indexedVariables, 5000);
    assert.deepEqual(await s.children(big.variablesReference, { filter: 'indexed', start: 4998, count: 5 }), { 4998: '4998', 4999: '4999' });
});

debugTest('any bytes show as one line of text', async (s) => {
    await s.stopAt(["odd=$'a\\nb\\e[1m\\xff é'", ':'], [2]);
    assert.equal(await s.value('odd'), "$'a\\nb\\e[1m\\xff é'");
});

debugTest('a command runs in the paused shell', async (s) => {
    await s.stopAt(['f() { echo "f $1"; }', 'false', 'echo "$? $made"'], [3]);
    assert.equal(await s.run('f 1; echo two >&2; echo three | cat; made=yes'), 'f 1\ntwo\nthree');
    assert.match(await s.run('ls /nonexistent'), /No such file.*\n\[status 2\]/);
    assert.match(await s.run('if then'), /syntax error/);
    assert.equal((await s.scope('Globals')).made, 'yes');
    assert.equal(await s.finish(), '1 yes\n');
});

debugTest('looking disturbs nothing', async (s) => {
    const script = [
        "RANDOM=1; i=0; set -u; trap 'echo child' CHLD; [[ ab =~ (b) ]]; false last",
        'echo "$? $_ ${PIPESTATUS[*]} ${BASH_REMATCH[1]} $i ${unset-no} $RANDOM ${!-none} $LINENO"; pwd',
    ];
    await s.stopAt(script, [{ line: 2, condition: '[[ xy =~ (x) ]]' }]);
    for (const expression of ['RANDOM', '$RANDOM', '$((i++))', 'i = 5', '${unset:=yes}', '$(cd /; exit 4)', '$nothing.']) {
        await s.value(expression);
    }
    await s.run('[[ q =~ (q) ]]; true other');
    await s.scope('Special');
    assert.equal(await s.finish(), s.plainRun('/bin/bash').stdout);
});

debugTest('a watch that never ends is given up', async (s) => {
    await s.stopAtEntry(['echo fine']);
    await assert.rejects(s.value('$(sleep 1000)'), /No result after/);
    assert.equal(await s.finish(), 'fine\n');
});

debugTest('recursion 2000 deep has a whole stack', async (s) => {
    await s.stopAt(['f() { local n=$1; if ((n > 1)); then f $((n - 1)); else', ':', 'fi; }', 'f 2000'], [2]);
    assert.equal(s.here.frames.length, 2001);
    assert.deepEqual(await s.scope('Locals', 1999), { n: '2000' });
});
