"""Installs Bibliograf into a new environment, and serves a file with it from outside the checkout.

Without an argument it builds the wheel. An argument is what to install instead, such as a git URL.
"""

import os
import re
import socket
import subprocess
import sys
import time
from pathlib import Path
from tempfile import TemporaryDirectory
from urllib.request import ProxyHandler, Request, build_opener
from zipfile import ZipFile

CHECKOUT = Path(__file__).resolve().parent.parent
UV = [sys.executable, "-m", "uv", "--quiet"]
ASSETS = ("locale", "static", "templates")
RECORD = "=LDR  00000nam a2200000 i 4500\n=001  1\n=100  1\\$aČapek, Karel\n=245  10$aKrakatit\n"
PAGES = [
    ("/search/?q=capek", "cs", "Krakatit"),
    ("/search/?q=capek", "cs", "Hledat"),
    ("/search/?q=capek", "en", "Search"),
    ("/ontology", "cs", "vyjádření"),
    ("/admin/login/", "en", "password"),
    ("/api/docs/", "en", "swagger"),
]


def built_wheel(folder: Path) -> Path:
    subprocess.run([*UV, "build", "--wheel", "--out-dir", folder, CHECKOUT], check=True)
    (wheel,) = folder.glob("*.whl")
    with ZipFile(wheel) as archive:
        packed = {name.removeprefix("config/assets/") for name in archive.namelist()}
    folders = [*ASSETS, *(path.parent.name for path in CHECKOUT.glob("*/apps.py"))]
    files = (path for name in folders for path in (CHECKOUT / name).rglob("*.*"))
    wanted = {path.relative_to(CHECKOUT).as_posix() for path in files if path.suffix not in {".pyc", ".mo"}}
    assert wanted <= packed, f"The wheel lacks {sorted(wanted - packed)}"
    return wheel


def install(source: str | Path, folder: Path) -> Path:
    subprocess.run([*UV, "venv", "--python", sys.executable, folder], check=True)
    pinned = ["--constraint", str(CHECKOUT / "requirements.lock")]
    subprocess.run([*UV, "pip", "install", "--python", folder, *pinned, source], check=True)
    return folder / "bin/bibliograf"


def get(port: int, path: str, language: str = "en") -> str:
    request = Request(f"http://127.0.0.1:{port}{path}", headers={"Accept-Language": language})
    with build_opener(ProxyHandler({})).open(request, timeout=60) as response:
        return response.read().decode(errors="replace")


def wait_for(server: subprocess.Popen[bytes], port: int) -> None:
    for _attempt in range(1500):
        assert server.poll() is None, "The server has stopped"
        with socket.socket() as probe:
            if probe.connect_ex(("127.0.0.1", port)) == 0:
                return
        time.sleep(0.2)
    raise TimeoutError("The server has not started")


def serve_and_read(command: Path, folder: Path) -> None:
    (folder / "books.mrk").write_text(RECORD, "utf-8")
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    environment = {"PATH": os.defpath, "BIBLIOGRAF_HOME": str(folder / "home")}
    arguments = [command, "serve", "books.mrk", "--port", str(port)]
    with subprocess.Popen(arguments, cwd=folder, env=environment, stdout=subprocess.DEVNULL) as server:
        try:
            wait_for(server, port)
            static_files = set()
            for path, language, words in PAGES:
                page = get(port, path, language)
                assert words in page, f"{path} lacks “{words}”"
                static_files.update(re.findall(r'(?:href|src)="(/static/[^"]+)"', page))
            assert static_files
            for path in static_files:
                assert get(port, path), f"{path} is empty"
        finally:
            server.terminate()


if __name__ == "__main__":
    with TemporaryDirectory() as name:
        outside = Path(name)
        source = sys.argv[1] if sys.argv[1:] else built_wheel(outside)
        serve_and_read(install(source, outside / "environment"), outside)
    print("The installed command serves a catalogue.")
