/** What manual.json holds. The keys are paths within docs/. */
export interface Sources {
  /** In Markdown. */
  pages: Record<string, string>;
  /** PNG files, in base64. */
  pictures: Record<string, string>;
}
