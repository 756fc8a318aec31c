export const utf8 = (text) => new TextEncoder().encode(text);
export const latin1 = (text) => Uint8Array.from(text, (character) => character.charCodeAt(0));

export function utf16(text, isLittleEndian) {
  const view = new DataView(new ArrayBuffer(2 * text.length));
  for (let index = 0; index < text.length; index++) view.setUint16(2 * index, text.charCodeAt(index), isLittleEndian);
  return new Uint8Array(view.buffer);
}

export async function gzip(...parts) {
  const packed = new Blob(parts).stream().pipeThrough(new CompressionStream("gzip"));
  return new Uint8Array(await new Response(packed).arrayBuffer());
}

export function formOf(fields) {
  const form = new FormData();
  for (const [name, value] of Object.entries(fields)) form.append(name, value);
  return form;
}

export const fileOf = (content) => new File([content], "test.txt");
export const multipart = async (fields) => new Uint8Array(await new Response(formOf(fields)).arrayBuffer());

/** Chunks of these sizes by turns, all in one buffer, as a BYOB reader gives them. */
export function cutUp(bytes, sizes) {
  const buffer = new Uint8Array(Math.max(...sizes));
  let [at, turn] = [0, 0];
  return async () => {
    const part = bytes.subarray(at, at + sizes[turn++ % sizes.length]);
    at += part.length;
    buffer.fill(0x39).set(part);
    return part.length > 0 ? buffer.subarray(0, part.length) : undefined;
  };
}
