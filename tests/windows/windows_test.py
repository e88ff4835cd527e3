#!/usr/bin/env python3
"""Tests what is particular to fivebyte.exe, under Wine. `./dev windows-test` sets Wine up and runs this."""
import bz2
import fcntl
import gzip
import io
import json
import lzma
import os
import pty
import re
import select
import struct
import subprocess
import sys
import tarfile
import tempfile
import termios
import time
import unittest
import zipfile
from pathlib import Path

EXE = Path(sys.argv.pop(1)).resolve()
COMMAND = ["wine", str(EXE)]
PATIENCE = 60
HELLO = b'10 PRINT "hello"\n'


def windows_path(path):
    return "Z:" + str(path).replace("/", "\\")


class InFolder(unittest.TestCase):
    def setUp(self):
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.folder = Path(scratch.name)

    def write(self, name, content):
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content)
        return path

    def run_exe(self, *arguments, given=b"", status=0, **options):
        done = subprocess.run(COMMAND + list(arguments), input=given, capture_output=True, cwd=self.folder,
                              timeout=PATIENCE, **options)
        self.assertEqual(done.returncode, status, done.stderr)
        return done

    def start(self, *arguments):
        process = subprocess.Popen(COMMAND + list(arguments), cwd=self.folder, stdin=subprocess.PIPE,
                                   stdout=subprocess.PIPE, stderr=subprocess.PIPE)
        self.enterContext(process)
        self.addCleanup(process.kill)
        return process

    def names(self):
        return sorted(path.name for path in self.folder.iterdir())


class Package(InFolder):
    def test_it_needs_only_what_windows_has(self):
        headers = subprocess.check_output(["x86_64-w64-mingw32-objdump", "-p", EXE], text=True)
        needed = set(re.findall(r"DLL Name: (\S+)", headers))
        self.assertEqual(needed, {"ADVAPI32.dll", "KERNEL32.dll", "msvcrt.dll", "ntdll.dll"})

    def test_it_holds_its_licences(self):
        shown = self.run_exe("--licences").stdout.decode()
        self.assertEqual(shown.strip(), (EXE.parent / "LICENCES.txt").read_text().strip())
        for words in ("GNU GENERAL PUBLIC LICENSE", "OpenSE", "Tim Kientzle", "Julian R Seward", "winpthreads"):
            self.assertIn(words, shown)


class Streams(InFolder):
    def test_arguments_and_output_are_utf8(self):
        self.assertEqual(self.run_exe("eval", '"£"+STR$ CODE "©"').stdout.decode(), "£127\n")

    def test_every_byte_passes_both_ways(self):
        code = bytes(range(256)) + b"\r\n\x1a\n"
        self.write("code.bin", code)
        tape = self.run_exe("tap", "--code", "code.bin@32768", "-o", "-").stdout
        self.assertEqual(self.run_exe("extract", "-", "-o", "-", given=tape).stdout, code)

    def test_lines_may_end_in_crlf(self):
        self.write("ask.bas", b"\xef\xbb\xbf10 INPUT LINE a$: INPUT n\r\n20 PRINT LEN a$;n\r\n")
        done = self.run_exe("run", "ask.bas", given=b"abc\r\n7\r\n")
        self.assertEqual((done.stdout, done.stderr), (b"37\n", b"0 OK, 20:1\n"))
        self.assertEqual(self.run_exe(given=b"10 PRINT 6*7\r\nRUN\r\n").stdout, b"42\n")
        self.run_exe("renumber", "ask.bas", "--start", "5", "-o", "ask.bas")
        self.assertTrue((self.folder / "ask.bas").read_bytes().endswith(b"INPUT n\r\n15 PRINT LEN a$;n\r\n"))

    def test_a_time_limit_outlasts_no_wait(self):
        self.write("ask.bas", b"10 INPUT a\n")
        self.write("flood.bas", b'10 PRINT "flood": GO TO 10\n')
        waits = {"ask.bas": b"The time ran out", "flood.bas": b"The time ran out", "-": b"before the program was read"}
        processes = {name: self.start("run", name, "--timeout", "1") for name in waits}
        for name, process in processes.items():
            self.assertEqual(process.wait(PATIENCE), 1)
            self.assertIn(waits[name], process.stderr.read())

    def test_a_slow_reader_gets_each_line_once(self):
        self.write("count.bas", b"10 FOR i=1 TO 60000: PRINT i: NEXT i\n")
        process = self.start("run", "count.bas")
        first = process.stdout.readline()
        time.sleep(0.3)
        self.assertEqual([int(line) for line in (first + process.stdout.read()).split()], list(range(1, 60001)))

    def test_a_closed_pipe_ends_the_run_after_its_files_are_written(self):
        self.write("flood.bas", b'10 PRINT "flood": GO TO 10\n')
        process = self.start("run", "flood.bas", "--ram", "ram.bin")
        process.stdout.readline()
        process.stdout.close()
        self.assertEqual((process.wait(PATIENCE), process.stderr.read()), (141, b""))
        self.assertEqual((self.folder / "ram.bin").stat().st_size, 49152)


