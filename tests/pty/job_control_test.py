"""Stopping, continuing and hanging up jobs."""

import os
import signal
import unittest
from pathlib import Path

from terminal import NACRE_SH, Home, ShellTest, Terminal, await_idle, wait_for


def stopped(command="nap"):
    return [(command + "\r", "napping\r\n"), await_job, "\x1a"]


def await_job(terminal):
    """A step that waits until a job has the terminal and sleeps."""

    def is_asleep():
        group = os.tcgetpgrp(terminal.master)
        return group != terminal.pid and state_of(group) == "S"

    wait_for(is_asleep, "a job in the foreground")


def state_of(pid):
    try:
        return Path(f"/proc/{pid}/stat").read_text().rpartition(") ")[2][0]
    except (OSError, IndexError):
        return "Z"


class Jobs(ShellTest):
    def test_stop_and_continue(self):
        steps = [*stopped(), "echo $?\r", "bg\r", "jobs\r", ("fg\r", "\rnap\r\n"), await_job, "\x03", "echo $?; jobs\r"]
        self.same(steps, "[1]+  Stopped                 nap\n$ echo $?\n148")

    def test_a_terminal_left_non_blocking_is_mended(self):
        rc = """unblock() { perl -MFcntl -e 'fcntl STDIN, F_SETFL, O_NONBLOCK'; }
                mode() { perl -MFcntl -e 'print "flag ", fcntl(STDIN, F_GETFL, 0) & O_NONBLOCK ? "on\\n" : "off\\n"'; }"""
        self.same(["unblock; mode\r", "mode\r"], "flag on\n$ mode\nflag off", rc=rc)

    def test_compat32_goes_on_after_an_interrupted_command_outside_loops(self):
        steps = [("nap; echo on\r", "napping\r\n"), await_job, "\x03", ("while :; do nap; done\r", "napping\r\n"), await_job, "\x03"]
        self.same(steps, "^C\non", rc="shopt -s compat32")

    def test_a_stopped_job_that_is_killed_is_reported_as_a_job(self):
        steps = [*stopped(), "pid=$(jobs -p); { kill -9 $pid; await-state $pid Z; }\r", "\r"]
        self.same(steps, "[1]+  Killed                  nap")

    def test_a_job_continued_by_kill_stays_current(self):
        self.same([*stopped("nap one"), "sleep 600 &\r", "kill -CONT %1\r", "jobs\r"], "[1]+  Running                 nap one &")

    def test_time_reports_on_an_interrupted_command(self):
        steps = [("time nap; echo not reached\r", "napping\r\n"), await_job, "\x03"]
        self.same(steps, "^Ctimed\n", rc="TIMEFORMAT=timed")

    def test_ctrl_c_ends_a_loop_even_when_trapped(self):
        steps = [("while :; do nap; done\r", "napping\r\n"), await_job, "\x03", "echo $?\r"]
        self.same(steps, "130", rc="trap 'echo caught' INT")

    def test_waiting_for_a_stopped_job(self):
        self.same([*stopped(), "wait %1; echo $?\r"], "job 1 is stopped\n148")

    def test_pipeline(self):
        self.same([*stopped("nap | cat"), "jobs\r", ("%1\r", "cat\r\n"), await_job, "\x03", "echo $?\r"], "nap | cat\n^C")

    def test_job_specifications(self):
        steps = [*stopped("nap one"), *stopped("nap two"), "sleep 600 &\r", "jobs\r", "jobs %- %+ %s %?two %3\r", "jobs %nap; jobs %9\r",
                 "jobs -r; jobs -s\r", "bg %1; bg %1\r", "cd /; jobs\r"]
        self.same(steps, "ambiguous job spec")

    def test_notifications(self):
        steps = ["mkfifo gate\r", "(read <gate; exit 3) &\r", "echo >gate; wait $!\r", "sleep 600 &\r", "await-state $! S; kill %1; wait $!\r", "jobs\r"]
        self.same(steps, "[1]+  Exit 3")

    def test_immediate_notification_keeps_the_line(self):
        def release(terminal):
            (terminal.home.path / "gate").write_text("\n")

        steps = ["mkfifo gate; set -b\r", "read <gate &\r", ("echo hal", "hal"), release, ("", "Done.*hal"), "f\r"]
        self.assertIn("[1]+  Done                    read < gate\n$ echo half\nhalf", self.screen_of(NACRE_SH, steps))

    def test_reading_in_the_background_stops(self):
        steps = ["{ cat & wait $!; } 2>/dev/null; echo $?\r", "jobs\r", ("fg\r", "\rcat\r\n"), await_job, "\x04"]
        self.assertIn("149\n$ jobs\n[1]+  Stopped                 cat", self.screen_of(NACRE_SH, steps))

    def test_ctrl_c_ends_the_whole_command(self):
        self.same([("for i in 1 2; do nap; done; echo no\r", "napping\r\n"), "\x03", ("x=$(nap >&2); echo no\r", "napping\r\n"), "\x03", "echo $?\r"], "130")

    def test_ctrl_z_ends_a_loop(self):
        self.same(stopped("for i in 1 2; do nap; done; echo after"), "nap\nafter")

    def test_ctrl_c_ends_wait(self):
        self.same(["sleep 600 &\r", ("echo go$?; wait; echo no\r", "go0\r\n"), await_idle, "\x03", "echo $?; jobs\r"], "130\n[1]+  Running")

    def test_death_by_signal(self):
        self.same(["sh -c 'kill $$'\r", "sh -c 'kill -9 $$'; echo $?\r", "sh -c 'kill -PIPE $$'\r"], "Killed\n137")

    def test_auto_resume(self):
        self.same([*stopped("nap x"), "auto_resume=substring\r", ("x\r", "nap x\r\n"), await_job, "\x03"], "$ x\nnap x")

    def test_suspend(self):
        self.same(["bash\r", "suspend\r", "fg\r", "echo $SHLVL\r", "exit\r"], "Stopped                 bash")

    def test_a_failed_exec_keeps_job_control(self):
        self.same(["exec ./missing\r", *stopped()], "Stopped")

    def test_monitor_off(self):
        self.same(["set +m\r", "fg\r", "set -m\r", *stopped()], "no job control")


