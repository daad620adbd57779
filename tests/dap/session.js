'use strict';
// One nacre-dap, a scratch folder, and shorthands over the protocol client.
const assert = require('node:assert/strict');
const childProcess = require('node:child_process');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { test } = require('node:test');
const { DebugClient } = require('@vscode/debugadapter-testsupport');

const adapterPath = path.join(process.env.NACRE_BIN, 'nacre-dap');
const shellPath = path.join(process.env.NACRE_BIN, 'nacre-sh');
const patience = Number(process.env.NACRE_TEST_PATIENCE_MS ?? 60000);

async function until(condition, what) {
    for (const deadline = Date.now() + patience; !(await condition()); ) {
        assert.ok(Date.now() < deadline, `timed out waiting for ${typeof what === 'function' ? what() : what}`);
        await new Promise((resolve) => setTimeout(resolve, 2));
    }
}

function isAlive(pid) {
    try {
        return !/\) Z /.test(fs.readFileSync(`/proc/${pid}/stat`, 'latin1'));
    } catch {
        return false;
    }
}

class Session extends DebugClient {
    constructor() {
        const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'nacre-dap-')));
        const env = { PATH: '/usr/bin:/bin', HOME: folder, TMPDIR: folder, XDG_RUNTIME_DIR: folder, LANG: 'C.UTF-8' };
        super('env', adapterPath, 'nacre', { env });
        this.defaultTimeout = patience;
        Object.assign(this, { folder, env, stops: [], ended: false, output: { stdout: '', stderr: '', console: '' } });
        this.on('stopped', ({ body }) => this.stops.push(body));
        this.on('output', ({ body }) => (this.output[body.category] = (this.output[body.category] ?? '') + body.output));
        this.on('exited', ({ body }) => (this.status = body.exitCode));
        this.on('terminated', () => (this.ended = true));
    }

    // The library ignores requests from the adapter.
    dispatch(text) {
        const message = JSON.parse(text);
        if (message.type === 'request') {
            this.emit(message.command, message);
        } else {
            super.dispatch(text);
        }
    }

    write(name, lines) {
        const file = path.join(this.folder, name);
        fs.mkdirSync(path.dirname(file), { recursive: true });
        fs.writeFileSync(file, lines.join('\n') + '\n', { mode: 0o755 });
        return file;
    }

    async ask(command, args = {}) {
        return (await this.send(command, args)).body;
    }

    async breakAt(file, ...places) {
        const breakpoints = places.map((place) => (typeof place === 'number' ? { line: place } : place));
        return (await this.ask('setBreakpoints', { source: { path: file }, breakpoints })).breakpoints;
    }

    // Starts main.sh with these lines. `breakpoints` are for that file; `configure` may set others.
    async begin(lines, { breakpoints = [], configure, client, ...launch } = {}) {
        this.program = this.write('main.sh', lines);
        await this.initializeRequest({ adapterID: 'nacre', pathFormat: 'path', ...client });
        await this.launchRequest({ program: this.program, cwd: this.folder, ...launch });
        this.placed = await this.breakAt(this.program, ...breakpoints);
        await configure?.();
        await this.configurationDoneRequest();
    }

    async stopAtEntry(lines, options = {}) {
        await this.begin(lines, { stopOnEntry: true, ...options });
        return this.nextStop();
    }

    async stopAt(lines, breakpoints, options = {}) {
        await this.begin(lines, { breakpoints, ...options });
        return this.nextStop();
    }

    // Null if the script ends instead.
    async nextStopOrEnd() {
        await until(() => this.stops.length > 0 || this.ended, () => `a stop; output: ${JSON.stringify(this.output)}`);
        const stop = this.stops.shift();
        if (!stop) {
            return null;
        }
        const frames = (await this.ask('stackTrace', { threadId: stop.threadId })).stackFrames;
        this.here = { ...stop, frames, line: frames[0].line, stack: frames.map((frame) => frame.name) };
        this.here.command = frames[0].source && (await this.textOf(frames[0]));
        return this.here;
    }

    async nextStop() {
        const stop = await this.nextStopOrEnd();
        assert.ok(stop, `the script ended without stopping: ${JSON.stringify(this.output)}`);
        return stop;
    }

    // What an editor would highlight.
    async textOf({ source, line, column, endLine, endColumn }) {
        const text = source.path
            ? fs.readFileSync(source.path, 'utf8')
            : (await this.ask('source', { sourceReference: source.sourceReference })).content;
        const lines = text.split('\n').slice(line - 1, endLine);
        lines.push(lines.pop().slice(0, endColumn - 1));
        return lines.join('\n').slice(column - 1);
    }

    async move(command, args = {}) {
        await this.ask(command, { threadId: this.here.threadId, ...args });
        return this.nextStop();
    }

    // The highlighted command after each of `count` moves.
    async walk(command, count, args = {}) {
        const commands = [];
        while (commands.length < count) {
            commands.push((await this.move(command, args)).command);
        }
        return commands;
    }

    async waitForEnd() {
        assert.equal((await this.nextStopOrEnd())?.command, undefined, 'the script stopped again');
        return this.output.stdout;
    }

    async finish() {
        await this.ask('continue', { threadId: this.here.threadId });
        return this.waitForEnd();
    }

    async value(expression, frame = 0, context = 'watch') {
        return (await this.ask('evaluate', { expression, context, frameId: this.here.frames[frame].id })).result;
    }

    run(command) {
        return this.value(command, 0, 'repl');
    }

    async scopeReference(name, frame = 0) {
        const { scopes } = await this.ask('scopes', { frameId: this.here.frames[frame].id });
        return scopes.find((scope) => scope.name === name).variablesReference;
    }

    async children(variablesReference, args = {}) {
        const { variables } = await this.ask('variables', { variablesReference, ...args });
        return Object.fromEntries(variables.map((variable) => [variable.name, variable.value]));
    }

    async scope(name, frame = 0) {
        return this.children(await this.scopeReference(name, frame));
    }

    // The same script, with no debugger.
    plainRun(shell, args = []) {
        const options = { cwd: this.folder, env: this.env, encoding: 'utf8', stdio: ['ignore', 'pipe', 'pipe'] };
        const { stdout, stderr, status } = childProcess.spawnSync(shell, [this.program, ...args], options);
        return { stdout, stderr, status };
    }

    async close() {
        const adapter = this._adapterProcess;
        adapter.stdin.on('error', () => {});
        adapter.stdin.end();
        await until(() => adapter.exitCode !== null || adapter.signalCode !== null, 'the adapter to end');
        fs.rmSync(this.folder, { recursive: true, force: true });
    }
}

function debugTest(name, body) {
    test(name, { timeout: 4 * patience }, async () => {
        const session = new Session();
        await session.start();
        try {
            await body(session);
        } finally {
            await session.close();
        }
    });
}

module.exports = { adapterPath, assert, debugTest, isAlive, shellPath, until };
