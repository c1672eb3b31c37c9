"""Plays another program on the desktop, through Xlib: a file manager that drags and drops."""

import ctypes
from ctypes import c_char_p, c_int, c_long, c_ulong, c_void_p

CLIENT_MESSAGE, SELECTION_REQUEST, SELECTION_NOTIFY = 33, 30, 31
Event = c_long * 24  # an XEvent, in which every field that we use starts a long


class OtherProgram:
    def __init__(self, display_name):
        self.xlib = ctypes.CDLL("libX11.so.6")
        self.xlib.XOpenDisplay.restype = c_void_p
        self.display = c_void_p(self.xlib.XOpenDisplay(display_name.encode()))
        self.window = self.call("XCreateSimpleWindow", self.call("XDefaultRootWindow"), 0, 0, 1, 1, 0, 0, 0)

    def call(self, name, *arguments):
        function = getattr(self.xlib, name)
        function.restype = c_ulong
        return function(self.display, *(c_long(a) if isinstance(a, int) else a for a in arguments))

    def atom(self, name):
        return self.call("XInternAtom", c_char_p(name.encode()), 0)

    def send(self, window, kind, *fields):
        self.call("XSendEvent", window, 0, 0, Event(kind, 0, 0, 0, *fields))
        self.call("XFlush")

    def close(self):
        self.call("XCloseDisplay")

    def take_focus(self):
        self.call("XMapWindow", self.window)
        self.call("XSetInputFocus", self.window, 0, 0)
        self.call("XSync", 0)

    def start_drop(self, target):
        """The first half of the XDND protocol. The target then asks for the file."""
        self.call("XSetSelectionOwner", self.atom("XdndSelection"), self.window, 0)
        for message, *data in (
            ("XdndEnter", 5 << 24, self.atom("text/uri-list")),
            ("XdndPosition", 0, 100 << 16 | 100, 0, self.atom("XdndActionCopy")),
            ("XdndDrop", 0, 0),
        ):
            self.send(target, CLIENT_MESSAGE, target, self.atom(message), 32, self.window, *data)

    def hand_over(self, path):
        """Answers the target's request, if it has come."""
        request = Event()
        if not c_int(self.call("XCheckTypedEvent", SELECTION_REQUEST, request)).value:
            return False
        requestor, selection, kind, place, time = request[5:10]
        uri = path.as_uri().encode() + b"\r\n"
        self.call("XChangeProperty", requestor, place, kind, 8, 0, c_char_p(uri), len(uri))
        self.send(requestor, SELECTION_NOTIFY, requestor, selection, kind, place, time)
        return True
