export const MOST_BYTES = 1_000_000;

/** A file goes to the server as its bytes, since only the server knows every encoding. */
export async function base64(content: Blob): Promise<string> {
  return btoa(Array.from(new Uint8Array(await content.arrayBuffer()), (byte) => String.fromCharCode(byte)).join(""));
}