class Files(InFolder):
    def test_paths_may_be_long_and_in_any_script(self):
        folder = "Игры 遊戲 🎮/" + "/".join(["d" * 90] * 3)
        self.write(f"{folder}/añejo.bas", b'#include "parts\\\xc3\xa9.bas"\n')
        self.write(f"{folder}/parts/é.bas", HELLO)
        self.run_exe("tap", windows_path(self.folder / folder / "añejo.bas"), "-o", f"{folder}/Ω.tap")
        self.assertEqual(self.run_exe("run", f"{folder}/Ω.tap").stdout, b"hello\n")

    def test_a_path_that_begins_with_a_slash_is_no_option(self):
        self.run_exe("tap", str(self.write("a.bas", HELLO)), "-o", str(self.folder / "a.tap"))
        self.assertEqual(self.names(), ["a.bas", "a.tap"])

    def test_the_rom_may_be_named_in_any_script(self):
        self.write("ПЗУ.rom", bytes([42]) * 16384)
        done = self.run_exe("run", "-", given=b"10 PRINT PEEK 0", env=os.environ | {"FIVEBYTE_ROM": "ПЗУ.rom"})
        self.assertEqual(done.stdout, b"42\n")

    def test_a_tape_is_named_without_its_folder(self):
        self.write("games/snake.bas", HELLO)
        self.assertEqual(self.run_exe("tap", "games\\snake.bas", "-o", "-").stdout[4:14], b"snake     ")

    def test_a_file_is_replaced_and_not_written_over(self):
        self.write("a.bas", HELLO)
        old = self.write("a.tap", b"old")
        os.link(old, self.folder / "kept")
        self.run_exe("tap", "a.bas", "-o", "a.tap")
        self.assertIn(b"hello", old.read_bytes())
        self.assertEqual((self.folder / "kept").read_bytes(), b"old")
        self.assertIn(b"a?.tap: error: cannot write", self.run_exe("tap", "a.bas", "-o", "a?.tap", status=2).stderr)
        self.run_exe("tap", "a.bas", "-o", "NUL")
        self.assertEqual(self.names(), ["a.bas", "a.tap", "kept"])

    def test_capitals_do_not_make_another_file(self):
        self.write("a.bas", HELLO)
        self.assertIn(b"an input too", self.run_exe("run", "a.bas", "--ram", ".\\A.BAS", status=2).stderr)
        self.assertIn(b"two outputs", self.run_exe("run", "a.bas", "--ram", "x", "--summary", "X", status=2).stderr)

    def test_a_listing_reads_only_its_own_folder(self):
        secret = self.write("secret.bas", HELLO)
        paths = ["..\\secret.bas", windows_path(secret), "Z:secret.bas", "\\\\.\\Z:" + str(secret), "CON"]
        self.write("in/a.bas", "".join(f'#include "{path}"\n' for path in paths).encode())
        done = self.run_exe("check", "in\\a.bas", status=1)
        self.assertEqual((done.stdout + done.stderr).count(b"outside the listing's folder"), len(paths))

    def test_a_program_saves_only_in_the_current_folder(self):
        self.run_exe(given=b'10 SAVE ".."+CHR$ 92+"c:x"\nRUN\n')
        self.assertEqual(self.names(), [".._c_x.tap"])

    def test_wildcards_and_folders(self):
        for name in ("sub/b.bas", "sub/É.BAS", "sub/c.txt"):
            self.write(name, HELLO)
        shown = self.run_exe("info", "sub\\*.b?s", "--json").stdout.decode()
        self.assertEqual(re.findall(r'"file": ?"sub\\\\(.*?)"', shown), ["b.bas", "\\u00c9.BAS"])
        self.assertIn(b"2 files", self.run_exe("info", "sub", "--catalogue", "new\\catalogue").stdout)

    def test_archives(self):
        with zipfile.ZipFile(self.folder / "a.zip", "w", zipfile.ZIP_DEFLATED) as archive:
            archive.writestr("игра.bas", HELLO)
        with tarfile.open(self.folder / "a.tar.xz", "w:xz", format=tarfile.GNU_FORMAT) as archive:
            member = tarfile.TarInfo("игра.bas")
            member.size = len(HELLO)
            archive.addfile(member, io.BytesIO(HELLO))
        self.write("игра.bas", HELLO)
        subprocess.run(["cmake", "-E", "tar", "cf", "a.7z", "--format=7zip", "игра.bas"], cwd=self.folder, check=True)
        for name in ("a.zip", "a.tar.xz", "a.7z"):
            self.assertEqual(self.run_exe("run", name, "--member", "игра.bas").stdout, b"hello\n", name)
        for packer in (gzip, bz2, lzma):
            self.assertEqual(self.run_exe("run", "-", given=packer.compress(HELLO)).stdout, b"hello\n", packer)


