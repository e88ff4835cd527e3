// Small .tap files, byte by byte.

const word = (value: number): number[] => [value & 0xff, value >> 8];

function block(flag: number, data: number[]): number[] {
  return [...word(data.length + 2), flag, ...data, data.reduce((sum, byte) => sum ^ byte, flag)];
}

export function saved(type: number, name: string, data: number[], first: number, second: number): number[] {
  const header = [type, ...Buffer.from(name.padEnd(10)), ...word(data.length), ...word(first), ...word(second)];
  return [...block(0, header), ...block(0xff, data)];
}

export function program(name: string, line: number[], start = 0x8000): number[] {
  return saved(0, name, [0, 10, ...word(line.length + 1), ...line, 13], start, line.length + 5);
}

export const border2 = [0xe7, 0x32, 0x0e, 0, 0, 2, 0, 0];
