/** A listing, a file or an option cannot be used. The message is the one that the command would print. */
export class FivebyteError extends Error {
  override readonly name: string = "FivebyteError";
}

/** The ROM would stop with a report. */
export class ReportError extends FivebyteError {
  override readonly name: string = "ReportError";

  /** The report's character, such as "6" or "A". */
  readonly report: string;

  constructor(report: string, message: string) {
    super(message);
    this.report = report;
  }
}
