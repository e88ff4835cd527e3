// What the bundler makes of imports that are not TypeScript.

declare module "*.bas" {
  const text: string;
  export default text;
}

declare module "built/engine.xz" {
  const address: string;
  export default address;
}

declare module "built/engine.js" {
  export default function createEngine(settings: object): Promise<unknown>;
}
