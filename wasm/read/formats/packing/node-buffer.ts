/** The little of Node's `Buffer` that seek-bzip uses. The build puts it in place of the global. */
export class Buffer extends Uint8Array {
  /** In hexadecimal, the only form that is asked for. */
  override toString(): string {
    return Array.from(this, (byte) => byte.toString(16).padStart(2, '0')).join('');
  }
}
