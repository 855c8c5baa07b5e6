import os
import socket
from argparse import ArgumentParser, ArgumentTypeError
from typing import Any

from django.conf import settings
from django.core.management import CommandError, call_command
from django.db import connections
from django.utils.translation import gettext as _
from granian import Granian
from granian.constants import Interfaces
from granian.log import LogLevels

from entities.command import LibraryCommand
from users.setup import new_setup_path

EVERY_INTERFACE = {"0.0.0.0", "::"}


def port_number(text: str) -> int:
    if not text.isdecimal() or not 0 < int(text) < 65536:
        raise ArgumentTypeError("a port is a number from 1 to 65535")
    return int(text)


class Command(LibraryCommand):
    help = "Import the files, then serve the catalogue, do the daily work and send notices."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("files", nargs="*", metavar="FILE")
        parser.add_argument("--host", default="127.0.0.1")
        parser.add_argument("--port", default=8000, type=port_number)

    def run(self, *, files: list[str], host: str, port: int, **options: Any) -> None:
        interface = free_interface(host, port)
        if files:
            call_command("import", *files)
        address = tell_workers_the_address(host, port)
        self.stdout.write(_("The catalogue is at %(url)s") % {"url": f"{address}/"})
        if path := new_setup_path():
            self.stdout.write(
                _("Create the administrator (the link works once): %(url)s") % {"url": address + path}
            )
        self.stdout.flush()
        connections.close_all()
        Granian(
            "config.background:application",
            factory=True,
            address=interface,
            port=port,
            interface=Interfaces.WSGI,
            blocking_threads=8,
            log_level=LogLevels.error,
            respawn_failed_workers=True,
            workers_kill_timeout=5,
        ).serve()


def free_interface(host: str, port: int) -> str:
    """Granian shares a taken port without a word, so try it here first."""
    try:
        family, *_details, address = min(socket.getaddrinfo(host, port, type=socket.SOCK_STREAM))
        with socket.create_server((str(address[0]), port), family=family):
            return str(address[0])
    except OSError as error:
        raise CommandError(
            _("Cannot listen on %(host)s:%(port)s (%(reason)s). Choose another --port or --host.")
            % {"host": host, "port": port, "reason": error.strerror}
        ) from error


def tell_workers_the_address(host: str, port: int) -> str:
    """Without BIBLIOGRAF_URL, the public address is the one that is served."""
    if os.environ.get("BIBLIOGRAF_URL"):
        return settings.PUBLIC_URL
    name = "127.0.0.1" if host in EVERY_INTERFACE else f"[{host}]" if ":" in host else host
    hosts = [*settings.ALLOWED_HOSTS, "*" if host in EVERY_INTERFACE else name]
    address = f"http://{name}:{port}"
    # A forked worker inherits the settings, a spawned one reads the environment.
    settings.PUBLIC_URL, settings.ALLOWED_HOSTS = address, hosts
    os.environ.update(BIBLIOGRAF_URL=address, BIBLIOGRAF_HOSTS=",".join(hosts))
    return address
