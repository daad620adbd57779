"""Runs a shell in a scratch folder, as an ordinary user, with a fixed environment."""

import contextlib
import dataclasses
import os
import pwd
import selectors
import shutil
import signal
import subprocess
import tempfile
import time

SYSTEM_BASH = "/bin/bash"
SYSTEM_PATH = "/usr/bin:/bin"
# CTest counts this status as a skipped test.
SKIPPED = 77
OUTPUT_LIMIT = 1 << 26


@dataclasses.dataclass
class Outcome:
    stdout: bytes = b""
    stderr: bytes = b""
    status: int | str = 0


def system_bash_is_reference():
    """Whether the system's bash is the release whose behaviour Nacre follows, down to its messages."""
    version = subprocess.run([SYSTEM_BASH, "-c", "echo $BASH_VERSION"], capture_output=True, check=False).stdout
    return version.startswith(b"5.2.15")


class Sandbox:
    """A private copy of one shell, which is the `bash` on PATH so that both shells name themselves alike."""

    def __init__(self, shell):
        self.root = os.path.realpath(tempfile.mkdtemp(prefix="nacre-test-"))
        os.chmod(self.root, 0o755)
        self.bin = os.path.join(self.root, "bin")
        os.mkdir(self.bin)
        os.chmod(self.bin, 0o755)
        self.shell = os.path.join(self.bin, "bash")
        shutil.copyfile(shell, self.shell)
        os.chmod(self.shell, 0o755)
        self.variables = {}
        self.user = pwd.getpwnam("nobody") if os.geteuid() == 0 else None

    def __enter__(self):
        return self

    def __exit__(self, *_):
        _remove_tree(self.root)

    @contextlib.contextmanager
    def folder(self, files=None):
        """A fresh folder that holds `files`, a mapping of relative paths to bytes."""
        path = tempfile.mkdtemp(dir=self.root)
        try:
            for name, content in (files or {}).items():
                os.makedirs(os.path.dirname(os.path.join(path, name)), exist_ok=True)
                with open(os.path.join(path, name), "wb") as file:
                    file.write(content)
            if self.user:
                for parent, _, names in os.walk(path):
                    for name in [".", *names]:
                        os.chown(os.path.join(parent, name), self.user.pw_uid, self.user.pw_gid)
            yield path
        finally:
            _remove_tree(path)

    def run(self, arguments, folder, timeout=300):
        """Runs `bash ARGUMENTS` in `folder`, and then ends whatever it left running."""
        environment = {"PATH": f"{self.bin}:{SYSTEM_PATH}", "HOME": folder, "LC_ALL": "C.UTF-8", "TZ": "UTC",
                       **self.variables}
        identity = {"user": self.user.pw_uid, "group": self.user.pw_gid, "extra_groups": []} if self.user else {}
        pipes = [os.pipe(), os.pipe()]
        for _, write_end in pipes:
            os.fchmod(write_end, 0o666)  # Lets another user open /dev/stdout.
        # `env` resets the signals that whoever started the tests may be ignoring.
        with subprocess.Popen(["env", "--default-signal", "bash", *arguments], cwd=folder, env=environment,
                              stdin=subprocess.DEVNULL, stdout=pipes[0][1], stderr=pipes[1][1],
                              start_new_session=True, umask=0o022, **identity) as process:
            for _, write_end in pipes:
                os.close(write_end)
            streams, finished = _read_all([read_end for read_end, _ in pipes], process, timeout)
            with contextlib.suppress(ProcessLookupError, PermissionError):
                os.killpg(process.pid, signal.SIGKILL)
        stdout, stderr = (stream.replace(os.fsencode(folder), b"/SCRATCH").replace(os.fsencode(self.bin), b"/BIN")
                          for stream in streams)
        return Outcome(stdout, stderr, process.returncode if finished else "timeout")


def _read_all(descriptors, process, timeout):
    """Reads and closes the pipes. A job that outlives the shell is waited for only briefly."""
    deadline = time.monotonic() + timeout
    received = {descriptor: bytearray() for descriptor in descriptors}
    with selectors.DefaultSelector() as selector:
        for descriptor in descriptors:
            selector.register(descriptor, selectors.EVENT_READ)
        while selector.get_map() and time.monotonic() < deadline and sum(map(len, received.values())) < OUTPUT_LIMIT:
            exited = process.poll() is not None
            ready = selector.select(1)
            if exited and not ready:
                break
            for key, _ in ready:
                chunk = os.read(key.fd, 1 << 16)
                received[key.fd] += chunk
                if not chunk:
                    selector.unregister(key.fd)
    for descriptor in descriptors:
        os.close(descriptor)
    with contextlib.suppress(subprocess.TimeoutExpired):
        process.wait(max(deadline - time.monotonic(), 0))
    return [bytes(stream) for stream in received.values()], process.returncode is not None


def _remove_tree(path):
    shutil.rmtree(path, ignore_errors=True)
    if os.path.exists(path):
        subprocess.run(["chmod", "-R", "u+rwx", path], check=False)
        shutil.rmtree(path, ignore_errors=True)
