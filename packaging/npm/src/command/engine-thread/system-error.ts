/** The name of the error, such as "ENOENT", if a system call threw it. */
export function errorName(error: unknown): string | undefined {
  const code = (error as { code?: unknown } | null)?.code;
  return typeof code === "string" ? code : undefined;
}

export function systemError(code: string): Error {
  return Object.assign(new Error(code), { code });
}
