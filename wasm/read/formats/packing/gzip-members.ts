/** gzip of several members (RFC 1952, section 2.2), perhaps padded with zeros. */
import { Gunzip } from 'fflate';
import { NearwalkError } from '../../../contract/errors.js';
import type { Chunks } from '../../bytes/content.js';
import { refuseDamaged, wholeBytes } from '../whole.js';

const SLICE_BYTES = 1 << 14;
const TRAILER_BYTES = 8;

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  return crc;
});

const damaged = refuseDamaged('gzip file');

export async function* gunzipMembers(chunks: Chunks, skipped: number): Chunks {
  const bytes = await wholeBytes(chunks, 'a gzip file of several members');
  const view = new DataView(bytes.buffer);
  const ready: Uint8Array[] = [];
  let [crc, length, unpacked] = [-1, 0, 0];

  // The library does not read a member's trailer, which has its checksum and its length.
  const isTrailer = (at: number) =>
    at >= 0 &&
    at + TRAILER_BYTES <= bytes.length &&
    view.getInt32(at, true) === ~crc &&
    view.getUint32(at + 4, true) === length >>> 0;
  const decoder = new Gunzip((data) => {
    for (let at = 0; at < data.length; at++) crc = CRC_TABLE[(crc ^ data[at]) & 0xff] ^ (crc >>> 8);
    length += data.length;
    if (unpacked + data.length > skipped)
      ready.push(data.subarray(Math.max(skipped - unpacked, 0)));
    unpacked += data.length;
  });
  decoder.onmember = (start) => {
    if (!isTrailer(start - TRAILER_BYTES)) damaged(undefined);
    [crc, length] = [-1, 0];
  };

  // A trailer may itself end in zeros, so the padding is left to the decoder only in part.
  const end = Math.min(bytes.findLastIndex(Boolean) + 1 + TRAILER_BYTES + 1, bytes.length);
  let failure: unknown;
  for (let at = 0; at < end && !failure; at += SLICE_BYTES) {
    try {
      decoder.push(bytes.subarray(at, Math.min(at + SLICE_BYTES, end)));
    } catch (error) {
      failure = error;
    }
    yield* ready.splice(0);
  }
  const last = Array.from({ length: TRAILER_BYTES + 2 }, (_, back) => end - TRAILER_BYTES - back);
  const isEnd = (at: number) =>
    isTrailer(at) && !bytes.subarray(at + TRAILER_BYTES, end).some(Boolean);
  if (NearwalkError.is(failure) || !last.some(isEnd)) damaged(failure);
}
