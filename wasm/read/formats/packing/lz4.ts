/** LZ4 blocks and frames, which Parquet and Arrow use. Each fills an array of a known size. */

const FRAME_MAGIC = 0x184d2204;

/** Gives where the block ends in `output`. Matches may reach back before `start`. */
export function decodeLz4Block(block: Uint8Array, output: Uint8Array, start = 0): number {
  let [from, to] = [0, start];
  const lengthOf = (nibble: number) => {
    let length = nibble;
    for (let more = nibble === 15; more; more = block[from++] === 255) length += block[from];
    return length;
  };
  while (from < block.length) {
    const token = block[from++];
    const literals = lengthOf(token >> 4);
    output.set(block.subarray(from, from + literals), to);
    from += literals;
    to += literals;
    if (from === block.length) break;
    const distance = block[from++] + 256 * block[from++];
    const end = to + lengthOf(token & 15) + 4;
    if (!(distance > 0 && distance <= to && end <= output.length))
      throw new RangeError('bad match');
    for (; to < end; to++) output[to] = output[to - distance];
  }
  return to;
}

export function decodeLz4Frame(frame: Uint8Array, output: Uint8Array): void {
  const view = new DataView(frame.buffer, frame.byteOffset, frame.length);
  if (view.getUint32(0, true) !== FRAME_MAGIC) throw new RangeError('no frame');
  const [hasChecksums, hasSize, hasDictionary] = [16, 8, 1].map((flag) => frame[4] & flag);
  let [from, to] = [7 + (hasSize ? 8 : 0) + (hasDictionary ? 4 : 0), 0];
  for (let size = view.getInt32(from, true); size !== 0; size = view.getInt32(from, true)) {
    const block = frame.subarray(from + 4, from + 4 + (size & 0x7fffffff));
    // The top bit marks a block that is stored as it is.
    if (size < 0) output.set(block, to);
    to = size < 0 ? to + block.length : decodeLz4Block(block, output, to);
    from += 4 + block.length + (hasChecksums ? 4 : 0);
  }
  if (to !== output.length) throw new RangeError('wrong size');
}
