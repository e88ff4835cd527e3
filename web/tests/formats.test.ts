// Snapshots, archives, the user's ROM and SAVE. In files/, `fivebyte run --max-statements 2 --snapshot` took the
// snapshots, and the usual tools packed tapes of `10 BORDER 2` (red) and `10 BORDER 4` (green),
// and the listings `10 PRINT 1` to `10 PRINT 40` (forty).
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { saved } from "./tapes";
import { eventually, visit } from "./visit";

const file = (name: string): Buffer => readFileSync(`tests/files/${name}`);

visit("a snapshot goes on from where it was taken, and keeps its graphics when it is edited", async (user) => {
  for (const name of ["half.szx", "half.z80"]) {
    await user.drop(name, file(name));
    await user.reports(/^Ready/);
    await eventually(() => user.listing(), /10 POKE USR "a",255/);
    await user.run();
    await user.reports(/^9 STOP statement, 20:2/);
    assert.equal(await user.page.locator(".share").count(), 1, "line 10 is not run again");
  }
  await user.write("20 PRINT AT 1,0;CHR$ 144");
  await user.page.reload();
  await user.run();
  await user.reports(/^0 OK, 20:1/);
  await user.hasPixel(0, 167, "black");
});

visit("archives are opened, and one that is damaged is refused", async (user) => {
  await user.drop("two.zip", file("two.zip"));
  await eventually(() => user.listing(), "10 BORDER 2\n");
  await user.click("green.tap");
  await eventually(() => user.listing(), "10 BORDER 4\n");
  const packed: [string, Buffer, string][] = [
    ["red.tap.bz2", file("red.tap.bz2"), "10 BORDER 2\n"],
    ["green.tar.xz", file("green.tar.xz"), "10 BORDER 4\n"],
    ["blue.bas.gz", gzipSync("10 BORDER 1: REM blue sky"), "10 BORDER 1: REM blue sky"],
    ["two.7z", file("two.7z"), "10 BORDER 4\n"],
    ["two.zip", file("two.zip"), "10 BORDER 2\n"],
  ];
  for (const [name, content, listing] of packed) {
    await user.drop(name, content);
    await eventually(() => user.listing(), listing);
    await user.drop(name, content.subarray(0, 36));
    await user.notices(new RegExp(`^${name}: a packed file that is damaged or cut short`));
  }
});

visit("any of a collection's programs can be chosen", async (user) => {
  await user.drop("forty.tar.gz", file("forty.tar.gz"));
  await eventually(() => user.listing(), "10 PRINT 1\n");
  await user.click("40.bas");
  await eventually(() => user.listing(), "10 PRINT 40\n");
});

visit("an archive that cannot be opened says why", async (user) => {
  const wrongChecksum = gzipSync("10 BORDER 1");
  wrongChecksum.writeUInt32LE(0, wrongChecksum.length - 8);
  const refused: [string, Buffer, RegExp][] = [
    ["locked.zip", file("locked.zip"), /^locked.zip: the archive needs a password/],
    ["two.zip.gz", gzipSync(gzipSync(file("two.zip"))), /^two.zip.gz: packed twice/],
    ["long.gz", gzipSync(Buffer.alloc(17 << 20, "x")), /^long.gz: unpacks to more than the limit of 16 MiB/],
    ["wrong.bas.gz", wrongChecksum, /^wrong.bas.gz: a packed file that is damaged/],
  ];
  for (const [name, content, cause] of refused) {
    await user.drop(name, content);
    await user.notices(cause);
  }
});

visit("the user's ROM is kept, stays out of links, and can be forgotten", async (user) => {
  const linkTo = async (): Promise<string> => {
    await user.click("Share");
    return user.page.getByLabel("Link to this program").inputValue();
  };
  await user.run("10 PRINT PEEK 0");
  await user.shows("#screen-text", ["243\n"]);
  const link = await linkTo();
  await user.drop("short.rom", Buffer.alloc(100));
  await user.notices(/has 16384 bytes, and short.rom has 100/);
  await user.drop("mine.rom", Buffer.alloc(16384, 42));
  await user.notices(/^mine.rom is the ROM image/);
  await user.page.reload();
  await user.run();
  await user.shows("#screen-text", ["42\n"]);
  assert.equal(await linkTo(), link);
  await user.click("Forget it");
  await user.run();
  await user.shows("#screen-text", ["243\n"]);
});

visit("what is SAVEd can be downloaded, and kept for a later run to LOAD", async (user) => {
  await user.run('10 POKE 40000,7: SAVE "best"CODE 40000,1', "Full");
  const pressing = setInterval(() => void user.page.keyboard.press("Enter"), 100);
  await user.reports(/^0 OK/).finally(() => clearInterval(pressing));
  await user.shows("#saved-files li", ["Bytes: best1 byte"]);
  const { name, content } = await user.download("the tape");
  assert.equal(name, "test-saved.tap");
  assert.deepEqual(content.subarray(21), Buffer.from(saved(3, "best", [7], 40000, 0).slice(21)));
  await user.click("Keep for LOAD");
  await user.run('10 LOAD "best"CODE: PRINT PEEK 40000');
  await user.shows("#screen-text", /7\n$/);
});

visit("a tape with no program can be put after the one that is being written", async (user) => {
  await user.write('10 LOAD ""CODE: PRINT PEEK 40000');
  await user.drop("code.tap", Buffer.from(saved(3, "code", [9], 40000, 0)));
  await user.click("Put it after this program, for LOAD");
  await user.run();
  await user.shows("#screen-text", /9\n$/);
});