class Editors(InFolder):
    def send(self, process, **message):
        body = json.dumps(message).encode()
        process.stdin.write(b"Content-Length: %d\r\n\r\n%s" % (len(body), body))
        process.stdin.flush()

    def receive(self, process, **wanted):
        while True:
            size = int(re.fullmatch(rb"Content-Length: (\d+)\r\n", process.stdout.readline())[1])
            message = json.loads(process.stdout.read(size + 2))
            if wanted.items() <= message.items():
                return message

    def test_the_language_server_follows_an_include(self):
        self.write("é/part.bas", b"100 RETURN\r\n")
        server = self.start("lsp")
        folder = f"file:///z%3A{self.folder}/%C3%A9"
        document = {"uri": f"{folder}/a.bas", "languageId": "zxbasic", "version": 1,
                    "text": '10 GO SUB 100: STOP\r\n#include "part.bas"\r\n'}
        self.send(server, jsonrpc="2.0", id=1, method="initialize", params={"capabilities": {}})
        self.send(server, jsonrpc="2.0", method="textDocument/didOpen", params={"textDocument": document})
        self.send(server, jsonrpc="2.0", id=2, method="textDocument/definition",
                  params={"textDocument": document, "position": {"line": 0, "character": 11}})
        self.assertIn(f"file:///z:{self.folder}/%C3%A9/part.bas", json.dumps(self.receive(server, id=2)))

    def test_the_debug_adapter_stops_at_a_breakpoint(self):
        program = windows_path(self.write("é/a.bas", b"10 LET a=5\r\n20 PRINT a\r\n"))
        adapter = self.start("dap")
        source = {"path": "z" + program[1:]}  # an editor may spell the drive either way
        requests = {"initialize": {}, "launch": {"program": program, "speed": "full"},
                    "setBreakpoints": {"source": source, "breakpoints": [{"line": 2}]}, "configurationDone": {}}
        for number, (command, arguments) in enumerate(requests.items()):
            self.send(adapter, seq=number + 1, type="request", command=command, arguments=arguments)
        self.assertTrue(self.receive(adapter, command="setBreakpoints")["body"]["breakpoints"][0]["verified"])
        self.receive(adapter, event="stopped")
        self.send(adapter, seq=9, type="request", command="evaluate", arguments={"expression": "a*2"})
        self.assertEqual(self.receive(adapter, command="evaluate")["body"]["result"], "10")
        adapter.stdin.close()
        self.assertEqual(adapter.wait(PATIENCE), 0)


