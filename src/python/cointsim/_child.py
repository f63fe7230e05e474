"""The Java process that runs ``cointsim batch``. docs/reference/batch.md has its protocol."""
from __future__ import annotations

import atexit
import contextlib
import itertools
import json
import os
import subprocess
import sys
import tempfile
import threading
import uuid
from typing import IO, Any, Callable, Dict, cast

from . import _java
from ._errors import CointsimError, JavaError

Json = Dict[str, Any]

# A long run that is told to stop first saves its checkpoint.
_SECONDS_TO_STOP = 20
_LAST_WORDS = 2000
# Windows has no sessions and no SIGTERM, and Ctrl-C does not interrupt a read there.
_WINDOWS = os.name == "nt"
_APART = sum(getattr(subprocess, f"CREATE_{x}", 0) for x in ("NEW_PROCESS_GROUP", "NO_WINDOW"))


class _NotTaken(Exception):
    """The process ended before it began a request, so the request can safely be sent again."""


class _Child:
    def __init__(self) -> None:
        command = _java.command()
        self.surroundings = _java.surroundings()
        # Ids are unique across processes, since a result may be pickled and sent to another.
        self.name = uuid.uuid4().hex
        self._stop_file = os.path.join(tempfile.gettempdir(), f"cointsim-{self.name}.stop")
        if _WINDOWS:
            command += ["--stop-file", self._stop_file]
        self._numbers = itertools.count(1)
        self._unread = bytearray()
        self._log = tempfile.TemporaryFile(buffering=0)
        try:
            # In a session of its own, Ctrl-C at the prompt leaves it running. Pipes without
            # buffers have no locks, and nothing that a forked process could flush.
            self._process = subprocess.Popen(
                command,
                bufsize=0,
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=self._log,
                env=_java.environment(),
                start_new_session=True,
                creationflags=_APART,
            )
        except OSError as failure:
            self._log.close()
            raise JavaError(f"cannot run {command[0]}: {failure}; {_java.REMEDY}") from failure
        self._requests = cast(IO[bytes], self._process.stdin)
        self._answers = cast(IO[bytes], self._process.stdout)

    def exchange(self, request: Json, progress: Callable[[str], None]) -> Json:
        """Sends a request, and waits for its answer."""
        own = {"id": f"{self.name}-{next(self._numbers)}", "dialect": "python", "progress": True}
        unsent = memoryview(json.dumps({**own, **request}).encode() + b"\n")
        try:
            while unsent:
                unsent = unsent[self._requests.write(unsent):]
        except OSError:
            raise _NotTaken(self._ending()) from None
        started = False
        while line := self._line():
            if not line.startswith(b'{"id":'):
                # Some of the options in JAVA_OPTS make Java print.
                progress(line.decode(errors="replace").rstrip())
                continue
            members: Json = json.loads(line)
            if "status" in members:
                return members
            started = True
            if "progress" in members:
                progress(members["progress"])
        if not started:
            raise _NotTaken(self._ending())
        raise CointsimError(
            f"Java ended during the call, {self._ending()}; the next call starts it again"
        )

    def end(self) -> None:
        """Stops the process, and waits for that."""
        try:
            if _WINDOWS:
                open(self._stop_file, "wb").close()
            else:
                self._process.terminate()
            self._process.wait(_SECONDS_TO_STOP)
        except subprocess.TimeoutExpired:
            pass
        finally:
            self._process.kill()
            self._process.wait()
            with contextlib.suppress(OSError):
                os.remove(self._stop_file)

    def release(self) -> None:
        """Closes this process's ends of the streams, and never signals the process again."""
        for stream in (self._requests, self._answers, self._log):
            stream.close()
        if self._process.returncode is None:
            self._process.returncode = 0

    def _line(self) -> bytes:
        """The next whole line, or nothing if the process has ended."""
        searched = 0
        while (end := self._unread.find(b"\n", searched)) < 0:
            searched = len(self._unread)
            chunk = self._read()
            if not chunk:
                return b""
            self._unread += chunk
        line = bytes(self._unread[: end + 1])
        del self._unread[: end + 1]
        return line

    def _read(self) -> bytes:
        if not _WINDOWS:
            return self._answers.read(1 << 16)
        chunks: list[bytes] = []
        reader = threading.Thread(
            target=lambda: chunks.append(self._answers.read(1 << 16)), daemon=True
        )
        reader.start()
        while reader.is_alive():
            reader.join(0.1)
        return b"".join(chunks)

    def _ending(self) -> str:
        self.end()
        self._log.seek(0)
        words = self._log.read().decode(errors="replace").strip()[-_LAST_WORDS:]
        return f"with status {self._process.returncode}" + (f" ({words})" if words else "")


_lock = threading.Lock()
_child: _Child | None = None


def ask(request: Json, quiet: bool = False) -> Json:
    """The answer to a request, from a process that is started if need be."""
    global _child
    with _lock:
        if _child is not None and _child.surroundings != _java.surroundings():
            _discard()
        if _child is not None:
            try:
                return _exchange(_child, request, quiet)
            except _NotTaken:
                pass
        _child = _Child()
        try:
            return _exchange(_child, request, quiet)
        except _NotTaken as ending:
            raise JavaError(f"Java ended as it started, {ending}; {_java.REMEDY}") from None


def recall(result: str, part: str) -> Any:
    """One more part of an earlier result, or None if the process no longer has it."""
    with _lock:
        if _child is None or not result.startswith(_child.name):
            return None
        try:
            return _exchange(_child, {"recall": result, "parts": [part]}, True).get(part)
        except _NotTaken:
            return None


def stop() -> None:
    """Ends the Java process, and any call that another thread is making. The next starts anew."""
    running = _child
    if running is not None:
        running.end()
    if _lock.acquire(blocking=False):
        try:
            _discard()
        finally:
            _lock.release()


def _exchange(child: _Child, request: Json, quiet: bool) -> Json:
    try:
        return child.exchange(request, (lambda message: None) if quiet else _tell)
    except BaseException:
        # After an interrupt the work must stop, and its answer must not be taken for the next.
        _discard()
        raise


def _tell(message: str) -> None:
    print(f"cointsim: {message}", file=sys.stderr, flush=True)


def _discard() -> None:
    global _child
    old, _child = _child, None
    if old is not None:
        try:
            old.end()
        finally:
            old.release()


def _after_fork() -> None:
    """The Java process stays the parent's, and the lock may be held by a thread that is gone."""
    global _child, _lock
    if _child is not None:
        _child.release()
    _child, _lock = None, threading.Lock()


atexit.register(stop)
if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_after_fork)
