// The line for a direct command or an expression, and the answers above it.
import { byId, make } from "../dom";
import { Refusal, showFailure } from "../notice";

const mostLines = 200;

export class CommandLine {
  private readonly log = byId("answers", HTMLElement);
  private readonly input = byId("command", HTMLInputElement);
  private readonly typed: string[] = [];
  private recalled = 0;

  /** `obey` gives an expression's value, and nothing for a command. */
  constructor(private readonly obey: (text: string) => Promise<string>) {
    this.input.addEventListener("keydown", (event) => {
      if (event.key === "Enter" && this.input.value.trim() !== "") this.enter(this.input.value);
      if (event.key !== "ArrowUp" && event.key !== "ArrowDown") return;
      event.preventDefault();
      this.recall(event.key === "ArrowUp" ? -1 : 1);
    });
  }

  print(kind: "typed" | "answer" | "fault", text: string): void {
    if (text.trim() === "") return;
    this.log.append(make("li", kind, text.trimEnd()));
    if (this.log.childElementCount > mostLines) this.log.firstElementChild?.remove();
    this.log.scrollTop = this.log.scrollHeight;
  }

  private enter(text: string): void {
    this.recalled = this.typed.push(text);
    this.input.value = "";
    this.print("typed", text);
    this.obey(text).then(
      (answer) => this.print("answer", answer),
      (error) => (error instanceof Refusal ? this.print("fault", error.message) : showFailure(error)),
    );
  }

  private recall(step: number): void {
    this.recalled = Math.min(Math.max(this.recalled + step, 0), this.typed.length);
    this.input.value = this.typed[this.recalled] ?? "";
  }
}
