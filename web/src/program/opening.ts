// The ways in which a program comes into the page: a file, a link, and another program on the same tape.
import { byId, make, makeButton } from "../dom";
import type { Bytes } from "../engine/messages";
import type { Tools } from "../engine/tools";
import { attempt, Refusal, showNotice } from "../notice";
import { takeRom } from "../run/rom";
import { joined } from "../text";
import type { Member } from "./archives";
import type { Draft } from "./draft";
import { baseName, type Brought, draftOf, listenForDrops, openFile, openMember } from "./files";
import { fieldsOf, linkIn, settingsIn } from "./link";
import type { Programs } from "./programs";
import { wholeTape } from "./sharing";
import type { Workspace } from "./workspace";

/** What an address asks for. */
export interface Visit {
  draft: Draft;
  then: "edit" | "run" | "play";
}

export class Opening {
  constructor(
    private readonly tools: Tools,
    private readonly workspace: Workspace,
    private readonly programs: Programs,
  ) {
    const open = (file: File): void => attempt(openFile(file, tools).then((brought) => this.take(brought)));
    listenForDrops(open);
    const chooser = byId("file", HTMLInputElement);
    byId("open", HTMLButtonElement).addEventListener("click", () => chooser.click());
    chooser.addEventListener("change", () => {
      if (chooser.files?.[0]) open(chooser.files[0]);
      chooser.value = "";
    });
  }

  /** Nothing if the fragment is not one of ours. */
  async visitIn(fragment: string): Promise<Visit | undefined> {
    const fields = fieldsOf(fragment);
    const name = fields.get("open");
    if (name !== null) return { draft: { ...(await this.served(name)), ...settingsIn(fields) }, then: "run" };
    const link = await linkIn(fields);
    return link && { draft: link.draft, then: link.isForPlayers ? "play" : "edit" };
  }

  /** The blocks of a .tap file go after the others, for LOAD to find. */
  putOnTape(blocks: Bytes): void {
    const { tape } = this.workspace.draft;
    this.programs.changeTape({ ...tape, after: joined([tape.after, blocks]) });
  }

  /** `draft`, which is being edited, goes onto its tape, and another program comes off it. */
  async editOtherProgram(draft: Draft, chosen: number, current: number): Promise<void> {
    const whole = new Uint8Array(await (await wholeTape(draft, this.tools)).arrayBuffer());
    const other = draftOf("program.tap", await this.tools.openFile("program.tap", whole, chosen), whole);
    if (draft.text !== this.workspace.editor.text) return;
    const listings = { ...draft.tape.listings, [current]: draft.text };
    const text = listings[chosen] ?? other.text;
    this.programs.replace({ ...draft, name: other.name, text, tape: { ...other.tape, listings } });
  }

  /** A file in the folder `opened` beside the page. */
  private async served(name: string): Promise<Draft> {
    const response = await fetch(`opened/${encodeURIComponent(name)}`);
    if (!response.ok) throw new Refusal(`${name} could not be fetched: the server answered ${response.status}.`);
    const brought = await openMember({ path: name, bytes: new Uint8Array(await response.arrayBuffer()) }, this.tools);
    if (brought.kind !== "program") throw new Refusal(`There is no BASIC program in ${name}.`);
    return brought.draft;
  }

  private take(brought: Brought): void {
    if (brought.kind === "rom") return takeRom(brought.name, brought.bytes);
    if (brought.kind === "blocks") {
      const message = [`There is no BASIC program on ${brought.name}.`, ...brought.remarks].join(" ");
      const offer = makeButton("Put it after this program, for LOAD", () => this.putOnTape(brought.bytes));
      return showNotice("note", [message], offer);
    }
    this.programs.add(brought.draft, brought.remarks);
    if (brought.others.length > 0) this.offerMembers(brought.remarks, brought.others);
  }

  private offerMembers(remarks: string[], members: Member[]): void {
    const open = async (member: Member): Promise<void> => this.take(await openMember(member, this.tools));
    const offers = members.map((member) => makeButton(baseName(member.path), () => attempt(open(member))));
    showNotice(
      "note",
      [[...remarks, "The archive holds other programs too."].join(" ")],
      make("div", "offers", ...offers),
    );
  }
}
