"""The cable between a server and PostgreSQL, for a test to pull out."""

import socket
from contextlib import suppress
from threading import Thread


class Relay:
    def __init__(self, host, port):
        self.target, self.ends, self.is_cut = (host, port), [], False
        self.listener = socket.create_server(("127.0.0.1", 0))
        self.port = self.listener.getsockname()[1]
        Thread(target=self._accept, daemon=True).start()

    def _accept(self):
        with suppress(OSError):
            while True:
                near, _address = self.listener.accept()
                if self.is_cut:
                    near.close()
                    continue
                far = socket.create_connection(self.target)
                self.ends += [near, far]
                for pair in ((near, far), (far, near)):
                    pair[0].setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
                    Thread(target=self._carry, args=pair, daemon=True).start()

    def _carry(self, source, sink):
        with suppress(OSError):
            while (data := source.recv(65536)) and not self.is_cut:
                sink.sendall(data)
        _hang_up(source, sink)

    def cut(self):
        self.is_cut = True
        _hang_up(*self.ends)

    def mend(self):
        self.is_cut = False

    def close(self):
        _hang_up(self.listener, *self.ends)
        for end in (self.listener, *self.ends):
            end.close()


def _hang_up(*ends):
    for end in ends:
        with suppress(OSError):
            end.shutdown(socket.SHUT_RDWR)
