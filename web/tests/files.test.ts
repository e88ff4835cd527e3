import assert from "node:assert/strict";
import { border2, program, saved } from "./tapes";
import { eventually, visit } from "./visit";

visit("a tape, a listing and a picture are downloaded", async (user) => {
  await user.run("10 BORDER 2");
  await user.reports(/^0 OK/);
  assert.deepEqual(await user.download(".tap"), { name: "test.tap", content: Buffer.from(program("test", border2)) });
  assert.deepEqual(await user.download(".bas"), { name: "test.bas", content: Buffer.from("10 BORDER 2") });
  const { name, content } = await user.download(".png");
  assert.deepEqual([name, content.toString("latin1", 1, 4)], ["test.png", "PNG"]);
  const picture = await user.page.evaluate(
    async (bytes) => {
      const image = await createImageBitmap(new Blob([new Uint8Array(bytes)]));
      const context = new OffscreenCanvas(1, 1).getContext("2d");
      context?.drawImage(image, 0, 0);
      return [image.width, image.height, context?.getImageData(0, 0, 1, 1).data.join()];
    },
    [...content],
  );
  assert.deepEqual(picture, [320, 256, "215,0,0,255"]);
});

visit("a dropped tape is listed, loads its other blocks, and comes back whole", async (user) => {
  const loadCode = [0xef, 0x22, 0x22, 0xaf];
  const greenCell = saved(3, "cell", [4 * 8], 22528 + 21 * 32, 0x8000);
  const tape = Buffer.from([...program("loader", loadCode, 10), ...greenCell, ...program("second", border2)]);
  await user.drop("game.tap", tape);
  await eventually(() => user.listing(), /#autostart 10\n10 LOAD "" ?CODE/);
  await user.page.reload();
  await user.run();
  await user.hasPixel(0, 0, "green");
  assert.deepEqual(await user.download(".tap"), { name: "loader.tap", content: tape });
  await user.shows("#blocks li", ["This program", "Bytes: cell1 byte", "Program: secondEdit13 bytes"]);
});

visit("any program on a tape can be edited, and the tape is saved whole", async (user) => {
  const code = saved(3, "code", [1, 2], 40000, 0x8000);
  const border = (colour: number): number[] => [0xe7, 0x30 + colour, 0x0e, 0, 0, colour, 0, 0];
  await user.drop("two.tap", Buffer.from([...code, ...program("one", border2), ...program("two", border2)]));
  await eventually(() => user.listing(), "10 BORDER 2\n");
  await user.write("# my comment\n10 BORDER 1");
  await user.click("Edit Program: two");
  await eventually(() => user.listing(), "10 BORDER 2\n");
  await user.write("10 BORDER 3");
  await user.page.reload();
  const { content } = await user.download(".tap");
  assert.deepEqual(content, Buffer.from([...code, ...program("one", border(1)), ...program("two", border(3))]));
  await user.click("Edit Program: one");
  await eventually(() => user.listing(), "# my comment\n10 BORDER 1");
});

const standard = (tap: number[]): number[] =>
  tap.length === 0 ? [] : [0x10, 0, 0, ...tap.splice(0, 2 + (tap[0] ?? 0)), ...standard(tap)];
const tzx = Buffer.from([...Buffer.from("ZXTape!\x1a\x01\x14"), ...standard(program("x", border2))]);

visit("a .tzx tape opens", async (user) => {
  await user.drop("game.tzx", tzx);
  await eventually(() => user.listing(), "10 BORDER 2\n");
});

visit("a block that a .tap file cannot hold is left out, and does not spoil the download", async (user) => {
  const turboHead = Buffer.alloc(19, 0x11);
  [2168, 667, 735, 855, 1710, 3223].forEach((timing, index) => turboHead.writeUInt16LE(timing, 1 + 2 * index));
  turboHead[13] = 8;
  turboHead.writeUIntLE(70_000, 16, 3);
  await user.drop("long.tzx", Buffer.concat([tzx, turboHead, Buffer.alloc(70_000, 0xff)]));
  await user.notices(/too long for a .tap file/);
  assert.deepEqual((await user.download(".tap")).content, Buffer.from(program("x", border2)));
});

visit(
  "a notice covers none of the tape's buttons",
  async (user) => {
    await user.drop("two.tap", Buffer.from([...program("one", border2), ...program("two", border2)]));
    await user.shows("#blocks button", ["Edit"]);
    await user.click("Share");
    await user.notices(/link/);
    await user.page.getByRole("button", { name: "Edit Program: two" }).click({ trial: true, timeout: 5000 });
    await user.page.locator("#eject").click({ trial: true, timeout: 5000 });
  },
  { viewport: { width: 1366, height: 768 } },
);

visit("a listing is read in its own encoding, and other files are refused with advice", async (user) => {
  for (const [index, encoding] of (["utf8", "latin1", "utf16le"] as const).entries()) {
    const text = `${index + 1} PRINT "£"`;
    await user.drop("price.bas", Buffer.from(`${encoding === "latin1" ? "" : "\ufeff"}${text}\r\n`, encoding));
    await eventually(() => user.listing(), `${text}\n`);
  }
  const refusals: [string, Uint8Array | string, RegExp][] = [
    ["game.z80", new Uint8Array(100), /^game.z80: a snapshot that is damaged/],
    ["noise.bin", new Uint8Array(256).map((_, index) => index), /^noise.bin: not a listing, a tape/],
    ["empty.bas", "", /^There is no program in empty.bas/],
    ["code.tap", Buffer.from(saved(3, "code", [1], 0, 0)), /^There is no BASIC program on code.tap/],
  ];
  for (const [name, content, message] of refusals) {
    await user.drop(name, content);
    await user.notices(message);
  }
  assert.equal(await user.listing(), '3 PRINT "£"\n');

  const cut = Buffer.from(program("cut", border2).slice(0, -3));
  await user.page.locator("#file").setInputFiles({ name: "cut.tap", mimeType: "", buffer: cut });
  await user.notices(/^The tape is damaged: block 2 is cut short/);
});
