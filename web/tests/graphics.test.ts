import type { Locator } from "playwright-core";
import { eventually, type Visit, visit } from "./visit";

function pixel({ page }: Visit, row: number, column: number): Locator {
  return page.getByRole("button", { name: `Row ${row}, column ${column}` });
}

visit("drawing a UDG rewrites its DATA in the form that it had", async (user) => {
  const loader = '10 FOR i=0 TO 7: READ b: POKE USR "a"+i,b: NEXT i\n';
  await user.write(`${loader}20 DATA BIN 10000001,2,3,4,5,6,7,8`);
  await user.useTool("Draw UDGs");
  await user.shows(".numbers", ["129\n2\n3\n4\n5\n6\n7\n8"]);
  await pixel(user, 1, 2).hover();
  await user.page.mouse.down();
  await pixel(user, 2, 2).hover();
  await user.page.mouse.up();
  await eventually(() => user.listing(), `${loader}20 DATA BIN 11000001,66,3,4,5,6,7,8`);
  await user.click("Clear");
  await eventually(() => user.listing(), `${loader}20 DATA BIN 00000000,0,0,0,0,0,0,0`);
  await user.click("Undo");
  await user.shows(".numbers", /^193\n66\n/);
});

visit("a new UDG is drawn by keyboard, and the program then prints it", async (user) => {
  await user.write('10 READ n: PRINT INK n;"\\b": DATA 2');
  await user.useTool("Draw UDGs");
  await user.page.waitForSelector(".letters :focus");
  for (const key of ["ArrowRight", "Enter", "Tab", "ArrowDown", "Space", "ArrowRight", "Space"]) {
    await user.page.keyboard.press(key);
  }
  await eventually(() => user.listing(), /\n9000 DATA "b",0,192,0,0,0,0,0,0$/);
  await user.page.keyboard.press("Escape");
  await user.run();
  await user.hasPixel(1, 174, "red");
  await user.hasPixel(2, 174, "white");
});

visit("a UDG that the program works out is shown, and says why it cannot be drawn on", async (user) => {
  await user.write('10 FOR i=0 TO 7: POKE USR "a"+i,2*i: NEXT i');
  await user.useTool("Draw UDGs");
  await pixel(user, 1, 1).click();
  await user.shows(".remark", /^Row 1 has no number of its own: line 10 works it out/);
  await user.shows(".numbers", /^0\n2\n4\n/);
});

visit("the palette types blocks and colours as the listing spells them", async (user) => {
  await user.write("10 PRINT ");
  await user.useTool("Blocks and colours");
  for (const name of ["UDG C", "INK 2, red", "Block 129: top right"]) await user.click(name);
  await eventually(() => user.listing(), '10 PRINT "\\c\\{INK 2}▝"');
  await user.run();
  await user.hasPixel(12, 175, "red");
  await user.hasPixel(11, 175, "white");

  await user.write('10 PRINT "{A}{INK 1}');
  await user.shows("#problems", /^1 error/);
  await user.click("PAPER 6, yellow");
  await eventually(() => user.listing(), '10 PRINT "{A}{INK 1}{PAPER 6}');
});
