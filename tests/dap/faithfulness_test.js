'use strict';
// What goes wrong in debuggers that are built on the DEBUG trap. Their slowness is for the benchmark to show.
const fs = require('node:fs');
const path = require('node:path');
const { assert, debugTest, shellPath } = require('./session');

for (const [name, firstLine, call] of [
    ['a #! line', '#!/bin/bash', './child.sh "a b"'],
    ['env', '#!/usr/bin/env bash', './child.sh "a b"'],
    ['no #! line', '# plain', './child.sh "a b"'],
    ['bash FILE', '# plain', 'bash -e ./child.sh "a b"'],
    ['a pipeline', '#!/bin/bash', './child.sh "a b" | cat'],
    ['exec', '#!/bin/bash', 'exec ./child.sh "a b"'],
]) {
    debugTest(`a child script is entered: ${name}`, async (s) => {
        const child = s.write('child.sh', [firstLine, 'echo "$0 $1"', 'exit 3']);
        await s.stopAt([call], [], { configure: () => s.breakAt(child, 2) });
        assert.deepEqual([s.here.frames[0].source.path, await s.value('$1')], [child, "'a b'"]);
        await s.finish();
        assert.deepEqual({ stdout: s.output.stdout, stderr: s.output.stderr, status: s.status }, s.plainRun('/bin/bash'));
    });
}

debugTest('steps lead into a child script, and back to its parent', async (s) => {
    s.write('child.sh', ['#!/bin/bash', 'echo child']);
    await s.stopAtEntry(['./child.sh', './child.sh', 'echo end']);
    assert.equal((await s.move('next')).line, 2);
    assert.equal((await s.move('stepIn')).command, 'echo child');
    assert.deepEqual([(await s.move('next')).command, s.here.threadId], ['echo end', 1]);
});

debugTest('child scripts can be left to bash', async (s) => {
    const child = s.write('child.sh', ['#!/bin/bash', 'readlink /proc/$$/exe; :']);
    await s.begin(['./child.sh'], { followChildScripts: false, configure: () => s.breakAt(child, 2) });
    assert.equal(await s.waitForEnd(), fs.realpathSync('/bin/bash') + '\n');
});

debugTest('read gets its input while the script is stepped and looked into', async (s) => {
    s.write('input', ['one', 'two', 'three']);
    await s.stopAt(['{ read -r a', 'read -r b', 'cat; } <input', 'read -r c', 'echo "$a $b $?"'], [2]);
    await s.value('$(cat)');
    await s.run('cat');
    await s.walk('next', 3);
    assert.equal(await s.finish(), 'three\none two 1\n');
});

debugTest('variables need not be listed by hand', async (s) => {
    await s.stopAt(['printf -v "made_$((6 * 7))" yes', 'eval "other=1"', ':'], [3]);
    assert.deepEqual(await s.scope('Globals'), { made_42: 'yes', other: '1' });
});

debugTest('a sourced file is found after cd', async (s) => {
    const library = s.write('lib/tools.sh', ['tool() {', '  echo tool', '}']);
    await s.stopAt(['cd lib', '. ./tools.sh', 'cd /', 'tool'], [], { configure: () => s.breakAt(library, 2) });
    assert.deepEqual(s.here.frames.map((frame) => frame.source.path), [library, s.program]);
});

debugTest('paths with spaces and links keep their breakpoints', async (s) => {
    s.write('my dir/a "b": c.sh', ['echo odd']);
    fs.symlinkSync('my dir', path.join(s.folder, 'link'));
    const linked = path.join(s.folder, 'link/a "b": c.sh');
    await s.stopAt(['. my\\ dir/*.sh'], [], { configure: () => s.breakAt(linked, 1) });
    assert.equal(s.here.frames[0].source.path, linked);
});

debugTest('step over stops at a breakpoint inside', async (s) => {
    await s.stopAt(['f() {', '  echo inside', '}', 'f', 'x=$(f)', 'echo end'], [2, 4]);
    assert.deepEqual([(await s.move('next')).reason, s.here.line], ['breakpoint', 2]);
    assert.equal((await s.move('next')).line, 5);
    assert.deepEqual((await s.move('next')).stack, ['f', 'command substitution', 'main.sh']);
    assert.equal(await s.finish(), 'inside\nend\n');
});

const scripts = {
    '$0, $@, $_ and BASH_REMATCH': [
        '[[ $1 =~ (.)\\ (.) ]]',
        ': last',
        'echo "$0|$#|$*|$_|${BASH_REMATCH[*]}|${BASH_SOURCE[*]}|$LINENO|$-|$SHLVL"',
        'f() { echo "${FUNCNAME[*]} ${BASH_LINENO[*]} $BASH_COMMAND $BASH_SUBSHELL"; }; f; (f); echo "$(f)"',
    ],
    'ERR traps and set -e': [
        'trap \'echo "ERR $? $LINENO $BASH_COMMAND"\' ERR; trap \'echo "EXIT $?"\' EXIT; set -E',
        'f() { false; echo on; }; f',
        'set -e; false || f',
        '(exit 5)',
        'echo never',
    ],
    "the script's own DEBUG and RETURN traps and set -x": [
        "set -T; trap 'echo \"> $BASH_COMMAND\"' DEBUG; trap 'echo returned' RETURN",
        'f() { local x=1; }; f; trap - DEBUG RETURN',
        'set -x; y=$(echo a); [[ $y ]]',
    ],
    'descriptors and the environment': [
        'exec {fd}>out 3>&1; echo "$fd"; ls /proc/self/fd',
        'for n in {900..903}; do eval "exec $n>&-"; done; exec 900>claimed; echo mine >&900; cat claimed',
        'env | cut -d= -f1 | sort',
    ],
    'pipelines, jobs and substitutions': [
        'set -o pipefail; printf "%s\\n" b a | sort | while read -r l; do echo "<$l>"; done; echo "${PIPESTATUS[*]}"',
        '(exit 4) & wait $!; echo $?',
        'cat <(echo one); echo "`echo two`"; coproc { read -r x; echo "$x$x"; }',
        'exec 5<&"${COPROC[0]}"; echo z >&"${COPROC[1]}"; read -r y <&5; echo "$y"; exit 9',
    ],
};

for (const [name, lines] of Object.entries(scripts)) {
    for (const [way, args] of [['stepIn', {}], ['next', {}], ['next', { granularity: 'instruction' }]]) {
        debugTest(`the same stepped as run: ${name} (${args.granularity ?? way})`, async (s) => {
            await s.begin(lines, { stopOnEntry: true, args: ['a b', 'c'] });
            let steps = 0;
            for (; await s.nextStopOrEnd(); ++steps) {
                await s.scope('Special');
                await s.value('$? $_ $RANDOM');
                await s.ask(way, { threadId: s.here.threadId, ...args });
            }
            assert.ok(steps >= lines.length);
            const stepped = { stdout: s.output.stdout, stderr: s.output.stderr, status: s.status };
            assert.deepEqual(stepped, s.plainRun(shellPath, ['a b', 'c']));
            assert.deepEqual(stepped, s.plainRun('/bin/bash', ['a b', 'c']));
        });
    }
}
