"""The life of the Java process."""
import multiprocessing
import os
import signal
import subprocess
import sys
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

import cointsim
from cointsim import _child

pytestmark = [
    pytest.mark.skipif(sys.platform != "linux", reason="they look at processes in /proc"),
    pytest.mark.filterwarnings("ignore::cointsim.CointsimWarning"),
]

ENDLESS = dict(case="const", trends=2, replications=10**11, threads=1)


def java():
    """The id of the process that answers."""
    cointsim.run("--version")
    return _child._child._process.pid


def runs(pid):
    try:
        return Path(f"/proc/{pid}/stat").read_text().rpartition(") ")[2][0] != "Z"
    except OSError:
        return False


def wait_for(condition):
    deadline = time.monotonic() + 120
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.05)


def simulating(pid):
    """Whether Java has started the threads of a simulation."""
    names = []
    for task in Path(f"/proc/{pid}/task").iterdir():
        try:
            names.append((task / "comm").read_text())
        except OSError:
            pass
    return any(name.startswith("ForkJoinPool-") for name in names)


def once(condition, action):
    def act():
        try:
            wait_for(condition)
        finally:
            action()
    threading.Thread(target=act, daemon=True).start()


def fresh_java():
    cointsim.stop()
    return java()


def statistic(lags):
    return cointsim.test("johansen", "examples/denmark.csv", lags=lags).results["value"][0]


def statistic_and_java(lags):
    return statistic(lags), java()


def test_one_process_serves_until_it_dies():
    first = java()
    with pytest.raises(cointsim.InputError):
        cointsim.test("johansen", "absent.csv")
    assert java() == first
    os.kill(first, signal.SIGKILL)
    assert java() != first


def test_a_death_within_a_call_is_an_error():
    pid = fresh_java()
    once(lambda: simulating(pid), lambda: os.kill(pid, signal.SIGKILL))
    with pytest.raises(cointsim.CointsimError, match="ended during the call, with status -9"):
        cointsim.simulate("johansen", **ENDLESS)
    assert java() != pid


@pytest.mark.parametrize("as_on_windows", [False, True])
def test_an_interrupt_stops_the_work_and_keeps_its_checkpoint(tmp_path, monkeypatch, as_on_windows):
    cointsim.stop()
    monkeypatch.setattr(_child, "_WINDOWS", as_on_windows)
    monkeypatch.setenv("JAVA_OPTS", "-Dcointsim.checkpoint.seconds=0.2")
    expected, pid = statistic_and_java(2)
    main = threading.get_ident()
    once((tmp_path / "run.h5.checkpoint").exists, lambda: signal.pthread_kill(main, signal.SIGINT))
    usual = signal.signal(signal.SIGINT, signal.default_int_handler)
    try:
        with pytest.raises(KeyboardInterrupt):
            cointsim.simulate("johansen", out=tmp_path / "run.h5", **ENDLESS)
    finally:
        signal.signal(signal.SIGINT, usual)
    assert not runs(pid)
    # Only an orderly stop removes the lock file.
    assert [file.suffix for file in tmp_path.iterdir()] == [".checkpoint"]
    assert statistic(2) == expected
    cointsim.stop()


@pytest.mark.parametrize("ending", ["exits", "is killed", "is killed in a simulation"])
def test_java_ends_with_its_parent(ending):
    last = f"cointsim.simulate('johansen', **{ENDLESS})" if "simulation" in ending else "input()"
    script = (
        "import cointsim; cointsim.run('--version');"
        f"print(cointsim._child._child._process.pid, flush=True); {last}"
    )
    pipes = dict(stdin=subprocess.PIPE, stdout=subprocess.PIPE)
    with subprocess.Popen([sys.executable, "-c", script], **pipes) as parent:
        pid = int(parent.stdout.readline())
        try:
            wait_for(lambda: "simulation" not in ending or simulating(pid))
            assert runs(pid)
            if ending == "exits":
                parent.communicate(b"\n")
            parent.kill()
            # The parent is not reaped until Java has gone.
            wait_for(lambda: not runs(pid))
        finally:
            parent.kill()
            if runs(pid):
                os.kill(pid, signal.SIGKILL)


def test_threads_get_their_own_answers():
    orders = [1, 2, 3, 4] * 10
    with ThreadPoolExecutor(8) as pool:
        assert list(pool.map(statistic, orders)) == list(map(statistic, orders))


def test_a_forked_worker_has_its_own_java_and_leaves_the_parents():
    expected, pid = statistic_and_java(3)
    with _child._lock, multiprocessing.get_context("fork").Pool(1) as pool:
        value, other = pool.apply_async(statistic_and_java, [3]).get(120)
    assert value == expected and other != pid
    wait_for(lambda: not runs(other))
    assert java() == pid


def test_paths_follow_the_working_directory(monkeypatch):
    expected = statistic(2)
    monkeypatch.chdir("examples")
    assert cointsim.test("johansen", "denmark.csv").results["value"][0] == expected


def test_what_java_prints_is_not_taken_for_an_answer(monkeypatch, capsys):
    monkeypatch.setenv("JAVA_OPTS", "-Xlog:gc:stdout")
    assert cointsim.run("--version").text.startswith(f"cointsim {cointsim.__version__}, ")
    assert "[gc]" in capsys.readouterr().err


def test_a_missing_java_is_explained(no_java, monkeypatch, tmp_path):
    with pytest.raises(cointsim.JavaError, match="none is on the PATH; install Java 17"):
        java()
    monkeypatch.setenv("JAVA_HOME", str(tmp_path))
    with pytest.raises(cointsim.JavaError, match="JAVA_HOME is .*no bin/java"):
        java()
    old = tmp_path / "bin" / "java"
    old.parent.mkdir()
    old.write_text("#!/bin/sh\necho UnsupportedClassVersionError >&2\nexit 1\n")
    old.chmod(0o755)
    with pytest.raises(cointsim.JavaError, match="UnsupportedClassVersionError.*install Java 17"):
        java()
