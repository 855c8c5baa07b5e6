"""Runs the real command and the real server, and watches their time and memory."""

import os
import re
import socket
import subprocess
import sys
from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from http.client import HTTPConnection
from http.cookies import SimpleCookie
from pathlib import Path
from time import perf_counter, sleep
from typing import NamedTuple

import psutil

BASELINE = "one-query page"
QUIET_SECONDS = 6
COMMAND = [sys.executable, "-c", "from config.cli import main; main()"]


class Memory(NamedTuple):
    megabytes: float = 0
    # Without pages of files, such as the index, which the system takes back when it needs them.
    own: float = 0

    def __str__(self) -> str:
        return f"{self.megabytes:.0f} MB, or {self.own:.0f} MB without mapped files"


class Run(NamedTuple):
    seconds: float
    processor_seconds: float
    peak: Memory


def memory_of(process: psutil.Process) -> Memory:
    """With its children, as Linux counts it: a page that they share counts once."""
    totals = Counter[str]()
    with suppress(psutil.Error, OSError):
        for one in (process, *process.children(recursive=True)):
            rollup = Path(f"/proc/{one.pid}/smaps_rollup").read_text()
            totals.update({name: int(size) for name, size in re.findall(r"(\w+): +(\d+) kB", rollup)})
    return Memory(totals["Pss"] / 1024, (totals["Pss"] - totals["Pss_File"]) / 1024)


def _children_seconds() -> float:
    return os.times().children_user + os.times().children_system


def run(*arguments: object) -> Run:
    start, before, peak = perf_counter(), _children_seconds(), Memory()
    process = psutil.Popen([*COMMAND, *map(str, arguments)], stdout=subprocess.DEVNULL)
    while process.poll() is None:
        peak = Memory(*map(max, peak, memory_of(process)))
        with suppress(psutil.TimeoutExpired):
            process.wait(2)
    if process.returncode:
        raise SystemExit(f"bibliograf {arguments[0]} failed")
    return Run(perf_counter() - start, _children_seconds() - before, peak)


def settle(server: psutil.Process, has_work: Callable[[], bool]) -> tuple[float, Memory]:
    """Waits until the server has no work of its own. Gives the seconds until then, and its peak memory."""
    start = last_busy = perf_counter()
    peak, used = Memory(), 0.0
    while perf_counter() - last_busy < QUIET_SECONDS:
        sleep(2)
        peak = Memory(*map(max, peak, memory_of(server)))
        before, is_waiting = used, True
        with suppress(psutil.Error):
            tree = server.children(recursive=True)
            used = sum(sum(one.cpu_times()[:2]) for one in tree)
            # A task's process uses no processor while it waits for PostgreSQL.
            is_waiting = any("-m" in one.cmdline() for one in tree)
        if is_waiting or abs(used - before) > 0.1 or has_work():
            last_busy = perf_counter()
    return last_busy - start, peak


def free_port() -> int:
    with socket.create_server(("127.0.0.1", 0)) as listener:
        return int(listener.getsockname()[1])


@contextmanager
def listening(command: list[str], port: int, folder: str | None = None) -> Iterator[psutil.Process]:
    process = psutil.Popen(command, stdout=subprocess.DEVNULL, cwd=folder)
    try:
        while True:
            if process.poll() is not None:
                raise SystemExit(f"{command} did not start")
            with suppress(OSError), socket.create_connection(("127.0.0.1", port)):
                break
            sleep(0.2)
        yield process
    finally:
        process.terminate()
        process.wait()


class Browser:
    """One connection that is kept alive."""

    def __init__(self, port: int, **headers: str) -> None:
        self.connection = HTTPConnection("127.0.0.1", port)
        self.headers = {name.replace("_", "-"): value for name, value in headers.items()}
        self.cookies = SimpleCookie()
        self.body = b""

    def time(self, path: str, body: str | None = None, expected: int = 200) -> float:
        """Milliseconds to the last byte."""
        cookies = "; ".join(f"{name}={one.value}" for name, one in self.cookies.items())
        start = perf_counter()
        self.connection.request(
            "GET" if body is None else "POST",
            path,
            body and body.encode(),
            self.headers | {"Cookie": cookies},
        )
        response = self.connection.getresponse()
        self.body = response.read()
        elapsed = (perf_counter() - start) * 1000
        if response.status != expected:
            raise SystemExit(f"{path}: {response.status} {self.body[:300]!r}")
        for cookie in response.headers.get_all("Set-Cookie", []):
            self.cookies.load(cookie)
        return elapsed
