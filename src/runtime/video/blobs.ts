/** The files that were used last stay in memory, up to this size, so that a second play need not wait for the server. */
const KEPT_BYTES = 128 * 2 ** 20;

const blobs = new Map<string, { blob: Promise<Blob | undefined>; size: number }>();

async function download(src: string): Promise<Blob | undefined> {
  try {
    const response = await fetch(src);
    return response.ok ? await response.blob() : undefined;
  } catch {
    return undefined;
  }
}

function forgetOldest(): void {
  let total = [...blobs.values()].reduce((sum, { size }) => sum + size, 0);
  for (const [src, { size }] of blobs) {
    if (total <= KEPT_BYTES) return;
    blobs.delete(src);
    total -= size;
  }
}

/** A video's whole file, in which any decoder can seek at once. Undefined for one that is missing. */
export async function fetchVideo(src: string): Promise<Blob | undefined> {
  const kept = blobs.get(src) ?? { blob: download(src), size: 0 };
  blobs.delete(src);
  blobs.set(src, kept);
  const blob = await kept.blob;
  if (blob) kept.size = blob.size;
  else blobs.delete(src);
  forgetOldest();
  return blob;
}