class Modes(ShellTest):
    CHECK = "stty -a | grep -o -- '-*tostop'\r"

    def test_restored_after_a_crash_or_a_stop(self):
        self.same(["sh -c 'stty tostop; kill -9 $$'\r", self.CHECK, *stopped("sh -c 'stty tostop; exec nap'"), self.CHECK], "\n-tostop")

    def test_kept_after_stty(self):
        self.same(["stty tostop\r", "sh -c 'kill -9 $$'\r", self.CHECK], "\ntostop")


class Leaving(ShellTest):
    def test_stopped_jobs_warning(self):
        self.same([*stopped(), "exit\r", ":\r", ":\r", "\x04", ("exit 5\r", None)], "There are stopped jobs.", ends=True)

    def test_checkjobs(self):
        self.same(["shopt -s checkjobs\r", "sleep 600 &\r", "exit\r"], "There are running jobs.\n[1]+  Running")

    def background_pid(self, terminal, then=""):
        terminal.type(f"sleep 600 & echo $! >pid; await-state $! S; {then}\r")
        return int((terminal.home.path / "pid").read_text())

    def test_hangup_reaches_jobs_unless_disowned(self):
        with Home(NACRE_SH, {}) as home, Terminal(home) as terminal:
            spared = [self.background_pid(terminal, "disown -h"), self.background_pid(terminal, "disown")]
            ordinary = self.background_pid(terminal)
            os.kill(terminal.pid, signal.SIGHUP)
            self.assertEqual(terminal.await_exit(), -signal.SIGHUP)
            wait_for(lambda: state_of(ordinary) == "Z", "the job to end")
            for pid in spared:
                self.assertNotEqual(state_of(pid), "Z")
                os.kill(pid, signal.SIGKILL)

    def test_huponexit(self):
        with Home(NACRE_SH, {}) as home, Terminal(home, ["--noprofile", "-l", "-O", "huponexit"]) as terminal:
            job = self.background_pid(terminal)
            terminal.type("exit\r", None)
            terminal.await_exit()
            wait_for(lambda: state_of(job) == "Z", "the job to end")


if __name__ == "__main__":
    unittest.main()