class Console(InFolder):
    """On a terminal, Wine gives a program a Windows console, and draws that console on the terminal."""

    def open_console(self, *arguments):
        self.terminal, other_end = pty.openpty()
        fcntl.ioctl(other_end, termios.TIOCSWINSZ, struct.pack("4H", 30, 80, 0, 0))
        settings = termios.tcgetattr(other_end)
        settings[0] &= ~termios.ICRNL  # as Wine would, but only when the program first reads
        settings[3] &= ~(termios.ICANON | termios.ECHO)
        termios.tcsetattr(other_end, termios.TCSANOW, settings)
        self.process = subprocess.Popen(["setsid", "--ctty"] + COMMAND + list(arguments), cwd=self.folder,
                                        stdin=other_end, stdout=other_end, stderr=other_end)
        self.addCleanup(os.close, self.terminal)
        self.addCleanup(os.close, other_end)
        self.addCleanup(self.process.wait)
        self.addCleanup(self.process.kill)
        self.drawn = b""

    def type(self, keys):
        os.write(self.terminal, keys.encode())

    def expect(self, text):
        """Wine draws a space as a move, so spaces are not compared."""
        deadline = time.monotonic() + PATIENCE
        while text.replace(" ", "").encode() not in re.sub(rb"\x1b\[[0-9;?]*[A-Za-z]|\s", b"", self.drawn):
            self.assertLess(time.monotonic(), deadline, f"{text!r} is not in {self.drawn[-2000:]!r}")
            if select.select([self.terminal], [], [], 1)[0]:
                self.drawn += os.read(self.terminal, 65536)

    def exit_status(self):
        deadline = time.monotonic() + PATIENCE
        while self.process.poll() is None and time.monotonic() < deadline:
            if select.select([self.terminal], [], [], 0.1)[0]:
                self.drawn += os.read(self.terminal, 65536)
        return self.process.returncode

    def test_a_run_takes_a_typed_answer_and_ctrl_c(self):
        self.write("a.bas", b'10 PRINT "name?": INPUT a$: PRINT a$;LEN a$\n20 GO TO 20\n')
        self.open_console("run", "a.bas")
        self.expect("name?")
        self.type("£5\r")
        self.expect("£52")
        self.type("\x03")
        self.expect("L BREAK into program, 20:1")
        self.assertEqual(self.exit_status(), 1)

    def test_the_prompt_edits_completes_recalls_and_breaks(self):
        self.open_console()
        self.expect("Ctrl-D leaves.>")
        self.type('pri\t"£";6*8\x7f7\r')
        self.expect("£42")
        self.type("\x1b[A\x1b[D1\r")
        self.expect("£102")
        self.type("10 PRINT 11*11\r20 GO TO 20\rRUN\r")
        self.expect("121")
        self.type("\x03")
        self.expect("BREAK into program, 20:1>")
        self.type("\x04")
        self.assertEqual(self.exit_status(), 0)

    def test_play_has_colour_and_keys(self):
        self.write("a.bas", b'10 PRINT PAPER 2; INK 6;"ready"\n20 PAUSE 0: PRINT "key";PEEK 23560: GO TO 20\n')
        self.open_console("play", "a.bas", "--terminal")
        self.expect("ready")
        self.assertRegex(self.drawn, rb"(\x1b\[(33|41)m){2}ready")
        self.type("q")
        self.expect("key113")
        self.type("\x11")
        self.assertEqual(self.exit_status(), 0)


if __name__ == "__main__":
    unittest.main()
