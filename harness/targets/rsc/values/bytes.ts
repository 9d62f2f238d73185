const CHARACTERS_PER_CALL = 8192;

/** One character for each byte, so that bytes can cross to a page as JSON. */
export function textOfBytes(bytes: Uint8Array): string {
  let text = '';
  for (let start = 0; start < bytes.length; start += CHARACTERS_PER_CALL) {
    text += String.fromCharCode.apply(null, bytes.subarray(start, start + CHARACTERS_PER_CALL) as never);
  }
  return text;
}

/** The bytes, in a buffer of their own that has `offset` other bytes before them. */
export function bytesOfText(text: string, offset = 0): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(new ArrayBuffer(offset + text.length), offset);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  return bytes;
}

/** The bytes of a buffer or a view. One that was transferred has none. */
export function textOfBinary(binary: ArrayBuffer | ArrayBufferView): string {
  try {
    const isView = ArrayBuffer.isView(binary);
    return textOfBytes(
      isView ? new Uint8Array(binary.buffer, binary.byteOffset, binary.byteLength) : new Uint8Array(binary),
    );
  } catch {
    return '';
  }
}
