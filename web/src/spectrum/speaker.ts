// Plays the engine's samples, each batch straight after the last.
import { fromBase64 } from "../text";
import type { SoundBody } from "./messages";

/** In seconds. A batch may come this late without leaving a gap. */
const headStart = 0.08;

export class Speaker {
  private output: { context: AudioContext; volume: GainNode } | undefined;
  private readonly playing = new Set<AudioBufferSourceNode>();
  private busyUntil = 0;
  private isMuted = false;

  /** Browsers allow sound only after a click or a key, so this is called from one. */
  allow(): void {
    if (!this.output) {
      const context = new AudioContext({ sampleRate: 44_100 });
      this.output = { context, volume: new GainNode(context, { gain: Number(!this.isMuted) }) };
      this.output.volume.connect(context.destination);
    }
    void this.output.context.resume();
  }

  mute(isMuted: boolean): void {
    this.isMuted = isMuted;
    if (this.output) this.output.volume.gain.value = Number(!isMuted);
  }

  play(body: SoundBody): void {
    if (!this.output) return;
    const samples = new Int16Array(fromBase64(body.samples).buffer);
    const { context, volume } = this.output;
    const buffer = new AudioBuffer({ length: samples.length, sampleRate: body.rate });
    buffer.copyToChannel(
      Float32Array.from(samples, (sample) => sample / 0x8000),
      0,
    );
    const source = new AudioBufferSourceNode(context, { buffer });
    source.connect(volume);
    source.onended = () => this.playing.delete(source);
    this.playing.add(source);
    const start = this.busyUntil > context.currentTime ? this.busyUntil : context.currentTime + headStart;
    source.start(start);
    this.busyUntil = start + buffer.duration;
    // No BEEP is this long, so the sound is not being played at all, and must not pile up.
    if (this.busyUntil > context.currentTime + 15) this.hush();
  }

  hush(): void {
    for (const source of this.playing) source.stop();
    this.playing.clear();
    this.busyUntil = 0;
  }
}
