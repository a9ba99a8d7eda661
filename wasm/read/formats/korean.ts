/** Windows code page 949, for runtimes whose `euc-kr` is only the older KS X 1001. */
import type { Decoder } from './contract.js';

const range = (first: number, last: number) =>
  Array.from({ length: last - first + 1 }, (_, at) => first + at);

/** By lead byte * 256 + trail byte. The syllables that KS X 1001 lacks fill the gaps, in order. */
function characters(): Map<number, string> {
  const older = new TextDecoder('euc-kr');
  const table = new Map<number, string>();
  for (const lead of range(0xa1, 0xfe)) {
    for (const trail of range(0xa1, 0xfe)) {
      const character = older.decode(Uint8Array.of(lead, trail));
      if (!character.includes('\ufffd')) table.set(256 * lead + trail, character);
    }
  }
  const known = new Set(table.values());
  const syllables = range(0xac00, 0xd7a3).map((code) => String.fromCharCode(code));
  const gaps = range(0x81, 0xc6).flatMap((lead) =>
    [...range(0x41, 0x5a), ...range(0x61, 0x7a), ...range(0x81, lead < 0xa1 ? 0xfe : 0xa0)].map(
      (trail) => 256 * lead + trail,
    ),
  );
  for (const [at, syllable] of syllables.filter((one) => !known.has(one)).entries())
    table.set(gaps[at], syllable);
  return table;
}

export function koreanDecoder(): Decoder {
  const table = characters();
  let lead = 0;
  return {
    encoding: 'euc-kr',
    decode(bytes, options) {
      let text = '';
      for (const byte of (bytes ?? []) as Uint8Array) {
        if (lead === 0 && byte > 0x7f) {
          lead = byte;
          continue;
        }
        const character = lead === 0 ? String.fromCharCode(byte) : table.get(256 * lead + byte);
        if (character === undefined) throw new TypeError('not EUC-KR');
        text += character;
        lead = 0;
      }
      if (lead !== 0 && !options?.stream) throw new TypeError('cut short');
      return text;
    },
  };
}
