const RATE = 22_050;

/** A bell-like tone as a mono 16-bit WAV file. */
export function chime(seconds: number, hertz: number): Buffer {
  const samples = Int16Array.from({ length: Math.round(seconds * RATE) }, (_, index) => {
    const phase = (2 * Math.PI * hertz * index) / RATE;
    const envelope = Math.min(1, index / 100) * (1 - index / (seconds * RATE)) ** 3;
    return 12_000 * envelope * (Math.sin(phase) + 0.4 * Math.sin(2.76 * phase));
  });
  const words = (...values: number[]) => Buffer.from(Uint32Array.from(values).buffer);
  const [pcmMono, twoBytesOf16Bits] = [0x0001_0001, 0x0010_0002];
  return Buffer.concat([
    ...[Buffer.from("RIFF"), words(36 + samples.byteLength), Buffer.from("WAVE")],
    ...[Buffer.from("fmt "), words(16, pcmMono, RATE, RATE * 2, twoBytesOf16Bits)],
    ...[Buffer.from("data"), words(samples.byteLength), Buffer.from(samples.buffer)],
  ]);
}
