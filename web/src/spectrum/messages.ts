// The debug adapter's own messages for a screen, a loudspeaker and keys. docs/debugging.md describes them.

/** The body of `fivebyte/screen`. Bytes are in Base64. */
export interface ScreenBody {
  screen: string;
  border: number;
  flashed: boolean;
  stripes?: string;
}

/** The body of `fivebyte/sound`. */
export interface SoundBody {
  samples: string;
  rate: number;
}

/** The arguments of `fivebyte/key`. */
export interface KeyArguments {
  kind: "press" | "repeat" | "release" | "shifts" | "break" | "flatOut" | "joystick";
  /** A character, the Spectrum's code for an editing key, or the bits of the shifts or the joystick. */
  key?: string | number;
  /** Any number but 0 that tells the keys apart. */
  id?: number;
}

export type SendKey = (key: KeyArguments) => void;
