// The user's programs, and which of them this tab has open. Nothing but `remove` ever drops one.
import type { Draft, Tape } from "./draft";
import * as storage from "./storage";

/** "copied" means that another tab had changed the program, so this tab's version has become a program of its own. */
export type Keeping = "stored" | "copied" | "no room";

interface OpenProgram {
  id: string;
  stamp?: unknown;
  storedTape?: Tape;
}

export class Library {
  /** Nothing while an example or a link is shown that has not been edited. */
  private current: OpenProgram | undefined;
  /** Those that the browser would not take. They last as long as the tab does. */
  private readonly unstored = new Map<string, Draft>();

  get openId(): string | undefined {
    return this.current?.id;
  }

  get hasUnstored(): boolean {
    return this.unstored.size > 0;
  }

  list(): storage.Summary[] {
    const unstored = [...this.unstored].map(([id, { name }]) => ({ id, name, changed: Date.now() }));
    return [...unstored, ...storage.summaries().filter(({ id }) => !this.unstored.has(id))];
  }

  /** The program to begin a visit with, unless the user has none. */
  resume(): Draft | undefined {
    const carriedOver = storage.readVersion1Draft();
    if (carriedOver) {
      if (this.keep(carriedOver) === "stored") storage.removeVersion1Draft();
      return carriedOver;
    }
    const known = this.list().map(({ id }) => id);
    const id = storage.lastOpen().find((one) => known.includes(one)) ?? known[0];
    return id === undefined ? undefined : this.open(id);
  }

  open(id: string): Draft | undefined {
    const unstored = this.unstored.get(id);
    const draft = unstored ?? storage.readProgram(id);
    if (!draft) return undefined;
    this.current = { id, stamp: storage.stampOf(id), ...(unstored ? {} : { storedTape: draft.tape }) };
    storage.noteOpen(id);
    return draft;
  }

  /** The next draft to be kept is a new program. */
  close(): void {
    this.current = undefined;
  }

  keep(draft: Draft): Keeping {
    const isContested = this.current !== undefined && storage.stampOf(this.current.id) !== this.current.stamp;
    const program: OpenProgram = this.current && !isContested ? this.current : { id: storage.newId() };
    this.current = program;
    if (!storage.writeProgram(program.id, draft, draft.tape !== program.storedTape)) {
      this.unstored.set(program.id, draft);
      return "no room";
    }
    this.unstored.delete(program.id);
    this.current = { id: program.id, stamp: storage.stampOf(program.id), storedTape: draft.tape };
    storage.noteOpen(program.id);
    return isContested ? "copied" : "stored";
  }

  remove(): void {
    if (!this.current) return;
    storage.removeProgram(this.current.id);
    this.unstored.delete(this.current.id);
    this.close();
  }
}
